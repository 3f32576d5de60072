package org.isdntck.core.protocol;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Names and kinds of GVNS flows, as Q.85 writes them. */
public final class Flows {
  /** In a prompt: FE1 asks for the wanted number, and not for the code. */
  public static final String DESTINATION = "destination";

  private static final Map<FlowType, String> NAMES = new EnumMap<>(FlowType.class);
  private static final Map<String, FlowType> BY_SQUEEZED_NAME = new HashMap<>();

  static {
    for (FlowType type : FlowType.values()) {
      NAMES.put(type, spell(type));
      BY_SQUEEZED_NAME.put(squeeze(type.name()), type);
      BY_SQUEEZED_NAME.put(squeeze(spell(type)), type);
    }
  }

  private Flows() {}

  /** "ENQUIRY 1 req.ind", or "release" for a basic-call event. */
  public static String name(FlowType type) {
    return requireNonNull(NAMES.get(type));
  }

  private static String spell(FlowType type) {
    if (isBasicCall(type)) {
      return Terms.of(type);
    }
    return type.name()
        .replace("_REQ", " req.ind")
        .replace("_RESP", " resp.conf")
        .replace("REQINFO", "REQ.INFO")
        .replace("ENQUIRY", "ENQUIRY ")
        .replace("INFORM1", "INFORM 1");
  }

  /** "FE1", or "caller". */
  public static String name(Party party) {
    return isUser(party) ? Terms.of(party) : party.name();
  }

  /**
   * The type with this name or term, however it is spaced, cased and dotted; null if there is none.
   */
  public static @Nullable FlowType type(String text) {
    return BY_SQUEEZED_NAME.get(squeeze(text));
  }

  private static String squeeze(String text) {
    StringBuilder kept = new StringBuilder();
    text.toLowerCase(Locale.ROOT)
        .chars()
        .filter(Character::isLetterOrDigit)
        .forEach(kept::appendCodePoint);
    return kept.toString();
  }

  public static boolean isUser(Party party) {
    return party == Party.CALLER || party == Party.CALLED;
  }

  public static boolean isResponse(FlowType type) {
    return type.name().endsWith("_RESP");
  }

  public static boolean isBasicCall(FlowType type) {
    return !isResponse(type) && !type.name().endsWith("_REQ");
  }

  /** Whether a flow between these two stays inside one exchange (Table 6-6). */
  public static boolean isInternal(Provisioning data, Party from, Party to) {
    Set<Party> ends = EnumSet.of(from, to);
    return (data.fe2WithFe1() && ends.equals(EnumSet.of(Party.FE1, Party.FE2)))
        || (data.fe4WithFe3() && ends.equals(EnumSet.of(Party.FE3, Party.FE4)));
  }

  /** A flow's elements, by their brief names. */
  public static Map<String, String> cells(Flow flow) {
    Map<String, String> cells = new LinkedHashMap<>();
    new TreeMap<>(flow.elements())
        .forEach((element, value) -> cells.put(ElementNames.brief(element), value));
    return cells;
  }

  /** A flow in one line. */
  public static String describe(Flow flow) {
    return name(flow.type())
        + (flow.rejected() ? " (rejection)" : "")
        + " from "
        + name(flow.from())
        + " to "
        + name(flow.to())
        + (flow.elements().isEmpty() ? "" : ": " + Cells.describe(cells(flow)));
  }

  /**
   * What a user does on a flow: the called user answers, and the caller gives the next code or else
   * hangs up.
   */
  public static Optional<Flow> userReply(Flow flow, Iterator<String> codes) {
    if (flow.type() == FlowType.SETUP && flow.from() == Party.FE3) {
      return Optional.of(Flow.of(flow.call(), FlowType.ANSWER, Party.CALLED, Party.FE3, Map.of()));
    }
    if (flow.type() != FlowType.PROMPT) {
      return Optional.empty();
    }
    return Optional.of(
        codes.hasNext()
            ? Flow.of(
                flow.call(),
                FlowType.DIGITS,
                Party.CALLER,
                Party.FE1,
                Map.of(Element.CODE, codes.next()))
            : Flow.of(flow.call(), FlowType.RELEASE, Party.CALLER, Party.FE1, Map.of()));
  }
}
