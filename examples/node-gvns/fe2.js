/** FE2: service logic on the originating side (6.6.2.2, actions 631 to 633). */
import { routingElements } from "./directory.js";
import { isUsable, reject, send } from "./flows.js";

/** @import { Destination, Directory, Location, Provider, UserGroup } from "./directory.js" */
/** @import { Elements, Flow } from "./flows.js" */

/** Action 622a lets a caller try again; a limit keeps codes from being guessed. */
const CODE_ATTEMPTS = 3;

/**
 * @typedef {object} Caller A caller as a member of one group.
 * @property {UserGroup} group
 * @property {Location} [location] Absent for a remote caller.
 * @property {string} [code] The code that admitted a remote caller.
 */

/**
 * An ENQUIRY 1 that cannot be answered until another entity has answered FE2.
 * @typedef {{awaits: "code", cli: string, dialled: string, attemptsLeft: number}} AwaitingCode
 * @typedef {{awaits: "fe4", group: UserGroup, dialled: string, provider: Provider}} AwaitingFe4
 */

export class OriginatingLogic {
  #directory;
  /** @type {Map<string, AwaitingCode | AwaitingFe4>} */
  #open = new Map();
  /** @type {Map<string, {cli: string, caller: Caller}>} Who may make follow-on calls, by call. */
  #admitted = new Map();

  /** @param {Directory} directory */
  constructor(directory) {
    this.#directory = directory;
  }

  /**
   * @param {Flow} flow
   * @returns {Flow[]}
   */
  receive(flow) {
    const open = this.#open.get(flow.call);
    switch (flow.type) {
      case "enquiry1-req":
        return [this.#identify(flow)];
      case "reqinfo-resp":
        return open?.awaits === "code" ? [this.#checkCode(flow, open)] : [];
      case "enquiry2-resp":
        return open?.awaits === "fe4" ? [this.#relayTranslation(flow, open)] : [];
      case "release":
        this.#open.delete(flow.call);
        this.#admitted.delete(flow.call);
        return [];
      default:
        return [];
    }
  }

  /**
   * Action 631: validates the enquiry, and finds out whose call it is.
   * @param {Flow} request
   * @returns {Flow}
   */
  #identify(request) {
    const { serviceId, remoteAccessNumber } = this.#directory.data;
    const { cli, dialled, service = serviceId } = request.elements;
    if (!cli || !dialled || service !== serviceId) return this.#reject(request);

    const memberships = this.#directory.locationsOfLine(cli).flatMap((location) => {
      const group = this.#directory.group(location.group);
      return group ? [{ group, location }] : [];
    });
    if (memberships.length > 0) {
      // 6.5 does not say how a line in several groups picks one. The number decides if it can.
      const knowsNumber = memberships.find(
        ({ group }) => this.#directory.translate(group, dialled)?.location,
      );
      return this.#screen(request, knowsNumber ?? memberships[0], dialled);
    }

    // Table 6-1 has no mark for remote access, but FE1 lets no other stranger get this far.
    if (!remoteAccessNumber) return this.#reject(request);
    const admitted = this.#admitted.get(request.call);
    if (admitted?.cli === cli) return this.#screen(request, admitted.caller, dialled);
    const codeless = this.#directory.codelessGroup();
    if (codeless) return this.#screen(request, { group: codeless }, dialled);
    if (!this.#directory.remoteAccessTakesCode()) return this.#reject(request);
    return this.#askForCode(request, { awaits: "code", cli, dialled, attemptsLeft: CODE_ATTEMPTS });
  }

  /**
   * @param {Flow} cause
   * @param {AwaitingCode} enquiry
   * @returns {Flow}
   */
  #askForCode(cause, enquiry) {
    this.#open.set(cause.call, { ...enquiry, attemptsLeft: enquiry.attemptsLeft - 1 });
    return send(cause, "reqinfo-req", "fe1", { prompt: "yes" });
  }

  /**
   * 6.5: the code names the group, and the caller then counts as one of its on-net locations.
   * @param {Flow} response
   * @param {AwaitingCode} enquiry
   * @returns {Flow}
   */
  #checkCode(response, enquiry) {
    if (!isUsable(response, ["code"])) return this.#reject(response);
    const { code } = response.elements;
    const group = this.#directory.groupWithCode(code);
    if (!group) {
      return enquiry.attemptsLeft > 0
        ? this.#askForCode(response, enquiry)
        : this.#reject(response);
    }
    const caller = { group, code };
    if (group.followOn) this.#admitted.set(response.call, { cli: enquiry.cli, caller });
    return this.#screen(response, caller, enquiry.dialled);
  }

  /**
   * Actions 631a and 632: screens the call, then translates it or has FE4 do so.
   * @param {Flow} cause
   * @param {Caller} caller
   * @param {string} dialled
   * @returns {Flow}
   */
  #screen(cause, { group, location, code }, dialled) {
    const destination = this.#directory.translate(group, dialled);
    if (!destination) return this.#reject(cause);
    if (location && this.#directory.bars(location, destination.kind)) return this.#reject(cause);

    const { provider } = destination;
    if (!this.#needsFe4(destination)) {
      return this.#accept(cause, provider, {
        ...routingElements(destination),
        group: group.id,
        dialled,
      });
    }
    this.#open.set(cause.call, { awaits: "fe4", group, dialled, provider });
    return send(cause, "enquiry2-req", "fe4", { group: group.id, dialled, code });
  }

  /**
   * Under Type C, FE4 has the last word on every location: it alone screens incoming calls.
   * @param {Destination} destination
   * @returns {boolean}
   */
  #needsFe4({ location }) {
    return this.#directory.data.mechanism === "c" && location !== undefined;
  }

  /**
   * Action 633: answers FE1 with what FE4 found.
   * @param {Flow} response
   * @param {AwaitingFe4} enquiry
   * @returns {Flow}
   */
  #relayTranslation(response, { group, dialled, provider }) {
    if (!isUsable(response, ["routing", "tnrn"])) return this.#reject(response);
    const { routing, tnrn, alternate, "on-net": onNet = "no-information" } = response.elements;
    // Table 6-2 names no provider, so the routing number tells whether FE4 chose another one.
    const terminating = this.#directory.providerAt(routing) ?? provider;
    const elements = { group: group.id, dialled, routing, tnrn, alternate, "on-net": onNet };
    return this.#accept(response, terminating, elements);
  }

  /**
   * @param {Flow} cause
   * @param {Provider} provider The terminating provider.
   * @param {Elements} elements The rest of Table 6-1.
   * @returns {Flow}
   */
  #accept(cause, provider, elements) {
    this.#open.delete(cause.call);
    const transit = provider.transit ? "yes" : "no";
    return send(cause, "enquiry1-resp", "fe1", { ...elements, tpsp: provider.id, transit });
  }

  /**
   * @param {Flow} cause
   * @returns {Flow}
   */
  #reject(cause) {
    this.#open.delete(cause.call);
    return reject(cause, "enquiry1-resp", "fe1");
  }
}
