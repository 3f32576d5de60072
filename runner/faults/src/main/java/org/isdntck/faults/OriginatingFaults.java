package org.isdntck.faults;

import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;
import static org.isdntck.core.copy.SetupCopy.copy;
import static org.isdntck.core.protocol.Operations.ORIGINATE;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.reads;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.OriginatingRole.Setup;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.copy.IamCopy;
import org.isdntck.core.copy.RouteCopy;
import org.isdntck.core.copy.SetupCopy;
import org.isdntck.core.protocol.Routes;
import org.isdntck.reference.e172.OriginationChecker;
import org.isdntck.reference.e172.Services;

/** Mistakes in the originating role. */
final class OriginatingFaults {
  private OriginatingFaults() {}

  static void register(Mutants.Registry faults) {
    faults.add(
        "E172-5.3-origin/profile-ignored",
        sends(setup -> true, it -> it.category(Category.ORDINARY)));
    faults.add("E172-5.4.3-iam/no-category", sends(setup -> true, it -> it.category(null)));
    faults.add(
        "E172-5.4.3-iam/first-hop-not-counted", sends(setup -> true, it -> it.satellites(0)));
    faults.add("E172-7.1-authorisation/unchecked", misreads(it -> it.barredServices(Set.of())));
    faults.add("E172-7.4-d-channel/address-ignored", misreads(it -> it.linkAddress(null)));
    faults.add(
        "E172-7.7-minimum/all-that-the-route-has",
        sends(setup -> true, it -> it.tmr(Tmr.UNRESTRICTED_64K)));
    faults.add(
        "E172-T4-d-origin/service-of-the-last-call",
        carriesOver((now, earlier) -> now.service(earlier.service())));
    faults.add(
        "E172-T4-e-origin/services-of-the-last-call",
        carriesOver((now, earlier) -> now.supplementary(earlier.supplementary())));
    faults.add("E172-T4-f-origin/no-usi", sends(setup -> true, it -> it.usi(null)));
    faults.add(
        "E172-T4-g-origin/any-transmission", routes(it -> it.transmission(Transmission.PCM32)));
    faults.add("E172-T4-h-origin/any-signalling", routes(it -> it.signalling(Signalling.ISUP)));
    for (Service service : Service.values()) {
      Tmr right = Services.tmr(Services.bearer(service));
      faults.add(
          OriginationChecker.tmrRequirement(service) + "/wrong-tmr",
          sends(
              setup -> setup.service() == service,
              it -> it.tmr(right == Tmr.AUDIO ? Tmr.SPEECH : Tmr.AUDIO)));
    }
    basicServices(faults);
    supplementaryServices(faults);
    forOneService(faults);
  }

  /** A property of the routes is overlooked for one service, and for no other. */
  private static void forOneService(Mutants.Registry faults) {
    faults.add(
        "E172-9-bearer/line-code-forgotten-for-a-second-video-call",
        overlooks(
            Service.VIDEO_CALL_2,
            route ->
                route.transmission() == Transmission.PCM24_RESTRICTED
                    ? copy(route).transmission(Transmission.PCM24).build()
                    : route));
    faults.add(
        "E172-9-bearer/adpcm-forgotten-for-teletex",
        overlooks(
            Service.TELETEX,
            route ->
                copy(route)
                    .fixed(
                        route.fixed().stream()
                            .filter(device -> device != Device.ADPCM)
                            .collect(toSet()))
                    .build()));
  }

  private static Consumer<MutantAdapter> overlooks(Service service, UnaryOperator<Route> misread) {
    return reads(
        ORIGINATE,
        setup ->
            setup.service() == service
                ? copy(setup).exchange(Routes.each(setup.exchange(), misread)).build()
                : setup);
  }

