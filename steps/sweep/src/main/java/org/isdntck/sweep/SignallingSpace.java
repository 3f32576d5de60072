package org.isdntck.sweep;

import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.IamCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeBuilder;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.Routes;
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
        copy(new ExchangeBuilder("A", row.get(kind)).build())
            .routes(routes)
            .settings(settings)
            .build();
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
        copy(Defaults.iam(Defaults.CALLED, made.tmr(), made.preference()))
            .satellites(row.get(afterASatellite) ? 1 : 0)
            .build();
    return Operations.ROUTE.with(Routes.offer(AlwaysOn.routing(exchange, claims), iam));
  }

  private Route varied(Row row) {
    Route route = route("1", row.get(varied).system());
    Set<Device> devices = Set.of(Device.ECHO_CONTROL, Device.ADPCM);
    return switch (row.get(varied).condition()) {
      case FREE -> route;
      case BUSY -> copy(route).state(Route.State.BUSY).build();
      case ANALOGUE -> copy(route).transmission(Transmission.ANALOGUE).build();
      case FIXED_DEVICES -> copy(route).fixed(devices).build();
      case REMOVABLE_DEVICES -> copy(route).removable(devices).build();
      case SATELLITE -> copy(route).satellite(true).build();
      case ABROAD -> copy(route).international(true).build();
      case PASSED_OVER -> copy(route).skipped(true).build();
    };
  }

  private Route other(Row row) {
    return switch (row.get(other)) {
      case FREE_TUP -> route("2", new Trunk(Signalling.TUP, true, false));
      case BUSY_ISUP, BUSY_ISUP_WITH_NOTE_1 ->
          copy(route("2", SYSTEMS.get(0))).state(Route.State.BUSY).build();
      case FREE_NATIONAL_ISDN_WITH_NOTE_1 ->
          route("2", new Trunk(Signalling.NATIONAL_ISDN, true, true));
    };
  }

  private static Route route(String id, Trunk system) {
    return copy(ExchangeFactors.plain(id, system.signalling(), "44", false))
        .conveysBearer(system.conveysBearer())
        .supportsService(system.supportsService())
        .build();
  }
}
