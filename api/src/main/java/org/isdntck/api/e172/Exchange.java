package org.isdntck.api.e172;

import java.util.List;
import java.util.Set;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * An exchange and its provisioning.
 *
 * @param name its name
 * @param kind its place in the connection
 * @param countryCode the code of its country, for national numbers
 * @param routes its outgoing routes; it may try them in any order
 * @param settings the behaviours that are turned on
 * @param maxLinks the most links that a connection may have when it leaves
 * @param maxSatellites the most satellite hops that it may then have
 * @param blockedPrefixes the first digits of the international numbers that a network management
 *     control blocks
 * @param translations numbers, such as freephone, that stand for others; a number is translated
 *     once
 * @param packetLinkAddress the link-level address that marks packet mode on the D channel; such a
 *     call goes to a route with a packet handler
 */
public record Exchange(
    String name,
    ExchangeKind kind,
    @Nullable String countryCode,
    List<Route> routes,
    @Defaulted Set<Setting> settings,
    @Nullable Integer maxLinks,
    @Nullable Integer maxSatellites,
    @Defaulted List<String> blockedPrefixes,
    @Defaulted List<Translation> translations,
    @Nullable Integer packetLinkAddress) {
  /** A behaviour that the text leaves to the operator. */
  public enum Setting {
    /** Table 6 note 1: use national ISDN signalling in place of rejecting. */
    NATIONAL_ISDN_FALLBACK,
    /** The note to A.1: telematic teleservices interwork with dedicated networks. */
    DEDICATED_INTERWORKING,
    /**
     * Table 4 notes 5 and 6: set the TMR from the USI, and send packet calls to a packet handler.
     */
    USI_ANALYSIS,
    /** Annex B example 4: take echo control and ADPCM out for 3.1 kHz audio. */
    CLEAR_AUDIO
  }

  /**
   * A number that stands for another during a period.
   *
   * @param called the number as called
   * @param period when the translation holds
   * @param number the number to route on and send
   */
  public record Translation(String called, Period period, String number) {}
}
