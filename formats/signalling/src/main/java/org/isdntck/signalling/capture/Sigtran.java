package org.isdntck.signalling.capture;

import org.isdntck.signalling.isup.Octets;

/**
 * Opens the envelopes of SIGTRAN: M3UA, M2UA, M2PA and IUA. tshark would list the labels of a
 * bundle apart from its messages, so it hands over each chunk whole. The header names the protocol,
 * so the port does not matter.
 */
final class Sigtran {
  private static final int HEADER = 8;
  private static final int M3UA = 0x0101;
  private static final int IUA_REQUEST = 0x0501;
  private static final int IUA_INDICATION = 0x0502;
  private static final int IUA_UNIT_REQUEST = 0x0503;
  private static final int IUA_UNIT_INDICATION = 0x0504;
  private static final int M2UA = 0x0601;
  private static final int M2PA = 0x0b01;

  /** The sequence numbers of M2PA, and its octet of priority. */
  private static final int M2PA_LEAD = 9;

  private Sigtran() {}

  /** The length of the message that starts here; 0 if none does. It may lie past the end. */
  static int length(Octets octets) {
    return octets.length() >= HEADER
            && octets.pair(0) == 0x0100
            && octets.at(2) <= 0x0e
            && octets.pair(4) == 0
            && octets.pair(6) >= HEADER
        ? octets.pair(6)
        : 0;
  }

  static void open(Ends ends, Sighting seen, Octets message, Payloads payloads) {
    int kind = message.pair(2);
    if (kind == M2PA && message.length() > HEADER + M2PA_LEAD) {
      payloads.mtp3(seen, message.from(HEADER + M2PA_LEAD));
    }
    boolean iua =
        kind == IUA_REQUEST
            || kind == IUA_INDICATION
            || kind == IUA_UNIT_REQUEST
            || kind == IUA_UNIT_INDICATION;
    for (int at = HEADER;
        (kind == M3UA || kind == M2UA || iua) && at + 4 <= message.length();
        at += (Math.max(4, message.pair(at + 2)) + 3) & ~3) {
      Octets value = message.slice(at + 4, Math.max(0, message.pair(at + 2) - 4));
      int tag = message.pair(at);
      if (kind == M3UA && tag == 0x0210) {
        payloads.userPart(
            seen,
            (value.pair(0) << 16) | value.pair(2),
            (value.pair(4) << 16) | value.pair(6),
            value.at(9),
            value.at(8),
            value.from(12));
      } else if ((kind == M3UA && tag == 0x0002) || (kind == M2UA && tag == 0x0300)) {
        // The drafts of M3UA carry MTP3 whole, as M2UA does.
        payloads.mtp3(seen, value);
      } else if ((kind == M3UA && tag == 0x0003) || (kind == M2UA && tag == 0x0301)) {
        payloads.mtp3(seen, value.from(1));
      } else if (iua && tag == 0x000e) {
        payloads.q931(ends, seen, value);
      }
    }
  }
}
