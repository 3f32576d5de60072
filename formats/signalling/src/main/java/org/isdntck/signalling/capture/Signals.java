package org.isdntck.signalling.capture;

import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/** Hears what a capture holds, in the order of its frames. */
public interface Signals {
  /** An ISUP message over MTP or SIGTRAN. */
  void isup(Hop hop, IsupMessage message);

  /** A SIP message, with the ISUP message in its body if it has one. */
  void sip(Hop hop, SipMessage head, @Nullable IsupMessage message);

  /** A Q.931 SETUP. */
  void setup(Hop hop, InformationElements elements);

  /** Signalling that may belong to a call, and cannot be judged. */
  void skipped(Sighting seen, String why);
}
