/** FE4: service logic on the terminating side (6.6.2.4, action 661). It keeps no call state. */
import { routingElements } from "./directory.js";
import { reject, send } from "./flows.js";

/** @import { Directory } from "./directory.js" */
/** @import { Elements, Flow } from "./flows.js" */

export class TerminatingLogic {
  #directory;

  /** @param {Directory} directory */
  constructor(directory) {
    this.#directory = directory;
  }

  /**
   * @param {Flow} flow
   * @returns {Flow[]}
   */
  receive(flow) {
    if (flow.type !== "enquiry2-req" && flow.type !== "enquiry3-req") return [];
    const fromFe2 = flow.type === "enquiry2-req";
    const type = fromFe2 ? "enquiry2-resp" : "enquiry3-resp";
    const route = fromFe2 ? this.#routeDialled(flow.elements) : this.#routeArrived(flow.elements);
    return [route ? send(flow, type, flow.from, route) : reject(flow, type, flow.from)];
  }

  /**
   * Type C: translates a dialled number for FE2, before the call leaves its network (Table 6-2).
   * @param {Elements} enquiry
   * @returns {Elements | undefined} Nothing if the call is turned down.
   */
  #routeDialled({ group: groupName, dialled, code }) {
    const group = this.#directory.group(groupName);
    if (!group || !dialled) return undefined;
    // Only remote access brings a code (note to Table 6-2), so its absence is no fault.
    if (code !== undefined && code !== group.code) return undefined;
    const destination = this.#directory.translate(group, dialled);
    if (!destination || destination.location?.incomingBarred) return undefined;
    return routingElements(destination);
  }

  /**
   * Type B: translates the terminating number of a call that has reached FE3 (Table 6-3).
   * @param {Elements} enquiry
   * @returns {Elements | undefined} Nothing if the call is turned down.
   */
  #routeArrived({ group: groupName, tnrn, alternate, service }) {
    const group = this.#directory.group(groupName);
    if (!group || !tnrn) return undefined;
    if (service !== undefined && service !== this.#directory.data.serviceId) return undefined;
    const location = this.#directory.locationAt(group, tnrn);
    // A public number of no location is an off-net call, which needs no translation.
    if (!location) return this.#directory.providerServing(tnrn) ? { tnrn, alternate } : undefined;
    if (location.incomingBarred) return undefined;
    return { tnrn: location.translated ?? tnrn, alternate: location.alternate ?? alternate };
  }
}
