package org.isdntck.sweep;

import static org.isdntck.core.shape.Change.change;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Variations;

/**
 * Table 6 against Table 5. Their rules turn on five or six fields at once, more than triples reach.
 * So here each factor sets several fields: the call, one route, and the route that is left if that
 * one will not do.
 */
final class SignallingSpace extends Space {
  /** A call as it arrives, and the set-up that gives the same call. */
  private record Call(
      Tmr tmr, Preference preference, Service service, List<Supplementary> supplementary) {}

  private record Trunk(Signalling signalling, boolean conveysBearer, boolean supportsService) {}

  private enum Condition {
    FREE,
    BUSY,
    ANALOGUE,
    FIXED_DEVICES,
    REMOVABLE_DEVICES,
    SATELLITE,
    ABROAD,
    PASSED_OVER
  }

  private record Varied(Trunk system, Condition condition) {}

  private enum Other {
    BUSY_ISUP,
    FREE_TUP,
    BUSY_ISUP_WITH_NOTE_1,
    FREE_NATIONAL_ISDN_WITH_NOTE_1
  }

  private static final List<Call> CALLS =
      List.of(
          new Call(Tmr.SPEECH, Preference.PREFERRED, Service.SPEECH, List.of()),
              new Call(
                  Tmr.SPEECH,
                  Preference.REQUIRED,
                  Service.TELEPHONY,
                  List.of(Supplementary.REVERSE_CHARGING)),
          new Call(
                  Tmr.UNRESTRICTED_64K,
                  Preference.PREFERRED,
                  Service.UNRESTRICTED_64K,
                  List.of(Supplementary.USER_TO_USER)),
              new Call(Tmr.UNRESTRICTED_64K, Preference.REQUIRED, Service.FAX_GROUP_4, List.of()),
          new Call(Tmr.AUDIO, Preference.NOT_REQUIRED, Service.PSTN_DATA, List.of()),
              new Call(
                  Tmr.AUDIO,
                  Preference.PREFERRED,
                  Service.AUDIO,
                  List.of(Supplementary.CONNECTED_LINE)));

  private static final List<Trunk> SYSTEMS =
      List.of(
          new Trunk(Signalling.ISUP, false, false),
          new Trunk(Signalling.NATIONAL_ISUP, false, true),
          new Trunk(Signalling.NATIONAL_ISUP, false, false),
          new Trunk(Signalling.NATIONAL_ISDN, true, true),
          new Trunk(Signalling.NATIONAL_ISDN, true, false),
          new Trunk(Signalling.TUP, true, false),
          new Trunk(Signalling.R2, false, false));

  private final Set<String> claims;
  private final boolean originates;
  private final Factor<Call> call = factors.of(CALLS);
  private final Factor<Varied> varied =
      factors.of(
          SYSTEMS.stream()
              .flatMap(
                  system ->
                      Stream.of(Condition.values()).map(condition -> new Varied(system, condition)))
              .toList());
  private final Factor<Other> other = factors.of(Other.class);
  private final Factor<ExchangeKind> kind;
  private final Factor<Boolean> otherFirst = factors.flag();
  private final Factor<Boolean> afterASatellite = factors.flag();
  private final Factor<Boolean> clearsAudio = factors.flag();

  SignallingSpace(Set<String> claims, Role role) {
    super(Terms.of(role) + "-signalling", role);
    this.claims = claims;
    originates = role == Role.ORIGINATING;
    kind = factors.of(originates ? List.of(ExchangeKind.ORIGIN) : Variations.ANY_KIND);
  }

  @Override
  int strength() {
    return originates ? 2 : 3;
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(call, kind);
  }

  @Override
  Question question(Row row) {
    Call made = row.get(call);
    Set<Exchange.Setting> settings = EnumSet.noneOf(Exchange.Setting.class);
    if (row.get(other).name().endsWith("NOTE_1")) {
      settings.add(Exchange.Setting.NATIONAL_ISDN_FALLBACK);
    }
    if (row.get(clearsAudio)) {
      settings.add(Exchange.Setting.CLEAR_AUDIO);
    }
    List<Route> routes =
        row.get(otherFirst) ? List.of(other(row), varied(row)) : List.of(varied(row), other(row));
    Exchange exchange =
        new Exchange(
            "A", row.get(kind), null, routes, settings, null, null, List.of(), List.of(), null);
    if (originates) {
      return Operations.ORIGINATE.with(
          new OriginatingRole.Setup(
              AlwaysOn.originating(exchange, claims),
              made.service(),
              null,
              Defaults.CALLED,
              Defaults.CALLING,
              made.supplementary(),
              Category.ORDINARY,
              false,
              Set.of()));
    }
    Iam iam =
        new Iam(
            Defaults.CALLED,
            null,
            false,
            Defaults.CALLING,
            Category.ORDINARY,
            made.tmr(),
            Bearer.valueOf(made.tmr().name()),
            made.preference(),
            row.get(afterASatellite) ? 1 : 0,
            false,
            null);
    return Operations.ROUTE.with(
        new RoutingRole.IncomingCall(
            AlwaysOn.routing(exchange, claims), iam, null, false, null, Set.of()));
  }

  private Route varied(Row row) {
    Route route = route("1", row.get(varied).system());
    Set<Device> devices = Set.of(Device.ECHO_CONTROL, Device.ADPCM);
    return switch (row.get(varied).condition()) {
      case FREE -> route;
      case BUSY -> change(route, Route::state).to(Route.State.BUSY);
      case ANALOGUE -> change(route, Route::transmission).to(Transmission.ANALOGUE);
      case FIXED_DEVICES -> change(route, Route::fixed).to(devices);
      case REMOVABLE_DEVICES -> change(route, Route::removable).to(devices);
      case SATELLITE -> change(route, Route::satellite).to(true);
      case ABROAD -> change(route, Route::international).to(true);
      case PASSED_OVER -> change(route, Route::skipped).to(true);
    };
  }

  private Route other(Row row) {
    return switch (row.get(other)) {
      case FREE_TUP -> route("2", new Trunk(Signalling.TUP, true, false));
      case BUSY_ISUP, BUSY_ISUP_WITH_NOTE_1 ->
          change(route("2", SYSTEMS.get(0)), Route::state).to(Route.State.BUSY);
      case FREE_NATIONAL_ISDN_WITH_NOTE_1 ->
          route("2", new Trunk(Signalling.NATIONAL_ISDN, true, true));
    };
  }

  private static Route route(String id, Trunk system) {
    return change(
            change(
                    ExchangeFactors.plain(id, system.signalling(), "44", false),
                    Route::conveysBearer)
                .to(system.conveysBearer()),
            Route::supportsService)
        .to(system.supportsService());
  }
}
