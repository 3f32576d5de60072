package org.isdntck.sweep;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.e172.Supplementary.CCBS;
import static org.isdntck.api.e172.Supplementary.CONNECTED_LINE;
import static org.isdntck.api.e172.Supplementary.CUG;
import static org.isdntck.api.e172.Supplementary.REVERSE_CHARGING;
import static org.isdntck.api.e172.Supplementary.USER_TO_USER;
import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;
import static org.isdntck.core.copy.SetupCopy.copy;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.OriginatingRole.Setup;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Defaults;

/** Set-ups by an exchange's own subscribers. */
final class Setups extends Domain<Setup, Decision> {
  /** None, each alone, and a strong one at each place among weak ones. */
  private static final List<List<Supplementary>> SUPPLEMENTARY =
      Digits.joined(
          Stream.of(Supplementary.values()).map(List::of).toList(),
          List.of(
              List.of(),
              List.of(CONNECTED_LINE, USER_TO_USER),
              List.of(USER_TO_USER, CONNECTED_LINE, CCBS),
              List.of(REVERSE_CHARGING, CONNECTED_LINE),
              List.of(CONNECTED_LINE, CUG),
              List.of(CONNECTED_LINE, USER_TO_USER, CUG, REVERSE_CHARGING)));

  Setups(Set<String> claims, Checker checker) {
    super(Operations.ORIGINATE, new Budget(100, 560, 60), claims, checker);
    Exchanges.fill(pools, claims);
    pools
        .from(Setup.class, "called", (setup, same) -> Exchanges.CALLED)
        .from(Setup.class, "calling", (setup, same) -> Exchanges.CALLING)
        .from(Setup.class, "supplementary", (setup, same) -> SUPPLEMENTARY)
        .from(
            Setup.class,
            "barredServices",
            (setup, same) -> contracts(requireNonNullElse(setup.service(), Service.PACKET_D)))
        .of(Setup.class, "linkAddress", 0, 16, 32);
  }

  /**
   * To bar a bearer may bar the teleservices on it, so the widest contract that serves keeps the
   * bearers.
   */
  private static List<Set<Service>> contracts(Service asked) {
    return List.of(
        Set.of(),
        Set.of(asked),
        EnumSet.complementOf(
            EnumSet.of(asked, Service.SPEECH, Service.AUDIO, Service.UNRESTRICTED_64K)),
        EnumSet.allOf(Service.class));
  }

  @Override
  public String name() {
    return "originate";
  }

  @Override
  Set<String> decisive() {
    return Exchanges.DECISIVE;
  }

  @Override
  List<Setup> seeds() {
    return Stream.of(Service.values())
        .flatMap(
            service ->
                Stream.of(true, false)
                    .map(
                        abroad -> {
                          Exchange exchange =
                              Routes.each(
                                  Exchanges.plain(
                                      ExchangeKind.ORIGIN,
                                      service == Service.PACKET_B || service == Service.PACKET_D),
                                  route -> copy(route).international(abroad).build());
                          return new Setup(
                              AlwaysOn.originating(exchange, claims),
                              service,
                              null,
                              Defaults.CALLED,
                              Defaults.CALLING,
                              List.of(),
                              Category.ORDINARY,
                              false,
                              Set.of());
                        }))
        .toList();
  }

  @Override
  List<Setup> calls(Setup world, Random dice) {
    return Stream.of(Service.values())
        .map(
            service -> {
              Setup plain =
                  copy(world)
                      .service(service)
                      .linkAddress(null)
                      .supplementary(List.of())
                      .cugOutgoingAccess(false)
                      .barredServices(Set.of())
                      .category(Dice.pick(dice, List.of(Category.values())))
                      .build();
              Setup varied =
                  copy(plain)
                      .supplementary(Dice.pick(dice, SUPPLEMENTARY))
                      .cugOutgoingAccess(Dice.oneIn(dice, 3))
                      .build();
              return dice.nextBoolean() && canAskFor(varied) ? varied : plain;
            })
        .toList();
  }

  @Override
  List<Setup> callsToStartFrom(Setup world, Random dice) {
    return List.of(world);
  }

  @Override
  List<Setup> moves(Setup setup) {
    Setup addressed =
        copy(setup).exchange(copy(setup.exchange()).packetLinkAddress(16).build()).build();
    return Digits.joined(
        Exchanges.overflowing(setup.exchange()).stream()
            .map(other -> copy(setup).exchange(other).build())
            .toList(),
        List.of(
            copy(addressed).linkAddress(0).build(),
            copy(addressed).linkAddress(16).build(),
            copy(addressed).linkAddress(16).service(null).build()));
  }

  @Override
  boolean isPossible(Setup setup) {
    Exchange exchange = setup.exchange();
    boolean timeless =
        exchange.translations().isEmpty()
            && exchange.routes().stream().allMatch(route -> route.period() == null);
    return exchange.kind() == ExchangeKind.ORIGIN
        && timeless
        && namesOneService(setup)
        && Exchanges.isPossible(exchange)
        && AlwaysOn.originating(exchange, claims).equals(exchange);
  }

  /**
   * A PSTN line has no D channel, and only circuit-mode ISDN calls have the supplementary services
   * of Annex A.
   */
  private static boolean namesOneService(Setup setup) {
    Service service = setup.service();
    Integer address = setup.linkAddress();
    boolean plain = setup.supplementary().isEmpty() && !setup.cugOutgoingAccess();
    if (address != null && address != 0) {
      return plain
          && address.equals(setup.exchange().packetLinkAddress())
          && (service == null || service == Service.PACKET_D);
    }
    boolean circuitIsdn =
        service != null
            && !service.name().startsWith("PSTN")
            && !service.name().startsWith("PACKET");
    return circuitIsdn
        ? address == null || setup.exchange().packetLinkAddress() != null
        : service != null && plain && address == null;
  }
}
