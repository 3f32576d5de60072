/** The customers' data (6.5), and the look-ups that the entities make in it. It holds no calls. */

/** @import { Elements } from "./flows.js" */

/** @typedef {"on-net" | "virtual" | "off-net"} CallKind */

/**
 * @typedef {object} Provider
 * @property {string} id
 * @property {string} countryCode It completes off-net calls to numbers that start so.
 * @property {string} routingNumber The E.164 number that leads to its FE3.
 * @property {string} [agreedRoutingNumber] Takes that number's place (note to 6.3.10).
 * @property {boolean} [transit] Whether it is reached through FE5.
 */

/**
 * @typedef {object} UserGroup
 * @property {string} id
 * @property {string} [terminatingId] What FE5 maps the id to (action 673).
 * @property {string} [code] The authorisation code that admits a remote caller.
 * @property {boolean} [followOn] Whether one code is good for further calls.
 * @property {boolean} [codeless] Whether the remote access number alone admits a caller.
 */

/**
 * @typedef {object} Subgroup
 * @property {string} group
 * @property {string} name
 * @property {CallKind[]} [barred] The calls that its members may not make.
 */

/**
 * @typedef {object} Location
 * @property {string} group
 * @property {string} privateNumber
 * @property {string} publicNumber Also its line identity.
 * @property {boolean} [virtual] Whether it is off-net, and only has a place in the private plan.
 * @property {string} provider
 * @property {string} tnrn Its terminating network routing number.
 * @property {string} [translated] What FE4 turns that number into under Type B.
 * @property {string} [alternate] The number of a switched access to overflow to.
 * @property {boolean} [dedicated] Whether its access is dedicated, and not switched.
 * @property {boolean} [busy]
 * @property {string} [subgroup]
 * @property {CallKind[]} [barred] The calls that it may not make.
 * @property {boolean} [incomingBarred] Whether FE4 denies calls to it.
 */

/**
 * @typedef {object} Provisioning
 * @property {"a" | "b" | "c"} mechanism Who translates: FE2 alone, FE4 for FE3, or FE4 for FE2.
 * @property {string} serviceId
 * @property {string} originatingProvider
 * @property {string} internationalPrefix
 * @property {string} [accessCode] If set, on-net lines dial it to make a GVNS call.
 * @property {string} [remoteAccessNumber]
 * @property {number} minDigits The shortest private number.
 * @property {number} maxDigits The longest; any longer number is a public one.
 * @property {Provider[]} providers
 * @property {UserGroup[]} groups
 * @property {Subgroup[]} [subgroups]
 * @property {Location[]} locations
 */

/**
 * @typedef {object} Destination
 * @property {CallKind} kind
 * @property {Provider} provider
 * @property {string} tnrn
 * @property {Location} [location] Absent for an off-net call.
 */

const E164_NUMBER = /^[1-9]\d{1,14}$/;

/**
 * Bad data is refused when it is loaded, which is kinder than failing calls later.
 * @param {Provisioning} provisioning
 * @returns {string | undefined} The first fault, if there is one.
 */
export function provisioningFault({ locations, providers, groups, minDigits, maxDigits }) {
  for (const { privateNumber, provider, group } of locations) {
    // 6.5: the provider sets the range of lengths for a private plan.
    if (privateNumber.length < minDigits || privateNumber.length > maxDigits) {
      return `${privateNumber} does not have ${minDigits} to ${maxDigits} digits`;
    }
    if (!providers.some(({ id }) => id === provider)) return `there is no provider ${provider}`;
    if (!groups.some(({ id }) => id === group)) return `there is no group ${group}`;
  }
  return undefined;
}

/**
 * The routing elements that the responses to ENQUIRY 1 and 2 share (Tables 6-1 and 6-2).
 * @param {Destination} destination
 * @returns {Elements}
 */
export function routingElements({ kind, provider, tnrn, location }) {
  return {
    routing: provider.agreedRoutingNumber ?? provider.routingNumber,
    tnrn,
    alternate: location?.alternate,
    // 6.5 defines a virtual location as an off-net one with a private number.
    "on-net": kind === "on-net" ? "on-net" : "off-net",
  };
}

