package org.isdntck.api.e164;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A national numbering plan.
 *
 * @param countryCode the country's code
 * @param internationalPrefix what callers dial before a country code
 * @param nationalPrefix what callers dial before an NDC, where the plan has one
 * @param bilateralDigits the digits of analysis after the country code that a bilateral agreement
 *     allows
 * @param destinations its national destination codes
 */
public record NumberingPlan(
    String countryCode,
    @Nullable String internationalPrefix,
    @Nullable String nationalPrefix,
    @Nullable Integer bilateralDigits,
    List<Destination> destinations) {
  /**
   * One national destination code. Where one NDC starts another, the longest that fits applies.
   *
   * @param ndc its digits
   * @param subscriberDigits the length of the subscriber numbers behind it
   * @param structure what it is made of
   * @param network the network that it selects
   * @param area the area that it serves
   * @param treatment a label for the route and charge of calls from abroad; different labels must
   *     be told apart
   * @param countryCode the country code that this network uses, if not the plan's
   */
  public record Destination(
      String ndc,
      int subscriberDigits,
      @Nullable Structure structure,
      @Nullable String network,
      @Nullable String area,
      @Nullable String treatment,
      @Nullable String countryCode) {}

  /** The make-up of an NDC from a destination network code (DN) and a trunk code (TC). */
  public enum Structure {
    DN,
    TC,
    DN_TC,
    TC_DN
  }
}