  private static void basicServices(Mutants.Registry faults) {
    faults.add(
        "E172-A.1-telematic/videotex-forgotten",
        prefers(setup -> setup.service() == Service.VIDEOTEX, Preference.PREFERRED));
    faults.add(
        "E172-A.1-interworking/setting-ignored",
        Calls.atEveryExchange(exchange -> copy(exchange).settings(Set.of()).build()));
    faults.add(
        "E172-A.1-interworking/overrides-cug",
        prefers(setup -> !setup.exchange().settings().isEmpty(), Preference.PREFERRED));
    faults.add(
        "E172-A.1-speech/bearer-decides",
        prefers(setup -> setup.service() == Service.AUDIO, Preference.PREFERRED));
    faults.add(
        "E172-A.1-pstn/preferred",
        prefers(setup -> setup.service() == Service.PSTN_DATA, Preference.PREFERRED));
    faults.add(
        "E172-A.1-pstn/service-of-the-last-call",
        carriesOver((now, earlier) -> now.service(earlier.service())));
  }

  private static void supplementaryServices(Mutants.Registry faults) {
    faults.add(
        "E172-A.2-other/any-service-requires",
        prefers(setup -> !setup.supplementary().isEmpty(), Preference.REQUIRED));
    faults.add("E172-A.2-cug/forgotten", forgets(Supplementary.CUG));
    faults.add(
        "E172-A.2-cug-outgoing/preferred", prefers(Setup::cugOutgoingAccess, Preference.PREFERRED));
    faults.add("E172-A.2-reverse/forgotten", forgets(Supplementary.REVERSE_CHARGING));
    faults.add("E172-A.2-ccbs/forgotten", forgets(Supplementary.CCBS));
    faults.add(
        "E172-A.2-floor/plain-calls-need-none",
        prefers(
            setup -> setup.supplementary().isEmpty() && setup.service() == Service.SPEECH,
            Preference.NOT_REQUIRED));
    faults.add(
        "E172-A.2-strongest/first-match",
        reads(
            ORIGINATE,
            setup ->
                copy(setup)
                    .supplementary(setup.supplementary().stream().limit(1).toList())
                    .build()));
    faults.add(
        "E172-A.2-strongest/last-match",
        reads(
            ORIGINATE,
            setup ->
                copy(setup)
                    .supplementary(
                        setup.supplementary().stream()
                            .skip(Math.max(0, setup.supplementary().size() - 1))
                            .toList())
                    .build()));
    faults.add(
        "E172-A.2-note1/membership-taken-for-a-cug-call",
        prefers(Setup::cugOutgoingAccess, Preference.REQUIRED));
  }

  private static Consumer<MutantAdapter> sends(
      Predicate<Setup> when, UnaryOperator<IamCopy> change) {
    return answers(
        ORIGINATE, (setup, decision) -> when.test(setup) ? Calls.sent(decision, change) : decision);
  }

  private static Consumer<MutantAdapter> prefers(Predicate<Setup> when, Preference preference) {
    return sends(when, it -> it.preference(preference));
  }

  private static Consumer<MutantAdapter> misreads(UnaryOperator<SetupCopy> misreading) {
    return reads(ORIGINATE, setup -> misreading.apply(copy(setup)).build());
  }

  private static Consumer<MutantAdapter> routes(UnaryOperator<RouteCopy> misreading) {
    return Calls.atEveryExchange(
        exchange -> Routes.each(exchange, route -> misreading.apply(copy(route)).build()));
  }

  private static Consumer<MutantAdapter> forgets(Supplementary service) {
    return reads(
        ORIGINATE,
        setup ->
            copy(setup)
                .supplementary(
                    setup.supplementary().stream().filter(asked -> asked != service).toList())
                .build());
  }

  private static Consumer<MutantAdapter> carriesOver(
      BiFunction<SetupCopy, Setup, SetupCopy> fromEarlier) {
    return product -> {
      List<Setup> calls = new ArrayList<>();
      product.reads(
          ORIGINATE,
          setup -> {
            calls.add(setup);
            return fromEarlier.apply(copy(setup), calls.get(Math.max(0, calls.size() - 2))).build();
          });
    };
  }
}
