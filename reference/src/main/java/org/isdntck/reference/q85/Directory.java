package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.ProvisioningCopy.copy;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.CallKind;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;

/** Look-ups in the provisioned customer data (6.5). */
record Directory(Provisioning data) {
  /** Where a dialled number leads; an off-net number has no location. */
  record Target(
      String group,
      CallKind kind,
      Provisioning.Provider provider,
      String tnrn,
      @Nullable Location location) {
    String routingNumber() {
      return requireNonNullElse(provider.agreedRoutingNumber(), provider.routingNumber());
    }

    @Nullable String alternate() {
      return location == null ? null : location.alternate();
    }

    String onNet() {
      return kind == CallKind.ON_NET ? "on-net" : "off-net";
    }

    boolean incomingBarred() {
      return location != null && location.incomingBarred();
    }

    String translated() {
      return location == null ? tnrn : requireNonNullElse(location.translated(), tnrn);
    }
  }

  /** The on-net locations that a line is, one for each of its groups. */
  List<Location> locationsAt(@Nullable String line) {
    return data.locations().stream()
        .filter(location -> !location.virtual() && location.publicNumber().equals(line))
        .toList();
  }

  /** The dialled number of a GVNS call, less its prefixes; empty for any other call (622). */
  Optional<String> recognise(@Nullable String line, String digits) {
    return after(data.remoteAccessNumber(), digits)
        .or(
            () ->
                locationsAt(line).isEmpty()
                    ? Optional.empty()
                    : after(requireNonNullElse(data.accessCode(), ""), digits))
        .map(this::withoutPrefix);
  }

  boolean isGvnsCall(Flow setup) {
    return recognise(setup.get(Element.CLI), orEmpty(setup.get(Element.DIALLED))).isPresent();
  }

  /**
   * 6.5 gives remote access to outside lines. So where an on-net line dials that number, FE1 may
   * also act as if there were none.
   */
  Optional<Directory> otherReadingOf(@Nullable Flow setup) {
    boolean open =
        setup != null
            && after(data.remoteAccessNumber(), orEmpty(setup.get(Element.DIALLED))).isPresent()
            && !locationsAt(setup.get(Element.CLI)).isEmpty();
    return open
        ? Optional.of(new Directory(copy(data).remoteAccessNumber(null).build()))
        : Optional.empty();
  }

  String withoutPrefix(String digits) {
    return after(data.internationalPrefix(), digits).orElse(digits);
  }

  private static Optional<String> after(@Nullable String prefix, String digits) {
    return prefix != null && digits.startsWith(prefix)
        ? Optional.of(digits.substring(prefix.length()))
        : Optional.empty();
  }

  Optional<UserGroup> group(@Nullable String id) {
    return data.groups().stream()
        .filter(group -> id != null && (id.equals(group.id()) || id.equals(group.terminatingId())))
        .findFirst();
  }

  /**
   * The identification that was sent, if it is either one of this group's; else the group's own.
   */
  String groupAs(String id, @Nullable String sent) {
    return sent != null && group(sent).isPresent() && group(sent).equals(group(id)) ? sent : id;
  }

  Optional<UserGroup> admittedBy(@Nullable String code) {
    return data.groups().stream()
        .filter(group -> code != null && code.equals(group.code()))
        .findFirst();
  }

  /** The group that the remote access number alone admits to. */
  Optional<UserGroup> codelessGroup() {
    return data.groups().stream()
        .filter(group -> Objects.equals(group.codeless(), true))
        .findFirst();
  }

  boolean isCodeless(@Nullable String id) {
    Optional<UserGroup> group = group(id);
    return group.isPresent() && group.equals(codelessGroup());
  }

  /** Whether an enquiry carries a code that is not its group's. */
  boolean hasWrongCode(Flow enquiry) {
    String code = enquiry.get(Element.CODE);
    return code != null
        && group(enquiry.get(Element.GROUP)).filter(group -> code.equals(group.code())).isEmpty();
  }

  boolean offersRemoteAccess() {
    return data.groups().stream().anyMatch(group -> group.code() != null);
  }

  Optional<Provisioning.Provider> provider(@Nullable String id) {
    return data.providers().stream().filter(provider -> provider.id().equals(id)).findFirst();
  }

  Optional<Provisioning.Provider> providerAt(@Nullable String routingNumber) {
    return data.providers().stream()
        .filter(
            provider ->
                routingNumber != null
                    && (routingNumber.equals(provider.routingNumber())
                        || routingNumber.equals(provider.agreedRoutingNumber())))
        .findFirst();
  }

  private Stream<Location> members(String group) {
    return data.locations().stream().filter(location -> location.group().equals(group));
  }

  /** Translates a dialled number within one group. */
  Optional<Target> translate(String group, String dialled) {
    return translations(group, dialled).stream().findFirst();
  }

  /** Every right translation: any provider of its country may take an off-net number. */
  List<Target> translations(String group, String dialled) {
    boolean isPrivate = dialled.length() <= data.maxDigits();
    if (dialled.length() < data.minDigits()) {
      return List.of();
    }
    return members(group)
        .filter(
            location ->
                isPrivate
                    ? location.privateNumber().equals(dialled)
                    : !location.virtual() && location.publicNumber().equals(dialled))
        .findFirst()
        .flatMap(this::target)
        .map(List::of)
        .orElseGet(() -> isPrivate ? List.of() : offNet(group, dialled).toList());
  }

  /** What a terminating network routing number stands for. */
  Optional<Target> terminate(@Nullable String groupId, @Nullable String tnrn) {
    return group(groupId)
        .flatMap(
            group ->
                tnrn == null
                    ? Optional.empty()
                    : members(group.id())
                        .filter(
                            location ->
                                tnrn.equals(location.tnrn()) || tnrn.equals(location.translated()))
                        .findFirst()
                        .flatMap(this::target)
                        .or(() -> offNet(group.id(), tnrn).findFirst()));
  }

  private Optional<Target> target(Location location) {
    return provider(location.provider())
        .map(
            provider ->
                new Target(
                    location.group(),
                    location.virtual() ? CallKind.VIRTUAL : CallKind.ON_NET,
                    provider,
                    location.tnrn(),
                    location));
  }

  private Stream<Target> offNet(String group, String number) {
    return data.providers().stream()
        .filter(provider -> Numbers.isUnder(provider.countryCode(), number))
        .map(provider -> new Target(group, CallKind.OFF_NET, provider, number, null));
  }

  /**
   * Where a line's call leads in each of its groups whose screening lets it through; a group's own
   * locations come first.
   */
  List<Target> screened(List<Location> origins, String dialled) {
    return origins.stream()
        .flatMap(
            origin ->
                translations(origin.group(), dialled).stream()
                    .filter(target -> allows(origin, target.kind())))
        .sorted(Comparator.comparing(Target::kind))
        .toList();
  }

  boolean allows(Location origin, CallKind kind) {
    return !origin.barred().contains(kind)
        && data.subgroups().stream()
            .noneMatch(
                subgroup ->
                    subgroup.group().equals(origin.group())
                        && subgroup.name().equals(origin.subgroup())
                        && subgroup.barred().contains(kind));
  }
}
