package org.isdntck.live.config;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import org.isdntck.api.e172.Route;
import org.jspecify.annotations.Nullable;

/**
 * What differs from one switch to the next.
 *
 * @param switchAddress the switch's IP address; the suite sends to no other
 * @param switchPort its SIP port
 * @param ourAddress the IP address of this machine that the suite listens on
 * @param nationalPort our port for calls that come in on a national ISUP trunk; blank if no test
 *     makes one
 * @param internationalPort our port for calls that come in from abroad; blank if no test makes one
 * @param pstnPort our port for calls that come in without ISUP; blank if no test makes one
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
 * @param outOfOrderStatus the SIP status with which a trunk that is out of order refuses, if it is
 *     not the refusal status
 * @param waitSeconds how long to wait for the trunks to come up, if the switch pings them first
 * @param mediaPort the port that our SDP names, if not 49170; nothing listens on it
 */
public record SwitchLink(
    String switchAddress,
    int switchPort,
    String ourAddress,
    @Nullable Integer nationalPort,
    @Nullable Integer internationalPort,
    @Nullable Integer pstnPort,
    Transport transport,
    Busy busy,
    OutOfOrder outOfOrder,
    int refusalStatus,
    int retransmitMillis,
    int answerMillis,
    int pauseMillis,
    int callsPerSecond,
    @Nullable Integer outOfOrderStatus,
    @Nullable Integer waitSeconds,
    @Nullable Integer mediaPort) {
  private static final int USUAL_MEDIA_PORT = 49_170;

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

  /** The ways in which a call comes in, other than from a subscriber's line. */
  public enum Entrance {
    NATIONAL,
    INTERNATIONAL,
    PSTN
  }

  static SwitchLink usual(Set<Entrance> used) {
    return new SwitchLink(
        "127.0.0.1",
        5060,
        "127.0.0.1",
        used.contains(Entrance.NATIONAL) ? 25060 : null,
        used.contains(Entrance.INTERNATIONAL) ? 25061 : null,
        used.contains(Entrance.PSTN) ? 25062 : null,
        Transport.UDP,
        Busy.REFUSAL,
        OutOfOrder.REFUSAL,
        503,
        500,
        10_000,
        10,
        50,
        null,
        0,
        USUAL_MEDIA_PORT);
  }

  public Optional<Integer> port(Entrance entrance) {
    return Optional.ofNullable(
        switch (entrance) {
          case NATIONAL -> nationalPort;
          case INTERNATIONAL -> internationalPort;
          case PSTN -> pstnPort;
        });
  }

  public int sdpPort() {
    return requireNonNullElse(mediaPort, USUAL_MEDIA_PORT);
  }

  /** The status with which a trunk in this state refuses a call. */
  public int status(Route.State state) {
    return state == Route.State.BUSY
        ? refusalStatus
        : requireNonNullElse(outOfOrderStatus, refusalStatus);
  }

  /** For a report. */
  public String describe() {
    return "calls to " + switchAddress + " port " + switchPort + " over " + transport;
  }
}
