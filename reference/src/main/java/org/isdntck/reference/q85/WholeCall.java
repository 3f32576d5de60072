package org.isdntck.reference.q85;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.LocationBuilder;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;

/** Plays a call among the reference entities, with a called user who answers. */
public final class WholeCall {
  private static final String ID = "1";

  private WholeCall() {}

  /**
   * Every flow of the call. The caller gives the codes in turn when asked, and hangs up when there
   * is none left.
   */
  public static List<Flow> play(Provisioning data, String line, String digits, List<String> codes) {
    Entities entities = new Entities();
    entities.provision(data);
    Iterator<String> code = codes.iterator();
    List<Flow> trace =
        new ArrayList<>(
            List.of(
                Flow.of(
                    ID,
                    FlowType.SETUP,
                    Party.CALLER,
                    Party.FE1,
                    Map.of(Element.CLI, line, Element.DIALLED, digits))));
    for (int next = 0; next < trace.size(); next++) {
      Flow flow = trace.get(next);
      if (!Flows.isUser(flow.to())) {
        trace.addAll(entities.receive(flow).flows());
      } else {
        Flows.userReply(flow, code).ifPresent(trace::add);
      }
    }
    return trace;
  }

  /** A small customer with a site in each of two countries, for worked examples. */
  public static Provisioning example(Mechanism mechanism) {
    return Cells.bind(
        Map.of(),
        Provisioning.class,
        Map.ofEntries(
            entry("mechanism", mechanism),
            entry(
                "providers",
                List.of(
                    new Provisioning.Provider("US1", "1", "12025550100", null, false),
                    new Provisioning.Provider("GB1", "44", "442079460000", null, true))),
            entry("groups", List.of(new Provisioning.UserGroup("acme", null, null, false))),
            entry(
                "locations",
                List.of(
                    site("2001", Defaults.CALLING, "US1"), site("3001", Defaults.CALLED, "GB1")))));
  }

  private static Location site(String privateNumber, String publicNumber, String provider) {
    return new LocationBuilder("acme", privateNumber, publicNumber, provider, publicNumber)
        .dedicated(true)
        .build();
  }
}