export class Directory {
  /** @param {Provisioning} provisioning */
  constructor(provisioning) {
    /** @readonly */
    this.data = provisioning;
  }

  /**
   * @param {string | undefined} name Either of the group's identifications.
   * @returns {UserGroup | undefined}
   */
  group(name) {
    if (!name) return undefined;
    return this.data.groups.find(({ id, terminatingId }) => name === id || name === terminatingId);
  }

  /**
   * @param {string | undefined} code
   * @returns {UserGroup | undefined}
   */
  groupWithCode(code) {
    return code ? this.data.groups.find((group) => group.code === code) : undefined;
  }

  /** @returns {UserGroup | undefined} The group that admits remote callers with no code. */
  codelessGroup() {
    return this.data.groups.find((group) => group.codeless);
  }

  /** @returns {boolean} Whether a remote caller is to be asked for a code. */
  remoteAccessTakesCode() {
    return !this.codelessGroup() && this.data.groups.some((group) => group.code);
  }

  /**
   * @param {string | undefined} id
   * @returns {Provider | undefined}
   */
  provider(id) {
    return this.data.providers.find((provider) => provider.id === id);
  }

  /**
   * @param {string | undefined} routing A routing number in either form (6.3.10).
   * @returns {Provider | undefined}
   */
  providerAt(routing) {
    if (!routing) return undefined;
    return this.data.providers.find(
      (provider) => routing === provider.routingNumber || routing === provider.agreedRoutingNumber,
    );
  }

  /**
   * @param {string} number
   * @returns {Provider | undefined} One that completes off-net calls to it, if it is public.
   */
  providerServing(number) {
    if (number.length <= this.data.maxDigits || !E164_NUMBER.test(number)) return undefined;
    const serving = this.data.providers.filter(({ countryCode }) => number.startsWith(countryCode));
    // A direct provider spares the call a transit network.
    return serving.find((provider) => !provider.transit) ?? serving[0];
  }

  /**
   * The on-net locations of a line: one for each group that it belongs to (6.5).
   * @param {string} cli
   * @returns {Location[]}
   */
  locationsOfLine(cli) {
    return this.data.locations.filter(
      ({ publicNumber, virtual }) => publicNumber === cli && !virtual,
    );
  }

  /**
   * @param {UserGroup | undefined} group
   * @param {string} tnrn A terminating number, before or after FE4 has translated it.
   * @returns {Location | undefined}
   */
  locationAt(group, tnrn) {
    return this.data.locations.find(
      (location) =>
        location.group === group?.id && (location.tnrn === tnrn || location.translated === tnrn),
    );
  }

  /**
   * @param {Location} caller
   * @param {CallKind} kind
   * @returns {boolean} Whether its own rules or its subgroup's deny it such a call (6.5).
   */
  bars(caller, kind) {
    const subgroup = this.data.subgroups?.find(
      ({ group, name }) => group === caller.group && name === caller.subgroup,
    );
    return [...(caller.barred ?? []), ...(subgroup?.barred ?? [])].includes(kind);
  }

  /**
   * Finds where a number leads for a member of a group.
   * @param {UserGroup} group
   * @param {string} dialled A private or an international number, without prefixes.
   * @returns {Destination | undefined}
   */
  translate(group, dialled) {
    // 6.5: a location can be called by its public number too, and the call then stays on-net.
    const key = dialled.length <= this.data.maxDigits ? "privateNumber" : "publicNumber";
    const location = this.data.locations.find(
      (candidate) => candidate.group === group.id && candidate[key] === dialled,
    );
    const provider = location ? this.provider(location.provider) : this.providerServing(dialled);
    if (!provider) return undefined;
    if (!location) return { kind: "off-net", provider, tnrn: dialled };
    return {
      kind: location.virtual ? "virtual" : "on-net",
      provider,
      tnrn: location.tnrn,
      location,
    };
  }
}
