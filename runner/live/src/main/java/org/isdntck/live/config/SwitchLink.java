package org.isdntck.live.config;

import java.util.List;

/**
 * What differs from one switch to the next.
 *
 * @param switchAddress the switch's IP address; the suite sends to no other
 * @param switchPort its SIP port
 * @param ourAddress the IP address of this machine that the suite listens on
 * @param nationalPort our port for calls that come in on a national ISUP trunk
 * @param internationalPort our port for calls that come in from abroad
 * @param pstnPort our port for calls that come in without ISUP
 * @param transport udp or tcp, on every trunk
 * @param busy how a trunk is made busy: refusal if the switch tries the next trunk after one, or
 *     held for a ringing call that holds the trunk's only circuit
 * @param outOfOrder how a trunk is put out of order: refusal, silence, or untested to leave those
 *     tests out
 * @param refusalStatus the SIP status of a refusal
 * @param retransmitMillis timer T1 of RFC 3261: the first wait before a message is sent again over
 *     UDP
 * @param answerMillis how long the switch may take to route or reject a call; with silence, more
 *     than it waits for all silent trunks
 * @param pauseMillis how long the switch needs to free a circuit after a call
 * @param callsPerSecond the most calls that the suite places in a second
 */
public record SwitchLink(
    String switchAddress,
    int switchPort,
    String ourAddress,
    int nationalPort,
    int internationalPort,
    int pstnPort,
    Transport transport,
    Busy busy,
    OutOfOrder outOfOrder,
    int refusalStatus,
    int retransmitMillis,
    int answerMillis,
    int pauseMillis,
    int callsPerSecond) {
  /** What SIP goes over. */
  public enum Transport {
    UDP,
    TCP
  }

  /** How a trunk is made busy. */
  public enum Busy {
    REFUSAL,
    HELD
  }

  /** How a trunk is put out of order. */
  public enum OutOfOrder {
    REFUSAL,
    SILENCE,
    UNTESTED
  }

  static final SwitchLink USUAL =
      new SwitchLink(
          "127.0.0.1",
          5060,
          "127.0.0.1",
          25060,
          25061,
          25062,
          Transport.UDP,
          Busy.REFUSAL,
          OutOfOrder.REFUSAL,
          503,
          500,
          10_000,
          10,
          50);

  public List<Integer> incomingPorts() {
    return List.of(nationalPort, internationalPort, pstnPort);
  }

  /** For a report. */
  public String describe() {
    return "calls to " + switchAddress + " port " + switchPort + " over " + transport;
  }
}
