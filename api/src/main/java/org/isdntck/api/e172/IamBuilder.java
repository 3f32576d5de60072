package org.isdntck.api.e172;

import org.jspecify.annotations.Nullable;

/** Builds an {@link Iam}. A parameter that is not set is left out. */
public final class IamBuilder {
  private @Nullable String called;
  private @Nullable AddressPlan plan;
  private boolean national;
  private @Nullable String calling;
  private @Nullable Category category;
  private @Nullable Tmr tmr;
  private @Nullable Bearer usi;
  private @Nullable Preference preference;
  private @Nullable Integer satellites;
  private @Nullable Boolean echoControl;
  private @Nullable Integer links;

  /** Starts with what has no default. */
  public IamBuilder() {}

  /** Sets {@link Iam#called()}. */
  public IamBuilder called(@Nullable String value) {
    called = value;
    return this;
  }

  /** Sets {@link Iam#plan()}. */
  public IamBuilder plan(@Nullable AddressPlan value) {
    plan = value;
    return this;
  }

  /** Sets {@link Iam#national()}. */
  public IamBuilder national(boolean value) {
    national = value;
    return this;
  }

  /** Sets {@link Iam#calling()}. */
  public IamBuilder calling(@Nullable String value) {
    calling = value;
    return this;
  }

  /** Sets {@link Iam#category()}. */
  public IamBuilder category(@Nullable Category value) {
    category = value;
    return this;
  }

  /** Sets {@link Iam#tmr()}. */
  public IamBuilder tmr(@Nullable Tmr value) {
    tmr = value;
    return this;
  }

  /** Sets {@link Iam#usi()}. */
  public IamBuilder usi(@Nullable Bearer value) {
    usi = value;
    return this;
  }

  /** Sets {@link Iam#preference()}. */
  public IamBuilder preference(@Nullable Preference value) {
    preference = value;
    return this;
  }

  /** Sets {@link Iam#satellites()}. */
  public IamBuilder satellites(@Nullable Integer value) {
    satellites = value;
    return this;
  }

  /** Sets {@link Iam#echoControl()}. */
  public IamBuilder echoControl(@Nullable Boolean value) {
    echoControl = value;
    return this;
  }

  /** Sets {@link Iam#links()}. */
  public IamBuilder links(@Nullable Integer value) {
    links = value;
    return this;
  }

  /** The record, as set so far. */
  public Iam build() {
    return new Iam(
        called,
        plan,
        national,
        calling,
        category,
        tmr,
        usi,
        preference,
        satellites,
        echoControl,
        links);
  }
}
