package org.isdntck.signalling.capture;

/**
 * One message's way between two parties.
 *
 * @param circuit the CIC, the Call-ID or the call reference
 * @param network the network indicator of MTP; -1 where there is none
 */
public record Hop(Sighting seen, Link link, String from, String to, String circuit, int network) {
  /** What carries the call. */
  public enum Link {
    MTP,
    SIP,
    ACCESS
  }

  /** Network indicators 0 and 1. */
  public boolean isInInternationalNetwork() {
    return network == 0 || network == 1;
  }

  /** The same for both directions of one leg of a call. */
  public String leg() {
    return network
        + " "
        + (from.compareTo(to) < 0 ? from + " " + to : to + " " + from)
        + " "
        + circuit;
  }
}
