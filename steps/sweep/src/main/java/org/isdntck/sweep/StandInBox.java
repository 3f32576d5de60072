package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Flows;

/** Reference entities in the place of the product's, to find the flows that could reach those. */
final class StandInBox {
  private final GvnsRole entities;
  private final Set<Party> inside;
  private final List<Flow> trace = new ArrayList<>();

  StandInBox(Checker checker, Provisioning data, Set<Party> inside) {
    this.entities = checker.standIn();
    this.inside = inside;
    entities.provision(data);
  }

  /** Every flow of a call that is answered. */
  static List<Flow> wholeCall(Checker checker, Provisioning data, Flow setup, List<String> codes) {
    StandInBox all = new StandInBox(checker, data, EnumSet.range(Party.FE1, Party.FE4));
    Iterator<String> code = codes.iterator();
    all.hand(setup);
    for (int next = 0; next < all.trace.size(); next++) {
      Flows.userReply(all.trace.get(next), code).ifPresent(all::hand);
    }
    return all.trace;
  }

  void hand(Flow flow) {
    trace.add(flow);
    if (inside.contains(flow.to())) {
      entities.receive(flow).flows().forEach(this::hand);
    }
  }

  List<Flow> trace() {
    return trace;
  }
}
