package org.isdntck.live;

import java.util.List;
import org.isdntck.live.sip.Packet;

/** Where calls are placed: on the wire, or in the capture of an earlier run. */
interface CallSource {
  /**
   * Places a call, and returns the messages from its INVITE on. They go at least as far as its
   * clearing.
   */
  List<Packet> place(CallPlan plan);

  /** Clears the calls that were left ringing. */
  default void clearHeld() {}

  default void interrupt() {}

  default void close() {}

  /** Lets time pass before the next call. */
  default void pause(long millis) {}

  NewLegs newLegs();
}
