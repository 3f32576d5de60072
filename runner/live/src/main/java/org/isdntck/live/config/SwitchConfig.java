package org.isdntck.live.config;

import static org.isdntck.core.copy.ExchangeCopy.copy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.Claims;
import org.isdntck.api.Defaulted;
import org.isdntck.api.Product;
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
 */
public record SwitchConfig(
    int format,
    Product product,
    Claims claims,
    @Defaulted List<String> profiles,
    SwitchLink link,
    List<Trunk> trunks,
    List<RouteList> numbers) {
  public static final int FORMAT = 1;

  /** London numbers that are kept for drama. Nothing else is ever dialled. */
  public static final String FICTION = "442079460";

  /** It is in no route list, so a call to it has no route. */
  public static final String UNASSIGNED = FICTION + "999";

  /**
   * One number.
   *
   * @param number the whole number, in international form
   * @param trunks the ids of the trunks that lead to it, in the order of provisioning
   * @param settings the behaviours that are turned on for it
   */
  public record RouteList(
      String number, List<String> trunks, @Defaulted Set<Exchange.Setting> settings) {}

  public static boolean isFictional(String number) {
    return number.matches(FICTION + "[0-9]{3}");
  }

  public Trunk trunk(String id) {
    return trunks.stream().filter(trunk -> trunk.id().equals(id)).findFirst().orElseThrow();
  }

  public Optional<Trunk> trunkAt(int port) {
    return trunks.stream().filter(trunk -> trunk.port() == port).findFirst();
  }

  /** The number that leads to this trunk alone. */
  public Optional<RouteList> ownNumber(String trunk) {
    return numbers.stream()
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
    return new SwitchConfig(format, named, claimed, profiles, link, trunks, numbers);
  }
}
