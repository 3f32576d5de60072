/** FE3: service switching at the called user's exchange (6.6.2.3, actions 642 to 645). */
import { isUsable, send } from "./flows.js";

/** @import { Directory } from "./directory.js" */
/** @import { Elements, Flow, Party } from "./flows.js" */

/**
 * @typedef {object} Call
 * @property {"enquiring" | "alerting" | "answered"} phase
 * @property {Party} backward The neighbour toward the caller: FE1 or FE5.
 * @property {Elements} offered What INFORM 1 brought.
 * @property {Elements} [completion] What the response to INFORM 1 will report.
 */

export class TerminatingSwitch {
  #directory;
  /** @type {Map<string, Call>} */
  #calls = new Map();
  /**
   * How many answers FE4 still owes, by call. A follow-on call has the id of the call before it,
   * so only the last of them is about the call that is now up.
   * @type {Map<string, number>}
   */
  #answersOwed = new Map();

  /** @param {Directory} directory */
  constructor(directory) {
    this.#directory = directory;
  }

  /**
   * @param {Flow} flow
   * @returns {Flow[]}
   */
  receive(flow) {
    const call = this.#calls.get(flow.call);
    switch (flow.type) {
      case "inform1-req":
        // A follow-on call that comes direct can overtake a release that comes through FE5.
        return [...(call ? this.#releaseCalled(flow, call) : []), ...this.#recognise(flow)];
      case "enquiry3-resp":
        return this.#takeTranslation(flow, call);
      case "answer":
        return call?.phase === "alerting" ? this.#reportAnswer(flow, call) : [];
      case "release":
        return call ? this.#passRelease(flow, call) : [];
      default:
        return [];
    }
  }

  /**
   * Actions 642 and 643: recognises a GVNS call and, under Type B, asks FE4 about it.
   * @param {Flow} request
   * @returns {Flow[]}
   */
  #recognise(request) {
    const { service, group, dialled, tnrn, alternate } = request.elements;
    const { serviceId, mechanism } = this.#directory.data;
    /** @type {Call} */
    const call = { phase: "enquiring", backward: request.from, offered: request.elements };
    if (service !== serviceId || !group || !tnrn) return this.#releaseBackward(request, call);

    this.#calls.set(request.call, call);
    if (mechanism !== "b") return this.#complete(request, call, tnrn, alternate);
    this.#answersOwed.set(request.call, (this.#answersOwed.get(request.call) ?? 0) + 1);
    return [send(request, "enquiry3-req", "fe4", { service, group, dialled, tnrn, alternate })];
  }

  /**
   * Action 644: goes on with the numbers that FE4 gives, unless it turns the call down.
   * @param {Flow} response
   * @param {Call | undefined} call Absent if it was cleared while FE4 was at work.
   * @returns {Flow[]}
   */
  #takeTranslation(response, call) {
    const stillOwed = (this.#answersOwed.get(response.call) ?? 0) - 1;
    if (stillOwed > 0) {
      this.#answersOwed.set(response.call, stillOwed);
      return [];
    }
    this.#answersOwed.delete(response.call);
    if (call?.phase !== "enquiring") return [];
    const { tnrn = "", alternate = call.offered.alternate } = response.elements;
    if (!isUsable(response, ["tnrn"])) return this.#releaseBackward(response, call);
    return this.#complete(response, call, tnrn, alternate);
  }

  /**
   * Action 645: offers the call, on the alternate number if the dedicated access is busy.
   * @param {Flow} cause
   * @param {Call} call
   * @param {string} tnrn
   * @param {string | undefined} receivedAlternate
   * @returns {Flow[]}
   */
  #complete(cause, call, tnrn, receivedAlternate) {
    const location = this.#directory.locationAt(this.#directory.group(call.offered.group), tnrn);
    call.phase = "alerting";
    // Whether a switched access is busy is only found out by trying it.
    if (!location?.dedicated || !location.busy) {
      call.completion = { access: location?.dedicated ? "dedicated" : "switched" };
      return [send(cause, "setup", "called", { tnrn })];
    }
    // Note 1 to Table 6-5: FE3 may know an alternate number of its own, and reports the one used.
    const alternate = receivedAlternate ?? location.alternate;
    if (!alternate) return this.#releaseBackward(cause, call);
    call.completion = { access: "switched", alternate };
    return [send(cause, "setup", "called", { tnrn: alternate })];
  }

  /**
   * Action 645. The response waits for the answer, as it reports the access really used (6.3.12).
   * @param {Flow} answer
   * @param {Call} call
   * @returns {Flow[]}
   */
  #reportAnswer(answer, call) {
    call.phase = "answered";
    return [
      send(answer, "inform1-resp", call.backward, call.completion),
      send(answer, "answer", call.backward),
    ];
  }

  /**
   * 6.6.2.3 d) and e): clears the other side of the call.
   * @param {Flow} release
   * @param {Call} call
   * @returns {Flow[]}
   */
  #passRelease(release, call) {
    if (release.from === call.backward) return this.#releaseCalled(release, call);
    if (release.from === "fe4") {
      return [...this.#releaseCalled(release, call), ...this.#releaseBackward(release, call)];
    }
    // Until this call is offered, a release from the called side is for the call before it.
    const fromCalled = release.from === "called" && call.phase !== "enquiring";
    return fromCalled ? this.#releaseBackward(release, call) : [];
  }

  /**
   * @param {Flow} cause
   * @param {Call} call
   * @returns {Flow[]}
   */
  #releaseCalled(cause, call) {
    this.#calls.delete(cause.call);
    return call.phase === "enquiring" ? [] : [send(cause, "release", "called")];
  }

  /**
   * @param {Flow} cause
   * @param {Call} call
   * @returns {Flow[]}
   */
  #releaseBackward(cause, call) {
    this.#calls.delete(cause.call);
    return [send(cause, "release", call.backward)];
  }
}
