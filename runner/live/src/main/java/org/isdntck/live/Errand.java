package org.isdntck.live;

import java.util.Map;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.legs.Invitation;

/** A request as a call, and what the switch did with that call as the answer. */
interface Errand {
  CallPlan plan();

  Record arrived(Arrival arrival);

  Record rejected(Rejection rejection);

  /** Whether a switch that was short of some resource could have done this too. */
  default boolean mayBeChance(Observation seen) {
    return seen.rejection() != null;
  }

  /** The call, as a failure gives it. */
  default String sent(SwitchConfig config) {
    Invitation call = plan().invitation();
    return config.nameOf(call.fromPort())
        + " calls "
        + call.called()
        + (call.calling() == null ? "" : " as " + call.calling())
        + (call.clearMode() ? ", at 64 kbit/s" : "");
  }

  /** What stands on the wire for each name in the request. */
  default Map<String, String> standIns() {
    return Map.of();
  }
}
