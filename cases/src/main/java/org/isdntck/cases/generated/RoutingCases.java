package org.isdntck.cases.generated;

import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.shape.Change.change;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Facility;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Mode;
import org.isdntck.api.e172.Connection.Part;
import org.isdntck.api.e172.Connection.Traffic;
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
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.protocol.ElementRow;
import org.isdntck.core.shape.Cells;
import org.isdntck.reference.e172.Planner;
import org.isdntck.reference.e172.Services;

/** Random questions for the roles of E.172. */
record RoutingCases(Dice dice) {
  private static final List<Device> DEVICES =
      List.of(Device.ECHO_CONTROL, Device.ADPCM, Device.CME, Device.LAW_CONVERSION);

  private String called() {
    return dice.any(List.of("442079460", "441614960", "493023125")) + dice.digits(3);
  }

  private Transmission transmission() {
    return dice.percent(65) ? Transmission.PCM32 : dice.any(List.of(Transmission.values()));
  }

  private Set<Device> devices(Facility needed, Set<Device> taken) {
    return dice.uses(needed, 20)
        ? dice.some(DEVICES, 40).stream().filter(device -> !taken.contains(device)).collect(toSet())
        : Set.of();
  }

  private Route route(int number, String called, ExchangeKind kind) {
    Signalling signalling =
        dice.uses(Facility.LESSER_SIGNALLING, 35)
            ? dice.any(List.of(Signalling.R2, Signalling.TUP))
            : dice.uses(Facility.NATIONAL_ISDN, 12)
                ? Signalling.NATIONAL_ISDN
                : dice.uses(Facility.NATIONAL_ISUP, 8) ? Signalling.NATIONAL_ISUP : Signalling.ISUP;
    boolean lesser = signalling != Signalling.ISUP;
    Set<Device> fixed = devices(Facility.DEVICES, Set.of());
    return new Route(
        Integer.toString(number),
        "N" + number,
        List.of(dice.percent(85) ? called.substring(0, dice.between(2, 4)) : "33"),
        null,
        signalling,
        dice.percent(65) ? Route.State.FREE : dice.any(List.of(Route.State.values())),
        dice.percent(kind == ExchangeKind.ISC || kind == ExchangeKind.ORIGIN ? 70 : 0),
        transmission(),
        dice.uses(Facility.SATELLITE, 20),
        devices(Facility.DEVICE_CONTROL, fixed),
        fixed,
        lesser && dice.percent(60),
        lesser && dice.percent(70),
        false,
        Set.of(),
        List.of(),
        List.of(),
        dice.uses("E172-7.9-management", 6),
        null);
  }

  private Exchange exchange(ExchangeKind kind, String called, Set<Exchange.Setting> settings) {
    return new Exchange(
        "A",
        kind,
        null,
        dice.several(1, 5, number -> route(number, called, kind)),
        settings,
        null,
        null,
        List.of(),
        List.of(),
        null);
  }

  /** The services with a TMR of their own; packet mode has rules that the built-in tests cover. */
  private Service service() {
    List<Service> circuit =
        dice.claimed(Service.values()).stream()
            .filter(
                service -> !service.name().startsWith("PACKET") && service != Service.PSTN_DIGITAL)
            .toList();
    return circuit.isEmpty() ? Service.SPEECH : dice.any(circuit);
  }

  OriginatingRole.Setup setup() {
    String called = called();
    Service service = service();
    List<Supplementary> asked =
        Services.isPstn(service)
            ? List.of()
            : dice.some(List.of(Supplementary.values()), 18).stream().filter(dice::has).toList();
    Set<Exchange.Setting> settings =
        dice.uses("E172-A.1-interworking", 25)
            ? Set.of(Exchange.Setting.DEDICATED_INTERWORKING)
            : Set.of();
    return new OriginatingRole.Setup(
        exchange(ExchangeKind.ORIGIN, called, settings),
        service,
        null,
        called,
        "120255501" + dice.digits(2),
        asked,
        dice.any(List.of(Category.values())),
        !Services.isPstn(service) && dice.percent(15) && dice.has(Supplementary.CUG),
        Set.of());
  }

