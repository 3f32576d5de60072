package org.isdntck.api.e164;

import org.jspecify.annotations.Nullable;

/** Builds a {@link NumberingPlan.Destination}. A field that is not set is left out. */
public final class DestinationBuilder {
  private final String ndc;
  private final int subscriberDigits;
  private NumberingPlan.@Nullable Structure structure;
  private @Nullable String network;
  private @Nullable String area;
  private @Nullable String treatment;
  private @Nullable String countryCode;

  /** Starts with what has no default. */
  public DestinationBuilder(String ndc, int subscriberDigits) {
    this.ndc = ndc;
    this.subscriberDigits = subscriberDigits;
  }

  /** Sets {@link NumberingPlan.Destination#structure()}. */
  public DestinationBuilder structure(NumberingPlan.@Nullable Structure value) {
    structure = value;
    return this;
  }

  /** Sets {@link NumberingPlan.Destination#network()}. */
  public DestinationBuilder network(@Nullable String value) {
    network = value;
    return this;
  }

  /** Sets {@link NumberingPlan.Destination#area()}. */
  public DestinationBuilder area(@Nullable String value) {
    area = value;
    return this;
  }

  /** Sets {@link NumberingPlan.Destination#treatment()}. */
  public DestinationBuilder treatment(@Nullable String value) {
    treatment = value;
    return this;
  }

  /** Sets {@link NumberingPlan.Destination#countryCode()}. */
  public DestinationBuilder countryCode(@Nullable String value) {
    countryCode = value;
    return this;
  }

  /** The record, as set so far. */
  public NumberingPlan.Destination build() {
    return new NumberingPlan.Destination(
        ndc, subscriberDigits, structure, network, area, treatment, countryCode);
  }
}
