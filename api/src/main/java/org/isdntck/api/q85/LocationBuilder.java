package org.isdntck.api.q85;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Provisioning.Location}. Unless set, it is free, on-net and unbarred, with
 * switched access.
 */
public final class LocationBuilder {
  private final String group;
  private final String privateNumber;
  private final String publicNumber;
  private boolean virtual;
  private final String provider;
  private final String tnrn;
  private @Nullable String translated;
  private @Nullable String alternate;
  private boolean dedicated;
  private boolean busy;
  private @Nullable String subgroup;
  private Set<Provisioning.CallKind> barred = Set.of();
  private boolean incomingBarred;

  /** Starts with what has no default. */
  public LocationBuilder(
      String group, String privateNumber, String publicNumber, String provider, String tnrn) {
    this.group = group;
    this.privateNumber = privateNumber;
    this.publicNumber = publicNumber;
    this.provider = provider;
    this.tnrn = tnrn;
  }

  /** Sets {@link Provisioning.Location#virtual()}. */
  public LocationBuilder virtual(boolean value) {
    virtual = value;
    return this;
  }

  /** Sets {@link Provisioning.Location#translated()}. */
  public LocationBuilder translated(@Nullable String value) {
    translated = value;
    return this;
  }

  /** Sets {@link Provisioning.Location#alternate()}. */
  public LocationBuilder alternate(@Nullable String value) {
    alternate = value;
    return this;
  }

  /** Sets {@link Provisioning.Location#dedicated()}. */
  public LocationBuilder dedicated(boolean value) {
    dedicated = value;
    return this;
  }

  /** Sets {@link Provisioning.Location#busy()}. */
  public LocationBuilder busy(boolean value) {
    busy = value;
    return this;
  }

  /** Sets {@link Provisioning.Location#subgroup()}. */
  public LocationBuilder subgroup(@Nullable String value) {
    subgroup = value;
    return this;
  }

  /** Sets {@link Provisioning.Location#barred()}. */
  public LocationBuilder barred(Provisioning.CallKind... values) {
    barred = Collections.unmodifiableSet(new TreeSet<>(List.of(values)));
    return this;
  }

  /** Sets {@link Provisioning.Location#incomingBarred()}. */
  public LocationBuilder incomingBarred(boolean value) {
    incomingBarred = value;
    return this;
  }

  /** The record, as set so far. */
  public Provisioning.Location build() {
    return new Provisioning.Location(
        group,
        privateNumber,
        publicNumber,
        virtual,
        provider,
        tnrn,
        translated,
        alternate,
        dedicated,
        busy,
        subgroup,
        barred,
        incomingBarred);
  }
}
