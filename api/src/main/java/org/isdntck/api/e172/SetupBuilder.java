package org.isdntck.api.e172;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link OriginatingRole.Setup}. Unless set, the caller is an ordinary one who asks for no
 * supplementary service.
 */
public final class SetupBuilder {
  private final Exchange exchange;
  private @Nullable Service service;
  private @Nullable Integer linkAddress;
  private final String called;
  private final String calling;
  private List<Supplementary> supplementary = List.of();
  private Category category = Category.ORDINARY;
  private boolean cugOutgoingAccess;
  private Set<Service> barredServices = Set.of();

  /** Starts with what has no default. */
  public SetupBuilder(Exchange exchange, String called, String calling) {
    this.exchange = exchange;
    this.called = called;
    this.calling = calling;
  }

  /** Sets {@link OriginatingRole.Setup#service()}. */
  public SetupBuilder service(@Nullable Service value) {
    service = value;
    return this;
  }

  /** Sets {@link OriginatingRole.Setup#linkAddress()}. */
  public SetupBuilder linkAddress(@Nullable Integer value) {
    linkAddress = value;
    return this;
  }

  /** Sets {@link OriginatingRole.Setup#supplementary()}. */
  public SetupBuilder supplementary(Supplementary... values) {
    supplementary = List.of(values);
    return this;
  }

  /** Sets {@link OriginatingRole.Setup#category()}. */
  public SetupBuilder category(Category value) {
    category = value;
    return this;
  }

  /** Sets {@link OriginatingRole.Setup#cugOutgoingAccess()}. */
  public SetupBuilder cugOutgoingAccess(boolean value) {
    cugOutgoingAccess = value;
    return this;
  }

  /** Sets {@link OriginatingRole.Setup#barredServices()}. */
  public SetupBuilder barredServices(Service... values) {
    barredServices = Collections.unmodifiableSet(new TreeSet<>(List.of(values)));
    return this;
  }

  /** The record, as set so far. */
  public OriginatingRole.Setup build() {
    return new OriginatingRole.Setup(
        exchange,
        service,
        linkAddress,
        called,
        calling,
        supplementary,
        category,
        cugOutgoingAccess,
        barredServices);
  }
}
