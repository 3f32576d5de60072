package org.isdntck.faults;

import static java.util.Map.entry;
import static org.isdntck.core.copy.ConnectionCopy.copy;
import static org.isdntck.core.copy.ConnectionReviewCopy.copy;
import static org.isdntck.core.copy.LinkCopy.copy;
import static org.isdntck.core.copy.SegmentCopy.copy;
import static org.isdntck.core.protocol.Operations.CLASSIFY;
import static org.isdntck.core.protocol.Operations.REVIEW_CONNECTION;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.reads;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Link;
import org.isdntck.api.e172.Connection.Mode;
import org.isdntck.api.e172.Connection.Part;
import org.isdntck.api.e172.Connection.Segment;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.PlanningRole.ConnectionReview;
import org.isdntck.api.e172.PlanningRole.Initiator;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.record.Level;
import org.isdntck.core.shape.Terms;

/** Mistakes in the planning role. */
final class PlanningFaults {
  static final Map<String, Traffic> ROWS =
      new TreeMap<>(
          Map.ofEntries(
              entry("telephony", Traffic.PSTN_TELEPHONY),
              entry("data", Traffic.VOICE_BAND_DATA),
              entry("64k", Traffic.UNRESTRICTED_64K),
              entry("speech", Traffic.SPEECH),
              entry("audio", Traffic.AUDIO),
              entry("packet", Traffic.PACKET)));

  /** For each column of Table 5, the elements that fall under it. */
  static final Map<String, Predicate<Segment>> COLUMNS =
      new TreeMap<>(
          Map.ofEntries(
              entry(
                  "analogue",
                  link(link -> link.transmission() == Transmission.ANALOGUE && !link.satellite())),
              entry("pcm24", link(link -> link.transmission() == Transmission.PCM24)),
              entry("pcm32", link(link -> link.transmission() == Transmission.PCM32)),
              entry("law", link(link -> link.fixed().contains(Device.LAW_CONVERSION))),
              entry("adpcm", link(link -> link.fixed().contains(Device.ADPCM))),
              entry("cme", link(link -> link.fixed().contains(Device.CME))),
              entry("echo", link(link -> link.fixed().contains(Device.ECHO_CONTROL))),
              entry(
                  "analogue-satellite",
                  link(link -> link.transmission() == Transmission.ANALOGUE && link.satellite())),
              entry(
                  "digital-satellite",
                  link(link -> link.transmission() != Transmission.ANALOGUE && link.satellite())),
              entry("links", element -> element.links().size() > 1),
              entry(
                  "analogue-switch",
                  element -> element.nodes().stream().anyMatch(Connection.Node::analogue)),
              entry(
                  "digital-switch",
                  element -> element.nodes().stream().noneMatch(Connection.Node::analogue))));

  private static final Map<String, String> PATHS =
      new TreeMap<>(
          Map.ofEntries(
              entry("a", "PSTN null ISDN"),
              entry("b", "PSTN null PSPDN"),
              entry("c", "ISDN PSTN ISDN"),
              entry("d", "ISDN PSPDN ISDN"),
              entry("e", "ISDN null PSTN"),
              entry("f", "ISDN null PSPDN"),
              entry("g", "ISDN null CSPDN"),
              entry("h", "ISDN null TELEX"),
              entry("i", "ISDN null PRIVATE"),
              entry("j", "PRIVATE ISDN PRIVATE")));

  private PlanningFaults() {}

  private static Predicate<Segment> link(Predicate<Link> kind) {
    return element -> element.links().stream().anyMatch(kind);
  }

  static void register(Mutants.Registry faults) {
    table5(faults);
    allocations(faults);
    packetElements(faults);
    annexC(faults);
  }

  private static void table5(Mutants.Registry faults) {
    ROWS.forEach(
        (row, traffic) ->
            COLUMNS.forEach(
                (column, falls) -> {
                  String cell = "E172-T5-" + row + "-" + column;
                  if (faults.catalogue().get(cell).level() != Level.OPEN) {
                    faults.add(
                        cell + "/flipped",
                        answers(
                            REVIEW_CONNECTION,
                            (asked, review) ->
                                asked.traffic() == traffic
                                        && asked.elements().stream().anyMatch(falls)
                                    ? new ConnectionReview(!review.permitted(), Set.of(), null)
                                    : review));
                  }
                }));
    faults.add(
        "E172-T5-64k-echo/left-in",
        answers(REVIEW_CONNECTION, (asked, review) -> copy(review).takenOut(Set.of()).build()));
    faults.add(
        "E172-T5-note1/any-line-code",
        links(
            link ->
                link.transmission() == Transmission.PCM24_RESTRICTED
                    ? copy(link).transmission(Transmission.PCM24).build()
                    : link));
    faults.add(
        "E172-T5-note4/hops-counted-by-element",
        elements(
            element -> element.part() == Part.ORIGIN,
            element ->
                copy(element)
                    .links(
                        element.links().stream()
                            .map(link -> copy(link).satellite(false).build())
                            .toList())
                    .build()));
    faults.add(
        "E172-T5-note5/processing-ignored",
        links(
            link ->
                link.fixed().contains(Device.SPEECH_PROCESSING)
                    ? copy(link).fixed(Set.of()).build()
                    : link));
  }

