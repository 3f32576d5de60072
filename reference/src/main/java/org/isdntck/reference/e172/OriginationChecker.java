package org.isdntck.reference.e172;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.shape.Change.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.core.Violation;

/** Says whether an originating exchange's decision is permitted. */
public final class OriginationChecker {
  private OriginationChecker() {}

  /** The requirement that gives a service its TMR. */
  public static String tmrRequirement(Service service) {
    return switch (service) {
      case SPEECH -> "E172-8.2-speech";
      case AUDIO -> "E172-8.2-audio";
      case UNRESTRICTED_64K -> "E172-8.2-64k";
      case PACKET_A -> "E172-8.2-packet-a";
      case PACKET_B -> "E172-8.2-packet-b";
      case PACKET_D -> "E172-8.2-packet-d";
      case TELEPHONY -> "E172-8.3-telephony";
      case FAX_GROUP_4 -> "E172-8.3-fax4";
      case TELETEX -> "E172-8.3-teletex";
      case TELEPHONY_7KHZ -> "E172-8.3-7khz";
      case VIDEOTEX -> "E172-8.3-videotex";
      case VIDEO_CALL_1 -> "E172-8.3-video-1";
      case VIDEO_CALL_2 -> "E172-8.3-video-2";
      case PSTN_TELEPHONY -> "E172-8.4-telephony";
      case PSTN_FAX_GROUP_3 -> "E172-8.4-fax3";
      case PSTN_DATA -> "E172-8.4-data";
      case PSTN_DIGITAL -> "E172-8.4-digital";
    };
  }

  /** What is wrong with the decision. */
  public static List<Violation> check(OriginatingRole.Setup setup, Decision decision) {
    Service service = Origination.service(setup);
    if (service == null) {
      return List.of();
    }
    if (setup.barredServices().contains(service)) {
      return decision.routed()
          ? List.of(new Violation("E172-7.1-authorisation", "rejected"))
          : List.of();
    }
    Iam right = Origination.parameters(setup, service);
    Iam sent = decision.iam();
    if (!decision.routed()) {
      return rejection(setup, service, decision);
    }
    if (service == Service.PACKET_D) {
      return sent == null || sent.tmr() == null
          ? List.of()
          : List.of(new Violation(tmrRequirement(service), "no TMR"));
    }
    if (sent == null || sent.preference() == null || sent.tmr() == null) {
      return List.of(new Violation("E172-5.4.3-iam", "an IAM with TMR and preference"));
    }
    List<Violation> found = new ArrayList<>();
    if (setup.exchange().routes().stream()
        .anyMatch(route -> route.id().equals(decision.route()) && route.international())) {
      RoutingChecker.compare(found, tmrRequirement(service), "TMR", right.tmr(), sent.tmr());
    }
    preference(setup, service, sent.preference()).ifPresent(found::add);
    RoutingChecker.compare(found, "E172-5.4.3-iam", "category", right.category(), sent.category());
    RoutingChecker.compare(
        found,
        "E172-5.4.3-iam",
        "called number",
        right.called(),
        (sent.national() ? orEmpty(setup.exchange().countryCode()) : "") + sent.called());
    RoutingChecker.compare(
        found,
        "E172-T4-f-origin",
        "USI",
        service == Service.PACKET_A ? null : right.usi(),
        sent.usi());
    if (found.isEmpty()) {
      found.addAll(
          RoutingChecker.checkChoice(
              Origination.call(setup, change(right, Iam::preference).to(sent.preference())),
              decision));
    }
    return found;
  }

  /** A rejection stands if it follows from any preference that the exchange may have set. */
  private static List<Violation> rejection(
      OriginatingRole.Setup setup, Service service, Decision decision) {
    Iam right = Origination.parameters(setup, service);
    boolean justified =
        Stream.of(Preference.values())
            .filter(preference -> preference(setup, service, preference).isEmpty())
            .map(
                preference ->
                    Origination.call(setup, change(right, Iam::preference).to(preference)))
            .anyMatch(call -> RoutingChecker.checkChoice(call, decision).isEmpty());
    return justified
        ? List.of()
        : List.of(new Violation("E172-5.3-origin", "no rejection: a route serves"));
  }

  private static Optional<Violation> preference(
      OriginatingRole.Setup setup, Service service, Preference sent) {
    return AnnexA.check(
        service,
        setup.supplementary(),
        setup.cugOutgoingAccess(),
        setup.exchange().settings().contains(Exchange.Setting.DEDICATED_INTERWORKING),
        sent);
  }
}
