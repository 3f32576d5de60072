package org.isdntck.api.e164;

import org.jspecify.annotations.Nullable;

/** Tells international numbers from other strings. */
public interface NumberRole {
  /** Says whether the candidate is an international number, and splits it if it can. */
  Validity validate(Candidate candidate);

  /**
   * A string that may be an international number.
   *
   * @param number the characters as signalled, country code first; none of them is a prefix or
   *     notation
   */
  record Candidate(String number) {}

  /**
   * The product's view of a candidate.
   *
   * @param valid whether it is an international number
   * @param countryCode its country code, if it is valid and the product claims splitting
   * @param nationalNumber its national (significant) number, likewise
   * @param reason why it is not valid, in any words
   */
  record Validity(
      boolean valid,
      @Nullable String countryCode,
      @Nullable String nationalNumber,
      @Nullable String reason) {
    /** A valid number and its two parts. */
    public static Validity of(String countryCode, String nationalNumber) {
      return new Validity(true, countryCode, nationalNumber, null);
    }

    /** No international number. */
    public static Validity invalid(String reason) {
      return new Validity(false, null, null, reason);
    }
  }
}
