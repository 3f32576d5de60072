package org.isdntck.reference.e172;

import static org.isdntck.core.copy.IamCopy.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;
import org.jspecify.annotations.Nullable;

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
  public static List<Violation> check(
      CountryCodes codes, OriginatingRole.Setup setup, Decision decision) {
    Service service = Origination.service(setup);
    if (service == null) {
      return List.of();
    }
    if (setup.barredServices().contains(service)) {
      return decision.routed()
          ? List.of(new Violation("E172-7.1-authorisation", "rejected"))
          : List.of();
    }
    if (!decision.routed() && mayRefuse(setup, service)) {
      return List.of();
    }
    Iam right = Origination.parameters(setup, service);
    List<Violation> found =
        new ArrayList<>(
            SentParameters.of(codes, Origination.call(setup, right), decision)
                .map(sent -> sent.produced(tmrRequirement(service), service != Service.PACKET_A))
                .orElse(List.of()));
    Preference sent =
        decision.routed() && decision.iam() != null && service != Service.PACKET_D
            ? decision.iam().preference()
            : null;
    if (sent != null) {
      preference(setup, service, sent).ifPresent(found::add);
    }
    return found.isEmpty() ? choice(setup, service, decision, sent) : found;
  }

  /**
   * With no preference to be seen, a choice stands if it follows from any that the exchange may
   * have set.
   */
  private static List<Violation> choice(
      OriginatingRole.Setup setup, Service service, Decision decision, @Nullable Preference sent) {
    Iam right = Origination.parameters(setup, service);
    List<List<Violation>> faults =
        Stream.of(Preference.values())
            .filter(
                preference ->
                    sent == null ? mayHaveSet(setup, service, preference) : preference == sent)
            .map(
                preference ->
                    RoutingChecker.checkChoice(
                        Origination.call(setup, copy(right).preference(preference).build()),
                        decision))
            .toList();
    if (faults.contains(List.<Violation>of())) {
      return List.of();
    }
    return decision.routed()
        ? faults.get(0)
        : List.of(faults.get(0).get(0).under("E172-5.3-origin"));
  }

  private static boolean mayHaveSet(
      OriginatingRole.Setup setup, Service service, Preference preference) {
    // Only a should asks for more than "preferred" here, and an unseen preference breaks no must.
    return preference(setup, service, preference)
        .filter(fault -> !fault.requirement().equals("E172-A.2-cug-outgoing"))
        .isEmpty();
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

  /**
   * Annex A gives supplementary services to circuit-mode ISDN calls alone, and to bar a bearer may
   * bar what stands on it.
   */
  private static boolean mayRefuse(OriginatingRole.Setup setup, Service service) {
    Bearer bearer = Services.bearer(service);
    return ((Services.isPstn(service) || bearer == Bearer.PACKET)
            && !setup.supplementary().isEmpty())
        || setup.barredServices().stream()
            .anyMatch(barred -> barred.name().equals(Services.tmr(bearer).name()));
  }
}
