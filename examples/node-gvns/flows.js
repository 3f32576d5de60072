/** The information flows of 6.7.2, and the basic-call events that travel beside them. */

/** @typedef {"caller" | "fe1" | "fe2" | "fe3" | "fe4" | "fe5" | "called"} Party */
/** @typedef {"enquiry1" | "enquiry2" | "enquiry3" | "reqinfo" | "inform1"} ConfirmedFlow */
/** @typedef {"setup" | "prompt" | "digits" | "follow-on" | "answer" | "release"} BasicCallEvent */
/** @typedef {`${ConfirmedFlow}-${"req" | "resp"}` | BasicCallEvent} FlowType */

/**
 * The information elements of Tables 6-1 to 6-5. A received flow may lack any of them.
 * `tnrn` is the terminating network routing number (6.3.13); `opsp` and `tpsp` are the originating
 * and the terminating participating service provider (6.3.8, 6.3.14).
 * @typedef {"cli" | "group" | "dialled" | "routing" | "tnrn" | "alternate" | "opsp" | "tpsp"
 *   | "on-net" | "transit" | "service" | "code" | "prompt" | "access"} ElementName
 */
/** @typedef {Partial<Record<ElementName, string>>} Elements */

/**
 * @typedef {object} Flow
 * @property {string} call Ties the flows of one call together.
 * @property {FlowType} type
 * @property {Party} from
 * @property {Party} to
 * @property {Elements} elements
 * @property {boolean} [rejected] In a response: whether the call is turned down.
 * @property {string} [network] In INFORM 1 from FE5: the provider that it goes to.
 */

/**
 * Builds a flow that the receiver of `cause` sends in the same call.
 * @param {Flow} cause
 * @param {FlowType} type
 * @param {Party} to
 * @param {Elements} [elements]
 * @returns {Flow}
 */
export function send(cause, type, to, elements = {}) {
  return { call: cause.call, type, from: cause.to, to, elements };
}

/**
 * Builds a response that turns the call down.
 * @param {Flow} cause
 * @param {FlowType} type
 * @param {Party} to
 * @returns {Flow}
 */
export function reject(cause, type, to) {
  return { ...send(cause, type, to), rejected: true };
}

/**
 * Whether a response lets the call go on: it is no rejection, and has all that the next step needs.
 * @param {Flow} response
 * @param {ElementName[]} needed
 * @returns {boolean}
 */
export function isUsable(response, needed) {
  return !response.rejected && needed.every((name) => response.elements[name]);
}