  private static void annexC(Mutants.Registry faults) {
    PATHS.forEach(
        (row, path) ->
            faults.add(
                "E172-TC1-" + row + "/flipped",
                answers(
                    CLASSIFY,
                    (asked, answer) ->
                        !path.equals(
                                asked.origin() + " " + asked.transit() + " " + asked.destination())
                            ? answer
                            : new PlanningRole.Interworking(
                                row.equals("g")
                                    ? Initiator.NEITHER
                                    : answer.initiator() == Initiator.NETWORK
                                        ? Initiator.CUSTOMER
                                        : Initiator.NETWORK))));
    faults.add(
        "E172-C.2-transparent/supplementary-services-ignored",
        reads(REVIEW_CONNECTION, asked -> copy(asked).isdnOnly(false).build()));
    faults.add(
        "E172-C.4.10-64k/digital-pstn-will-do",
        elements(element -> true, element -> copy(element).network(NetworkType.ISDN).build()));
  }

  private static void allocations(Mutants.Registry faults) {
    for (Part part : Part.values()) {
      Predicate<Segment> own = element -> element.part() == part;
      String table1 = "E172-T1-" + Terms.of(part);
      faults.add(
          table1 + "-nodes/one-more",
          elements(own, element -> copy(element).nodes(resized(element.nodes(), -1)).build()));
      faults.add(
          table1 + "-nodes/one-fewer",
          elements(own, element -> copy(element).nodes(resized(element.nodes(), 1)).build()));
      faults.add(
          table1 + "-links/one-more",
          elements(own, element -> copy(element).links(resized(element.links(), -1)).build()));
      faults.add(
          table1 + "-links/one-fewer",
          elements(own, element -> copy(element).links(resized(element.links(), 1)).build()));
      faults.add(
          "E172-T3-"
              + Terms.of(part)
              + (part == Part.INTERNATIONAL ? "" : "-circuit")
              + "/one-more-link",
          elements(own, element -> copy(element).links(resized(element.links(), -1)).build()));
    }
    faults.add(
        "E172-6.1.3-special/not-counted",
        elements(
            element -> true,
            element ->
                copy(element)
                    .nodes(
                        element.nodes().stream()
                            .filter(node -> node.centre() == Connection.Centre.ORDINARY)
                            .toList())
                    .build()));
  }

  private static void packetElements(Mutants.Registry faults) {
    faults.add(
        "E172-T2-elements/any-order",
        reads(
            REVIEW_CONNECTION,
            asked ->
                copy(asked)
                    .elements(
                        asked.elements().stream()
                            .sorted(
                                Comparator.comparing(Segment::part)
                                    .thenComparing(
                                        element ->
                                            (element.mode() == Mode.PACKET)
                                                == (element.part() == Part.ORIGIN)))
                            .toList())
                    .build()));
    faults.add(
        "E172-T2-d-channel/taken-for-a-packet-element",
        elements(
            element -> element.mode() == Mode.D_CHANNEL,
            element -> copy(element).mode(Mode.PACKET).build()));
  }

  /** The list without its first item, or with that item twice. */
  private static <T> List<T> resized(List<T> items, int by) {
    return by < 0
        ? items.stream().skip(1).toList()
        : Stream.concat(items.stream().limit(1), items.stream()).toList();
  }

  private static Consumer<MutantAdapter> elements(
      Predicate<Segment> which, UnaryOperator<Segment> misreading) {
    return reads(
        REVIEW_CONNECTION,
        asked ->
            copy(asked)
                .elements(
                    asked.elements().stream()
                        .map(element -> which.test(element) ? misreading.apply(element) : element)
                        .toList())
                .build());
  }

  private static Consumer<MutantAdapter> links(UnaryOperator<Link> misreading) {
    return elements(
        element -> true,
        element -> copy(element).links(element.links().stream().map(misreading).toList()).build());
  }
}
