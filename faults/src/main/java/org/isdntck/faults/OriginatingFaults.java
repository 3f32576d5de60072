package org.isdntck.faults;

import static org.isdntck.api.internal.Operation.ORIGINATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.OriginatingRole.Setup;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.api.internal.Shape;
import org.isdntck.reference.e172.OriginationChecker;
import org.isdntck.reference.e172.Services;
import org.jspecify.annotations.Nullable;

/** Mistakes in the originating role. */
final class OriginatingFaults {
  private OriginatingFaults() {}

  static void sow(Seeded.Sower faults) {
    faults.add(
        "E172-5.3-origin", "profile-ignored", sends(setup -> true, "category", Category.ORDINARY));
    faults.add("E172-5.4.3-iam", "no-category", sends(setup -> true, "category", null));
    faults.add("E172-5.4.3-iam", "first-hop-not-counted", sends(setup -> true, "satellites", 0));
    faults.add("E172-7.1-authorisation", "unchecked", misreads("barredServices", Set.of()));
    faults.add("E172-7.4-d-channel", "address-ignored", misreads("linkAddress", null));
    faults.add(
        "E172-7.7-minimum",
        "all-that-the-route-has",
        sends(setup -> true, "tmr", Tmr.UNRESTRICTED_64K));
    faults.add(
        "E172-T4-d-origin", "service-of-the-last-call", carriesOver("service", Setup::service));
    faults.add(
        "E172-T4-e-origin",
        "services-of-the-last-call",
        carriesOver("supplementary", Setup::supplementary));
    faults.add("E172-T4-f-origin", "no-usi", sends(setup -> true, "usi", null));
    faults.add("E172-T4-g-origin", "any-transmission", routes("transmission", Transmission.PCM32));
    faults.add("E172-T4-h-origin", "any-signalling", routes("signalling", Signalling.ISUP));
    for (Service service : Service.values()) {
      Tmr right = Services.tmr(Services.bearer(service));
      faults.add(
          OriginationChecker.tmrRequirement(service),
          "wrong-tmr",
          sends(
              setup -> setup.service() == service,
              "tmr",
              right == Tmr.AUDIO ? Tmr.SPEECH : Tmr.AUDIO));
    }
    annexA(faults);
  }

  private static void annexA(Seeded.Sower faults) {
    faults.add(
        "E172-A.1-telematic",
        "videotex-forgotten",
        prefers(setup -> setup.service() == Service.VIDEOTEX, Preference.PREFERRED));
    faults.add(
        "E172-A.1-interworking",
        "setting-ignored",
        product ->
            product.reads(
                ORIGINATE,
                setup ->
                    Shape.with(
                        setup, "exchange", Shape.with(setup.exchange(), "settings", Set.of()))));
    faults.add(
        "E172-A.1-interworking",
        "overrides-cug",
        prefers(setup -> !setup.exchange().settings().isEmpty(), Preference.PREFERRED));
    faults.add(
        "E172-A.1-speech",
        "bearer-decides",
        prefers(setup -> setup.service() == Service.AUDIO, Preference.PREFERRED));
    faults.add(
        "E172-A.1-pstn",
        "preferred",
        prefers(setup -> setup.service() == Service.PSTN_DATA, Preference.PREFERRED));
    faults.add("E172-A.1-pstn", "service-of-the-last-call", carriesOver("service", Setup::service));
    faults.add(
        "E172-A.2-other",
        "any-service-requires",
        prefers(setup -> !setup.supplementary().isEmpty(), Preference.REQUIRED));
    faults.add("E172-A.2-cug", "forgotten", forgets(Supplementary.CUG));
    faults.add(
        "E172-A.2-cug-outgoing",
        "preferred",
        prefers(Setup::cugOutgoingAccess, Preference.PREFERRED));
    faults.add("E172-A.2-reverse", "forgotten", forgets(Supplementary.REVERSE_CHARGING));
    faults.add("E172-A.2-ccbs", "forgotten", forgets(Supplementary.CCBS));
    faults.add(
        "E172-A.2-floor",
        "plain-calls-need-none",
        prefers(
            setup -> setup.supplementary().isEmpty() && setup.service() == Service.SPEECH,
            Preference.NOT_REQUIRED));
    faults.add(
        "E172-A.2-strongest",
        "first-match",
        product ->
            product.reads(
                ORIGINATE,
                setup ->
                    Shape.with(
                        setup, "supplementary", setup.supplementary().stream().limit(1).toList())));
    faults.add(
        "E172-A.2-strongest",
        "last-match",
        product ->
            product.reads(
                ORIGINATE,
                setup ->
                    Shape.with(
                        setup,
                        "supplementary",
                        setup.supplementary().stream()
                            .skip(Math.max(0, setup.supplementary().size() - 1))
                            .toList())));
    faults.add(
        "E172-A.2-note1",
        "membership-taken-for-a-cug-call",
        prefers(Setup::cugOutgoingAccess, Preference.REQUIRED));
  }

  private static Consumer<Altered> sends(
      Predicate<Setup> when, String field, @Nullable Object value) {
    return product ->
        product.answers(
            ORIGINATE,
            (setup, decision) -> when.test(setup) ? Calls.sent(decision, field, value) : decision);
  }

  private static Consumer<Altered> prefers(Predicate<Setup> when, Preference preference) {
    return sends(when, "preference", preference);
  }

  private static Consumer<Altered> misreads(String field, @Nullable Object value) {
    return product -> product.reads(ORIGINATE, setup -> Shape.with(setup, field, value));
  }

  private static Consumer<Altered> routes(String field, Object value) {
    return product ->
        product.reads(
            ORIGINATE,
            setup ->
                Shape.with(
                    setup,
                    "exchange",
                    Calls.routes(setup.exchange(), route -> Shape.with(route, field, value))));
  }

  private static Consumer<Altered> forgets(Supplementary service) {
    return product ->
        product.reads(
            ORIGINATE,
            setup ->
                Shape.with(
                    setup,
                    "supplementary",
                    setup.supplementary().stream().filter(asked -> asked != service).toList()));
  }

  private static Consumer<Altered> carriesOver(
      String field, Function<Setup, @Nullable Object> value) {
    return product -> {
      List<Setup> calls = new ArrayList<>();
      product.reads(
          ORIGINATE,
          setup -> {
            calls.add(setup);
            return Shape.with(setup, field, value.apply(calls.get(Math.max(0, calls.size() - 2))));
          });
    };
  }
}
