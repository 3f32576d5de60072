/** FE5: transit control between two providers (6.6.2.5, actions 673 and 674). */
import { send } from "./flows.js";

/** @import { Directory } from "./directory.js" */
/** @import { Flow } from "./flows.js" */

export class TransitControl {
  #directory;
  /** @type {Set<string>} The calls that are up. */
  #calls = new Set();

  /** @param {Directory} directory */
  constructor(directory) {
    this.#directory = directory;
  }

  /**
   * @param {Flow} flow
   * @returns {Flow[]}
   */
  receive(flow) {
    if (flow.type === "inform1-req") return [this.#forward(flow)];
    // Anything else for a call that is not up has crossed its release.
    if (!this.#calls.has(flow.call)) return [];
    switch (flow.type) {
      case "inform1-resp":
        // Action 674: the result goes back as it came.
        if (flow.rejected) this.#calls.delete(flow.call);
        return [{ ...send(flow, flow.type, "fe1", flow.elements), rejected: flow.rejected }];
      case "answer":
        return [send(flow, "answer", "fe1")];
      case "release":
        this.#calls.delete(flow.call);
        return [send(flow, "release", flow.from === "fe1" ? "fe3" : "fe1")];
      default:
        return [];
    }
  }

  /**
   * Action 673: sends the call on to the terminating provider, in that provider's terms.
   * @param {Flow} request
   * @returns {Flow}
   */
  #forward(request) {
    const { tpsp, routing, group } = request.elements;
    // Note 3 to Table 6-5: the routing number may stand for the provider's identification.
    const provider = this.#directory.provider(tpsp) ?? this.#directory.providerAt(routing);
    if (!provider) return send(request, "release", "fe1");

    this.#calls.add(request.call);
    const elements = {
      ...request.elements,
      group: this.#directory.group(group)?.terminatingId ?? group,
      tpsp: provider.id,
      // 6.3.15: the next network is the terminating one, so no transit is left to ask for.
      transit: "no",
    };
    return { ...send(request, "inform1-req", "fe3", elements), network: provider.id };
  }
}
