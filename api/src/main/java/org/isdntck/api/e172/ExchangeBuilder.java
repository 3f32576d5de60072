package org.isdntck.api.e172;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Builds an {@link Exchange}. Unless set, it has no route, setting or limit. */
public final class ExchangeBuilder {
  private final String name;
  private final ExchangeKind kind;
  private @Nullable String countryCode;
  private List<Route> routes = List.of();
  private Set<Exchange.Setting> settings = Set.of();
  private @Nullable Integer maxLinks;
  private @Nullable Integer maxSatellites;
  private List<String> blockedPrefixes = List.of();
  private List<Exchange.Translation> translations = List.of();
  private @Nullable Integer packetLinkAddress;

  /** Starts with what has no default. */
  public ExchangeBuilder(String name, ExchangeKind kind) {
    this.name = name;
    this.kind = kind;
  }

  /** Sets {@link Exchange#countryCode()}. */
  public ExchangeBuilder countryCode(@Nullable String value) {
    countryCode = value;
    return this;
  }

  /** Sets {@link Exchange#routes()}. */
  public ExchangeBuilder routes(Route... values) {
    routes = List.of(values);
    return this;
  }

  /** Sets {@link Exchange#settings()}. */
  public ExchangeBuilder settings(Exchange.Setting... values) {
    settings = Collections.unmodifiableSet(new TreeSet<>(List.of(values)));
    return this;
  }

  /** Sets {@link Exchange#maxLinks()}. */
  public ExchangeBuilder maxLinks(@Nullable Integer value) {
    maxLinks = value;
    return this;
  }

  /** Sets {@link Exchange#maxSatellites()}. */
  public ExchangeBuilder maxSatellites(@Nullable Integer value) {
    maxSatellites = value;
    return this;
  }

  /** Sets {@link Exchange#blockedPrefixes()}. */
  public ExchangeBuilder blockedPrefixes(String... values) {
    blockedPrefixes = List.of(values);
    return this;
  }

  /** Sets {@link Exchange#translations()}. */
  public ExchangeBuilder translations(Exchange.Translation... values) {
    translations = List.of(values);
    return this;
  }

  /** Sets {@link Exchange#packetLinkAddress()}. */
  public ExchangeBuilder packetLinkAddress(@Nullable Integer value) {
    packetLinkAddress = value;
    return this;
  }

  /** The record, as set so far. */
  public Exchange build() {
    return new Exchange(
        name,
        kind,
        countryCode,
        routes,
        settings,
        maxLinks,
        maxSatellites,
        blockedPrefixes,
        translations,
        packetLinkAddress);
  }
}