  RoutingRole.IncomingCall call() {
    String called = called();
    List<ExchangeKind> kinds = dice.claimed(ExchangeKind.values());
    ExchangeKind kind = dice.any(kinds);
    Bearer bearer =
        dice.any(
            Stream.generate(this::service)
                .limit(Service.values().length)
                .map(Services::bearer)
                .distinct()
                .toList());
    Iam iam =
        new Iam(
            called,
            null,
            false,
            "120255501" + dice.digits(2),
            dice.any(List.of(Category.values())),
            Services.tmr(bearer),
            bearer,
            dice.any(List.of(Preference.values())),
            dice.percent(25) ? 1 : 0,
            bearer == Bearer.SPEECH && dice.percent(20),
            null);
    Exchange exchange =
        exchange(
            kind,
            called,
            dice.uses("E172-T6-note1", 25)
                ? Set.of(Exchange.Setting.NATIONAL_ISDN_FALLBACK)
                : Set.of());
    if (kind == ExchangeKind.DESTINATION) {
      exchange =
          change(change(exchange, Exchange::settings).to(Set.of()), Exchange::routes)
              .to(
                  dice.several(
                      1,
                      3,
                      number ->
                          Cells.bind(
                              Map.of(
                                  "id",
                                  Integer.toString(number),
                                  "signalling",
                                  "subscriber-line",
                                  "prefixes",
                                  number == 2 ? called : "44163296000" + number,
                                  "state",
                                  dice.percent(75) ? "free" : "busy"),
                              Route.class,
                              Map.of())));
    }
    return new RoutingRole.IncomingCall(
        exchange, iam, null, kind == ExchangeKind.ISC && dice.percent(50), null, Set.of());
  }

  Connection connection() {
    Service service = dice.any(dice.claimed(Service.values()));
    Traffic traffic =
        service.name().startsWith("PACKET")
            ? Traffic.PACKET
            : service == Service.PSTN_TELEPHONY
                ? Traffic.PSTN_TELEPHONY
                : service == Service.PSTN_DATA || service == Service.PSTN_FAX_GROUP_3
                    ? Traffic.VOICE_BAND_DATA
                    : Traffic.valueOf(Services.bearer(service).name());
    List<ElementRow> elements =
        traffic != Traffic.PACKET
            ? Stream.of(Part.values()).map(part -> element(part, Mode.CIRCUIT)).toList()
            : List.of(
                element(Part.ORIGIN, Mode.CIRCUIT),
                element(Part.ORIGIN, Mode.PACKET),
                element(Part.INTERNATIONAL, dice.percent(90) ? Mode.PACKET : Mode.CIRCUIT),
                element(Part.DESTINATION, Mode.PACKET),
                element(Part.DESTINATION, Mode.CIRCUIT));
    return new Connection(traffic, false, elements.stream().map(ElementRow::element).toList());
  }

  private ElementRow element(Part part, Mode mode) {
    boolean open = mode == Mode.PACKET && part != Part.INTERNATIONAL;
    Set<Device> fixed = devices(Facility.DEVICES, Set.of());
    return new ElementRow(
        part,
        mode == Mode.CIRCUIT ? null : mode,
        null,
        open ? 1 : dice.between(1, Planner.maxNodes(part) + (dice.percent(20) ? 1 : 0)),
        open ? 1 : dice.between(1, Planner.MAX_LINKS + (dice.percent(20) ? 1 : 0)),
        null,
        null,
        dice.percent(8),
        dice.percent(40) ? transmission() : null,
        dice.uses(Facility.SATELLITE, 15),
        devices(Facility.DEVICE_CONTROL, fixed),
        fixed);
  }
}
