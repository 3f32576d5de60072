/** FE1: service switching at the caller's exchange (6.6.2.1, actions 622 to 626). */
import { isUsable, send } from "./flows.js";

/** @import { Directory } from "./directory.js" */
/** @import { Elements, Flow } from "./flows.js" */

/** @typedef {Elements} CallRecord What accounting and fault reports need; never the code. */

/**
 * @typedef {object} Call
 * @property {"code-first" | "destination" | "enquiring" | "code" | "routed"} phase
 *   In `code-first`, `destination` and `code` FE1 waits for the caller; in `enquiring`, for FE2.
 * @property {string} cli
 * @property {boolean} remote Whether it came in on the remote access number.
 * @property {string} dialled The wanted number, without prefixes; empty until it is known.
 * @property {string} [code] The last code that the caller gave.
 * @property {boolean} [codeInHand] Whether that code can answer the next REQ.INFO.
 * @property {"fe3" | "fe5"} [onward] The neighbour toward the called user, while a call is up.
 */

/**
 * @param {string} digits
 * @param {string} prefix
 * @returns {string}
 */
function strip(digits, prefix) {
  return digits.startsWith(prefix) ? digits.slice(prefix.length) : digits;
}

export class OriginatingSwitch {
  #directory;
  /** @type {Map<string, Call>} */
  #calls = new Map();
  /** @type {Map<string, CallRecord>} Kept apart, since a record outlives its call. */
  #records = new Map();

  /** @param {Directory} directory */
  constructor(directory) {
    this.#directory = directory;
  }

  /**
   * @param {string} callId
   * @returns {CallRecord | undefined}
   */
  recordOf(callId) {
    return this.#records.get(callId);
  }

  /**
   * @param {Flow} flow
   * @returns {Flow[]}
   */
  receive(flow) {
    const call = this.#calls.get(flow.call);
    // Anything but a set-up has crossed the release of its call, and is dropped.
    if (!call) return flow.type === "setup" ? this.#recognise(flow) : [];
    switch (flow.type) {
      case "reqinfo-req":
        return call.phase === "enquiring" ? this.#obtainCode(flow, call) : [];
      case "digits":
        return this.#takeDigits(flow, call);
      case "enquiry1-resp":
        // Action 623: FE2 may answer without waiting for the code, as when its timer runs out.
        return call.phase === "enquiring" || call.phase === "code" ? this.#route(flow, call) : [];
      case "inform1-resp":
        return flow.from === call.onward ? this.#recordCompletion(flow) : [];
      case "answer":
        return flow.from === call.onward ? [send(flow, "answer", "caller")] : [];
      case "follow-on":
        return call.remote ? this.#followOn(flow, call) : [];
      case "release":
        return this.#passRelease(flow, call);
      default:
        return [];
    }
  }

  /**
   * Action 622: recognises a GVNS call, and checks that the caller subscribes.
   * @param {Flow} setup
   * @returns {Flow[]}
   */
  #recognise(setup) {
    const { cli, dialled = "" } = setup.elements;
    const { accessCode = "", remoteAccessNumber } = this.#directory.data;
    const remote = remoteAccessNumber ? dialled.startsWith(remoteAccessNumber) : false;
    // Without the access code this is an ordinary call, which basic call control handles.
    if (!remote && !dialled.startsWith(accessCode)) return [];
    // 6.5: access rests on an identity that the network vouches for, never on `unverified-cli`.
    if (!cli) return this.#releaseCaller(setup);
    if (!remote && this.#directory.locationsOfLine(cli).length === 0) {
      return this.#releaseCaller(setup);
    }

