/// <reference types="node" />
/**
 * The adapter: JSON-RPC 2.0 over standard input and output, one message a line.
 * It holds no rule of the service; those are in the five entities, fe1.js to fe5.js.
 *
 *     isdn-tck run --adapter-cmd "node examples/node-gvns/adapter.js"
 */
import { createInterface } from "node:readline";
import { Network } from "./network.js";

const PROTOCOL = 1;
const PARSE_ERROR = -32700;
const INVALID_REQUEST = -32600;
const METHOD_NOT_FOUND = -32601;
const INTERNAL_ERROR = -32603;

const CLAIMS = {
  roles: ["fe1", "fe2", "fe3", "fe4", "fe5"],
  mechanisms: ["a", "b", "c"],
  options: [
    "Q85-6.3.10-agreement",
    "Q85-6.3.13-forms",
    "Q85-6.5-subgroups",
    "Q85-6.5-access-code",
    "Q85-6.5-remote",
    "Q85-6.5-follow-on",
    "Q85-6.5-code-first",
    "Q85-6.5-codeless",
    "Q85-FEA-622a",
    "Q85-FEA-645-alternate",
    "Q85-FEA-661-code",
    "Q85-FEA-673-group",
    // The entities share no call state, so they fit every placement of Table 6-6.
    ...[1, 2, 3, 4, 5, 6, 7, 8].map((scenario) => `Q85-T6.6-${scenario}`),
  ],
};

const network = new Network();

/** @type {Record<string, (params: any) => object>} */
const methods = {
  initialize: () => ({
    protocol: PROTOCOL,
    product: { name: "node-gvns", version: "1.0.0" },
    claims: CLAIMS,
  }),
  reset: () => {
    network.reset();
    return {};
  },
  shutdown: () => ({}),
  "q85.provision": (provisioning) => ({ done: network.provision(provisioning) }),
  "q85.receive": (flow) => network.receive(flow),
};

/**
 * @param {string} line One request.
 * @returns {{id: unknown, result?: object, error?: {code: number, message: string}}}
 */
function respond(line) {
  let request;
  try {
    request = JSON.parse(line);
  } catch {
    return { id: null, error: { code: PARSE_ERROR, message: "The line is not JSON" } };
  }
  const { id = null, method, params } = request ?? {};
  if (typeof method !== "string") {
    return { id, error: { code: INVALID_REQUEST, message: "The request names no method" } };
  }
  if (!Object.hasOwn(methods, method)) {
    return { id, error: { code: METHOD_NOT_FOUND, message: `Unknown method ${method}` } };
  }
  try {
    return { id, result: methods[method](withoutNulls(params ?? {})) };
  } catch (error) {
    console.error(error);
    return { id, error: { code: INTERNAL_ERROR, message: String(error) } };
  }
}

/**
 * An optional field may be null or left out. Dropping the nulls leaves the entities one case.
 * @param {object} params
 * @returns {object}
 */
function withoutNulls(params) {
  return JSON.parse(JSON.stringify(params, (_key, value) => value ?? undefined));
}

for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim()) console.log(JSON.stringify({ jsonrpc: "2.0", ...respond(line) }));
}
