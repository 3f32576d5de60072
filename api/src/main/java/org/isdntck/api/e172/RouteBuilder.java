package org.isdntck.api.e172;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Route}. Unless set, it is a free, national, 32-channel ISUP route with no prefix
 * and no device.
 */
public final class RouteBuilder {
  private final String id;
  private final String to;
  private List<String> prefixes = List.of();
  private @Nullable AddressPlan plan;
  private Signalling signalling = Signalling.ISUP;
  private Route.State state = Route.State.FREE;
  private boolean international;
  private Transmission transmission = Transmission.PCM32;
  private boolean satellite;
  private Set<Device> removable = Set.of();
  private Set<Device> fixed = Set.of();
  private boolean conveysBearer;
  private boolean supportsService;
  private boolean devicesOnward;
  private Set<UnitFunction> functions = Set.of();
  private List<String> barredCallers = List.of();
  private List<String> barredIncoming = List.of();
  private boolean skipped;
  private @Nullable Period period;

  /** Starts with what has no default. */
  public RouteBuilder(String id, String to) {
    this.id = id;
    this.to = to;
  }

  /** Sets {@link Route#prefixes()}. */
  public RouteBuilder prefixes(String... values) {
    prefixes = List.of(values);
    return this;
  }

  /** Sets {@link Route#plan()}. */
  public RouteBuilder plan(@Nullable AddressPlan value) {
    plan = value;
    return this;
  }

  /** Sets {@link Route#signalling()}. */
  public RouteBuilder signalling(Signalling value) {
    signalling = value;
    return this;
  }

  /** Sets {@link Route#state()}. */
  public RouteBuilder state(Route.State value) {
    state = value;
    return this;
  }

  /** Sets {@link Route#international()}. */
  public RouteBuilder international(boolean value) {
    international = value;
    return this;
  }

  /** Sets {@link Route#transmission()}. */
  public RouteBuilder transmission(Transmission value) {
    transmission = value;
    return this;
  }

  /** Sets {@link Route#satellite()}. */
  public RouteBuilder satellite(boolean value) {
    satellite = value;
    return this;
  }

  /** Sets {@link Route#removable()}. */
  public RouteBuilder removable(Device... values) {
    removable = Collections.unmodifiableSet(new TreeSet<>(List.of(values)));
    return this;
  }

  /** Sets {@link Route#fixed()}. */
  public RouteBuilder fixed(Device... values) {
    fixed = Collections.unmodifiableSet(new TreeSet<>(List.of(values)));
    return this;
  }

  /** Sets {@link Route#conveysBearer()}. */
  public RouteBuilder conveysBearer(boolean value) {
    conveysBearer = value;
    return this;
  }

  /** Sets {@link Route#supportsService()}. */
  public RouteBuilder supportsService(boolean value) {
    supportsService = value;
    return this;
  }

  /** Sets {@link Route#devicesOnward()}. */
  public RouteBuilder devicesOnward(boolean value) {
    devicesOnward = value;
    return this;
  }

  /** Sets {@link Route#functions()}. */
  public RouteBuilder functions(UnitFunction... values) {
    functions = Collections.unmodifiableSet(new TreeSet<>(List.of(values)));
    return this;
  }

  /** Sets {@link Route#barredCallers()}. */
  public RouteBuilder barredCallers(String... values) {
    barredCallers = List.of(values);
    return this;
  }

  /** Sets {@link Route#barredIncoming()}. */
  public RouteBuilder barredIncoming(String... values) {
    barredIncoming = List.of(values);
    return this;
  }

  /** Sets {@link Route#skipped()}. */
  public RouteBuilder skipped(boolean value) {
    skipped = value;
    return this;
  }

  /** Sets {@link Route#period()}. */
  public RouteBuilder period(@Nullable Period value) {
    period = value;
    return this;
  }

  /** The record, as set so far. */
  public Route build() {
    return new Route(
        id,
        to,
        prefixes,
        plan,
        signalling,
        state,
        international,
        transmission,
        satellite,
        removable,
        fixed,
        conveysBearer,
        supportsService,
        devicesOnward,
        functions,
        barredCallers,
        barredIncoming,
        skipped,
        period);
  }
}
