/** Holds the five entities, and hands each flow to the one that it is addressed to. */
import { Directory, provisioningFault } from "./directory.js";
import { OriginatingSwitch } from "./fe1.js";
import { OriginatingLogic } from "./fe2.js";
import { TerminatingSwitch } from "./fe3.js";
import { TerminatingLogic } from "./fe4.js";
import { TransitControl } from "./fe5.js";

/** @import { Provisioning } from "./directory.js" */
/** @import { CallRecord } from "./fe1.js" */
/** @import { Flow } from "./flows.js" */

/** @param {Directory} directory */
function createEntities(directory) {
  return {
    fe1: new OriginatingSwitch(directory),
    fe2: new OriginatingLogic(directory),
    fe3: new TerminatingSwitch(directory),
    fe4: new TerminatingLogic(directory),
    fe5: new TransitControl(directory),
  };
}

export class Network {
  /** @type {ReturnType<typeof createEntities> | undefined} */
  #entities;

  /** Forgets all calls and all customers. */
  reset() {
    this.#entities = undefined;
  }

  /**
   * @param {Provisioning} provisioning
   * @returns {boolean} Whether it was loaded.
   */
  provision(provisioning) {
    const fault = provisioningFault(provisioning);
    if (fault) {
      console.error(`Provisioning refused: ${fault}`);
      return false;
    }
    this.#entities = createEntities(new Directory(provisioning));
    return true;
  }

  /**
   * Returns what the entity sends. Carrying those flows on is the job of whoever calls this.
   * @param {Omit<Flow, "elements"> & Partial<Flow>} received
   * @returns {{flows: Flow[], callRecord?: CallRecord}}
   */
  receive(received) {
    if (!this.#entities) throw new Error("No provisioning is loaded");
    const { to, call } = received;
    if (to === "caller" || to === "called") throw new Error(`${to} is a user, not an entity`);
    const flows = this.#entities[to].receive({ elements: {}, ...received });
    return to === "fe1" ? { flows, callRecord: this.#entities.fe1.recordOf(call) } : { flows };
  }
}
