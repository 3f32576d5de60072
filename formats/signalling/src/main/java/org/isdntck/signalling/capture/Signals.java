package org.isdntck.signalling.capture;

import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/** Hears what a capture holds, in the order of its frames. */
public interface Signals {
  String SETUP = "SETUP";
  String INFORMATION = "INFORMATION";

  /** Stands for ALERTING and CONNECT too, since each says that the number is complete. */
  String PROCEEDING = "CALL PROCEEDING";

  /** An ISUP message over MTP or SIGTRAN. */
  void isup(Hop hop, IsupMessage message);

  /**
   * A SIP message, with the ISUP message in its body if it has one. It is not {@code whole} if its
   * body could not be read.
   */
  void sip(Hop hop, SipMessage head, @Nullable IsupMessage message, boolean whole);

  /** A Q.931 message that carries digits, closes the number or ends a call. */
  void access(Hop hop, String type, InformationElements elements);

  /** Signalling that may belong to a call, and cannot be judged. */
  void skipped(Sighting seen, String why);

  /** Says that a message which was skipped is the start of a call. */
  default void unreadCall() {}
}
