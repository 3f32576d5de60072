package org.isdntck.inputs.capture;

import org.isdntck.core.isup.IsupMessage;
import org.jspecify.annotations.Nullable;

/** Hears what a capture holds, in the order of its frames. */
public interface Signals {
  /** An ISUP message over MTP or SIGTRAN. */
  void isup(Hop hop, IsupMessage message);

  /** A SIP message, with the ISUP message in its body if it has one. */
  void sip(Hop hop, SipHead head, @Nullable IsupMessage message);

  /** A Q.931 SETUP. */
  void setup(Hop hop, InformationElements elements);

  /** Signalling that may belong to a call, and cannot be judged. */
  void skipped(Sighting seen, String why);
}
