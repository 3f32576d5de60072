package org.isdntck.api;

import java.util.Arrays;
import java.util.Set;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.q85.Mechanism;

/**
 * What a product implements.
 *
 * @param roles the roles to test
 * @param exchanges the kinds of exchange that the routing role can be
 * @param services the basic services that it carries
 * @param supplementary the supplementary services that it offers
 * @param facilities its other abilities
 * @param mechanisms its GVNS call processing mechanisms
 * @param options the ids of the option-level requirements that it meets
 * @param alwaysOn those of the options that cannot be turned off
 */
public record Claims(
    @Defaulted Set<Role> roles,
    @Defaulted Set<ExchangeKind> exchanges,
    @Defaulted Set<Service> services,
    @Defaulted Set<Supplementary> supplementary,
    @Defaulted Set<Facility> facilities,
    @Defaulted Set<Mechanism> mechanisms,
    @Defaulted Set<String> options,
    @Defaulted Set<String> alwaysOn) {
  /** Claims these roles and nothing else. */
  public static Claims of(Role... roles) {
    return new Claims(
        setOf(roles), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of());
  }

  /** Returns these claims with the given kinds of exchange. */
  public Claims withExchanges(ExchangeKind... kinds) {
    return new Claims(
        roles, setOf(kinds), services, supplementary, facilities, mechanisms, options, alwaysOn);
  }

  /** Returns these claims with the given basic services. */
  public Claims withServices(Service... basic) {
    return new Claims(
        roles, exchanges, setOf(basic), supplementary, facilities, mechanisms, options, alwaysOn);
  }

  /** Returns these claims with the given supplementary services. */
  public Claims withSupplementary(Supplementary... offered) {
    return new Claims(
        roles, exchanges, services, setOf(offered), facilities, mechanisms, options, alwaysOn);
  }

  /** Returns these claims with the given facilities. */
  public Claims withFacilities(Facility... present) {
    return new Claims(
        roles, exchanges, services, supplementary, setOf(present), mechanisms, options, alwaysOn);
  }

  /** Returns these claims with the given GVNS mechanisms. */
  public Claims withMechanisms(Mechanism... types) {
    return new Claims(
        roles, exchanges, services, supplementary, facilities, setOf(types), options, alwaysOn);
  }

  /** Returns these claims with the given options, by requirement id. */
  public Claims withOptions(String... ids) {
    return new Claims(
        roles, exchanges, services, supplementary, facilities, mechanisms, setOf(ids), alwaysOn);
  }

  /** Returns these claims with the given options stated to be always on. */
  public Claims withAlwaysOn(String... ids) {
    return new Claims(
        roles, exchanges, services, supplementary, facilities, mechanisms, options, setOf(ids));
  }

  private static <T> Set<T> setOf(T[] items) {
    return Set.copyOf(Arrays.asList(items));
  }
}
