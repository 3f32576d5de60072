package org.isdntck.core.protocol;

import static org.isdntck.core.Texts.orEmpty;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;

/** The claims that GVNS data and flows presuppose, as {@link Needs} has them for requests. */
public final class GvnsNeeds {
  private static final String NUMBER_FIRST = "Q85-6.5-remote";
  private static final String CODE_FIRST = "Q85-6.5-code-first";
  private static final String CODELESS = "Q85-6.5-codeless";
  private static final String FOLLOW_ON = "Q85-6.5-follow-on";
  private static final String COLLECTS = "Q85-FEA-622a";
  private static final Pattern PUBLIC_NUMBER = Pattern.compile("[1-9][0-9]{6,14}");

  private final Set<Need> needs = new LinkedHashSet<>();

  private GvnsNeeds() {}

  /** What one entity must claim to work under this provisioning. */
  public static Set<Need> of(Party entity, Provisioning data) {
    GvnsNeeds found = new GvnsNeeds();
    found.needs.add(Need.of(Role.valueOf(entity.name())));
    boolean switchesOnly = entity == Party.FE1 || entity == Party.FE5;
    if (!switchesOnly) {
      found.needs.add(Need.of(data.mechanism()));
    }
    boolean codes = anyGroup(data, group -> group.code() != null);
    boolean codeless = anyGroup(data, group -> Objects.equals(group.codeless(), true));
    found.option(
        entity != Party.FE1
            && entity != Party.FE3
            && data.providers().stream()
                .anyMatch(provider -> provider.agreedRoutingNumber() != null),
        "Q85-6.3.10-agreement");
    found.option(
        !switchesOnly
            && data.locations().stream()
                .anyMatch(location -> !PUBLIC_NUMBER.matcher(location.tnrn()).matches()),
        "Q85-6.3.13-forms");
    switch (entity) {
      case FE1 -> {
        found.option(codes, COLLECTS, NUMBER_FIRST, CODE_FIRST);
        found.option(codeless, COLLECTS, CODELESS);
        found.option(data.accessCode() != null, "Q85-6.5-access-code");
      }
      case FE2 -> {
        found.option(codes, NUMBER_FIRST, CODE_FIRST);
        found.option(codeless, CODELESS);
        found.option(anyGroup(data, Provisioning.UserGroup::followOn), FOLLOW_ON);
        found.option(!data.subgroups().isEmpty(), "Q85-6.5-subgroups");
      }
      case FE5 ->
          found.option(anyGroup(data, group -> group.terminatingId() != null), "Q85-FEA-673-group");
      default -> {}
    }
    return found.needs;
  }

  /**
   * What the receiver must claim for this flow too: each order of remote access is an option.
   *
   * @param codeFirst whether the flow's call began with the remote access number alone
   */
  public static Set<Need> of(Flow flow, Provisioning data, boolean codeFirst, Set<String> claims) {
    GvnsNeeds found = new GvnsNeeds();
    boolean codes =
        anyGroup(data, group -> group.code() != null)
            && !anyGroup(data, group -> Objects.equals(group.codeless(), true));
    boolean outsider =
        data.locations().stream()
            .noneMatch(
                location ->
                    !location.virtual() && location.publicNumber().equals(flow.get(Element.CLI)));
    boolean remoteSetup =
        flow.type() == FlowType.SETUP
            && data.remoteAccessNumber() != null
            && orEmpty(flow.get(Element.DIALLED)).startsWith(data.remoteAccessNumber());
    found.option(codeFirst && (flow.to() == Party.FE1 || flow.to() == Party.FE2), CODE_FIRST);
    found.option(
        !codeFirst
            && codes
            && (remoteSetup || (outsider && flow.type() == FlowType.ENQUIRY1_REQ))
            && (flow.to() == Party.FE2 || takesTheCodeFirst(claims)),
        NUMBER_FIRST);
    found.option(flow.type() == FlowType.FOLLOW_ON, FOLLOW_ON);
    return found.needs;
  }

  public static boolean takesTheCodeFirst(Set<String> claims) {
    return claims.contains(ClaimNames.OPTION + CODE_FIRST);
  }

  /** An FE1 that claims neither order, but collects a code, takes the number first. */
  public static boolean takesTheNumberFirst(Set<String> claims) {
    return claims.contains(ClaimNames.OPTION + NUMBER_FIRST) || !takesTheCodeFirst(claims);
  }

  private static boolean anyGroup(Provisioning data, Predicate<Provisioning.UserGroup> test) {
    return data.groups().stream().anyMatch(test);
  }

  private void option(boolean used, String... anyOf) {
    if (used) {
      needs.add(Need.option(anyOf));
    }
  }
}
