package org.isdntck.api.q85;

import java.util.List;
import java.util.Map;
import org.isdntck.api.Defaulted;

/** The GVNS functional entities that a product claims. */
public interface GvnsRole {
  /**
   * Loads the service data. Called once in a scenario, before its first flow. Returns false if it
   * refuses the data.
   */
  boolean provision(Provisioning provisioning);

  /** Hands one flow to the entity that it is addressed to, and returns what that entity sends. */
  Reaction receive(Flow flow);

  /**
   * All that an entity does on one flow.
   *
   * @param flows the flows that it sends, in order; there may be none
   * @param callRecord from FE1: its record of this call as it now stands, with any fields
   */
  record Reaction(List<Flow> flows, @Defaulted Map<String, String> callRecord) {}
}
