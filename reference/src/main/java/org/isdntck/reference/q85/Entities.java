package org.isdntck.reference.q85;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Flows;

/** FE1 to FE5, each handed the flows that are addressed to it. */
public final class Entities implements GvnsRole {
  private Map<Party, Function<Flow, Reaction>> entities = Map.of();

  @Override
  public boolean provision(Provisioning provisioning) {
    Directory directory = new Directory(provisioning);
    entities =
        Map.ofEntries(
            entry(Party.FE1, new Fe1(directory)::receive),
            entry(Party.FE2, flowsOnly(new Fe2(directory)::receive)),
            entry(Party.FE3, flowsOnly(new Fe3(directory)::receive)),
            entry(Party.FE4, flowsOnly(new Fe4(directory)::receive)),
            entry(Party.FE5, flowsOnly(new Fe5(directory)::receive)));
    return true;
  }

  private static Function<Flow, Reaction> flowsOnly(Function<Flow, List<Flow>> entity) {
    return flow -> new Reaction(entity.apply(flow), Map.of());
  }

  @Override
  public Reaction receive(Flow flow) {
    Function<Flow, Reaction> entity = entities.get(flow.to());
    if (entity == null) {
      throw new IllegalStateException("no provisioned entity is " + Flows.name(flow.to()));
    }
    return entity.apply(flow);
  }
}