    /** @type {Call} */
    const call = { phase: "enquiring", cli, remote, dialled: "" };
    this.#calls.set(setup.call, call);
    const wanted = strip(dialled, (remote && remoteAccessNumber) || accessCode);
    if (wanted || !remote) return this.#enquire(setup, call, wanted);
    // The remote access number came alone, so the code comes first and the number after it.
    const takesCode = this.#directory.remoteAccessTakesCode();
    return this.#prompt(setup, call, takesCode ? "code-first" : "destination");
  }

  /**
   * @param {Flow} cause
   * @param {Call} call
   * @param {"code-first" | "code" | "destination"} phase What the caller is to give.
   * @returns {Flow[]}
   */
  #prompt(cause, call, phase) {
    call.phase = phase;
    return [send(cause, "prompt", "caller", phase === "destination" ? { prompt: phase } : {})];
  }

  /**
   * Action 622: has FE2 screen and translate a number.
   * @param {Flow} cause
   * @param {Call} call
   * @param {string} wanted The number, which may still have its international prefix.
   * @returns {Flow[]}
   */
  #enquire(cause, call, wanted) {
    const { internationalPrefix, serviceId: service } = this.#directory.data;
    const dialled = strip(wanted, internationalPrefix);
    if (!dialled) return this.#releaseCaller(cause);
    call.phase = "enquiring";
    call.dialled = dialled;
    return [send(cause, "enquiry1-req", "fe2", { cli: call.cli, dialled, service })];
  }

  /**
   * Action 622a. A code in hand is offered once: if FE2 asks again, it was wrong.
   * @param {Flow} request
   * @param {Call} call
   * @returns {Flow[]}
   */
  #obtainCode(request, call) {
    if (!call.codeInHand) return this.#prompt(request, call, "code");
    call.codeInHand = false;
    return [send(request, "reqinfo-resp", "fe2", { code: call.code })];
  }

  /**
   * Action 622a: takes what the caller was prompted for, and asks again if nothing came.
   * @param {Flow} digits
   * @param {Call} call
   * @returns {Flow[]}
   */
  #takeDigits(digits, call) {
    const { code, dialled } = digits.elements;
    if (call.phase === "enquiring" || call.phase === "routed") return [];
    if (call.phase === "destination") {
      return dialled
        ? this.#enquire(digits, call, dialled)
        : this.#prompt(digits, call, call.phase);
    }
    if (!code) return this.#prompt(digits, call, call.phase);
    call.code = code;
    if (call.phase === "code-first") {
      call.codeInHand = true;
      return this.#prompt(digits, call, "destination");
    }
    call.phase = "enquiring";
    return [send(digits, "reqinfo-resp", "fe2", { code })];
  }

  /**
   * Actions 623 and 625: opens the call record, and sends the call where FE2 says.
   * @param {Flow} response
   * @param {Call} call
   * @returns {Flow[]}
   */
  #route(response, call) {
    if (!isUsable(response, ["group", "routing", "tnrn", "tpsp"])) {
      return this.#releaseCaller(response);
    }
    const { group, routing, tnrn, alternate, tpsp, dialled = call.dialled } = response.elements;
    const { serviceId: service, originatingProvider: opsp } = this.#directory.data;
    const byTransit =
      response.elements.transit === "yes" || this.#directory.provider(tpsp)?.transit;
    const transit = byTransit ? "yes" : "no";
    const route = { service, group, dialled, routing, tnrn, opsp, tpsp, transit };

    call.phase = "routed";
    call.onward = byTransit ? "fe5" : "fe3";
    const onNet = response.elements["on-net"];
    this.#records.set(response.call, { ...route, cli: call.cli, "on-net": onNet });
    return [send(response, "inform1-req", call.onward, { ...route, alternate })];
  }

  /**
   * Action 626: records how the call was completed.
   * @param {Flow} response
   * @returns {Flow[]}
   */
  #recordCompletion(response) {
    if (response.rejected) return this.#releaseCaller(response);
    const { access, alternate } = response.elements;
    this.#records.set(response.call, { ...this.recordOf(response.call), access, alternate });
    return [];
  }

  /**
   * 6.5: ends a remote caller's call and starts the next, with no new code if the group allows.
   * @param {Flow} request
   * @param {Call} call
   * @returns {Flow[]}
   */
  #followOn(request, call) {
    if (!call.onward) return [];
    const release = send(request, "release", call.onward);
    call.onward = undefined;
    call.codeInHand = this.#directory.groupWithCode(call.code)?.followOn;
    return [release, ...this.#enquire(request, call, request.elements.dialled ?? "")];
  }

  /**
   * 6.6.2.1 d) and e): clears the other side of the call.
   * @param {Flow} release
   * @param {Call} call
   * @returns {Flow[]}
   */
  #passRelease(release, call) {
    if (release.from === "caller") {
      this.#calls.delete(release.call);
      return call.onward ? [send(release, "release", call.onward)] : [];
    }
    // A release from any other side is for a call that a follow-on has already ended.
    const concernsThisCall = release.from === call.onward || release.from === "fe2";
    if (!concernsThisCall) return [];
    const onward = release.from === "fe2" && call.onward;
    return [...this.#releaseCaller(release), ...(onward ? [send(release, "release", onward)] : [])];
  }

  /**
   * @param {Flow} cause
   * @returns {Flow[]}
   */
  #releaseCaller(cause) {
    this.#calls.delete(cause.call);
    return [send(cause, "release", "caller")];
  }
}
