package org.isdntck.live.config;

import static org.isdntck.core.copy.ExchangeCopy.copy;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Defaulted;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeBuilder;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Route;

/**
 * The test configuration of a switch.
 *
 * @param format the version of this format
 * @param product the switch under test
 * @param claims what it is tested for
 * @param profiles the profiles that it is to meet
 * @param link how the suite and the switch reach each other
 * @param trunks the switch's outgoing trunks, all of which lead to the suite
 * @param numbers the numbers that the suite dials, each with its route list
 * @param lines its subscribers' lines, which lead to the suite too
 */
public record SwitchConfig(
    int format,
    Product product,
    Claims claims,
    @Defaulted List<String> profiles,
    SwitchLink link,
    List<Trunk> trunks,
    List<RouteList> numbers,
    @Defaulted List<SubscriberLine> lines) {
  public static final int FORMAT = 2;

  /**
   * One number.
   *
   * @param number the whole number, or its first digits, in international form
   * @param trunks the ids of the trunks that lead to it, in the order of provisioning
   * @param settings the behaviours that are turned on for it
   * @param prefix whether every number that starts with these digits is meant
   */
  public record RouteList(
      String number,
      List<String> trunks,
      @Defaulted Set<Exchange.Setting> settings,
      @Defaulted boolean prefix) {}

  /** Whether it has no ISUP anywhere. */
  public boolean isPlain() {
    return link.nationalPort() == null
        && link.internationalPort() == null
        && trunks.stream().noneMatch(Trunk::carriesIsup);
  }

  /** The roles that its trunks and lines can show. */
  public Set<Role> roles() {
    Set<Role> roles = EnumSet.of(Role.ROUTING);
    if (numbers.stream().anyMatch(RouteList::prefix)) {
      roles.add(Role.NUMBER);
    }
    for (SubscriberLine line : lines) {
      roles.addAll(
          line.area() == null
              ? Set.of(Role.ADDRESSING)
              : line.service() == null
                  ? Set.of(Role.DIALLING, Role.IDENTITY)
                  : Set.of(Role.ORIGINATING));
    }
    return roles;
  }

  /** All the ports that the suite listens on. */
  public List<Integer> ourPorts() {
    return Stream.of(
            Stream.of(SwitchLink.Entrance.values())
                .flatMap(entrance -> link.port(entrance).stream()),
            trunks.stream().map(Trunk::port),
            lines.stream().map(SubscriberLine::port))
        .flatMap(ports -> ports)
        .toList();
  }

  /** What lies behind one of our ports, for a message. */
  public String nameOf(int port) {
    return trunkAt(port)
        .map(trunk -> "trunk " + trunk.id())
        .or(() -> lineAt(port).map(line -> "line " + line.id()))
        .orElse("port " + port);
  }

  public Optional<SubscriberLine> lineAt(int port) {
    return lines.stream().filter(line -> line.port() == port).findFirst();
  }

  public Optional<SubscriberLine> line(SubscriberLine.Kind kind) {
    return lines.stream().filter(line -> line.kind().equals(kind)).findFirst();
  }

  /** The route lists of single numbers. */
  public List<RouteList> wholeNumbers() {
    return numbers.stream().filter(list -> !list.prefix()).toList();
  }

  /** The route list that a call to this number is to follow. */
  public Optional<RouteList> listFor(String number) {
    return numbers.stream()
        .filter(
            list -> list.prefix() ? number.startsWith(list.number()) : number.equals(list.number()))
        .findFirst();
  }

  public Trunk trunk(String id) {
    return trunks.stream().filter(trunk -> trunk.id().equals(id)).findFirst().orElseThrow();
  }

  public Optional<Trunk> trunkAt(int port) {
    return trunks.stream().filter(trunk -> trunk.port() == port).findFirst();
  }

  /** The number that leads to this trunk alone. */
  public Optional<RouteList> ownNumber(String trunk) {
    return wholeNumbers().stream()
        .filter(list -> list.trunks().equals(List.of(trunk)) && list.settings().isEmpty())
        .findFirst();
  }

  /** A route list as a request of the routing role would give it, with every trunk free. */
  public Exchange exchange(RouteList list) {
    List<Route> routes = list.trunks().stream().map(id -> trunk(id).route(list.number())).toList();
    return copy(new ExchangeBuilder("A", ExchangeKind.TRANSIT_OUT).build())
        .routes(routes)
        .settings(list.settings())
        .build();
  }

  public SwitchConfig withProduct(Product named, Claims claimed) {
    return new SwitchConfig(format, named, claimed, profiles, link, trunks, numbers, lines);
  }
}
