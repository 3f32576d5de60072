// Asks libphonenumber-js, with its full metadata, and repeats what it says. It adds no rule of its own.
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import parse from "libphonenumber-js/max";

const { name, version } = createRequire(import.meta.url)("libphonenumber-js/package.json");

const methods = {
  initialize: () => ({ protocol: 1, product: { name, version }, claims: { roles: ["number"], facilities: ["splitting"] } }),
  reset: () => ({}),
  shutdown: () => ({}),
  "e164.validate": ({ number }) => {
    // Without extract: false the library would look for a number anywhere in the text.
    const parsed = parse("+" + number, { extract: false });
    return parsed?.isValid()
      ? { valid: true, countryCode: parsed.countryCallingCode, nationalNumber: parsed.nationalNumber }
      : { valid: false };
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const { id, method, params } = JSON.parse(line);
  const outcome = Object.hasOwn(methods, method) ? { result: methods[method](params) } : { error: { code: -32601, message: "no method " + method } };
  console.log(JSON.stringify({ jsonrpc: "2.0", id, ...outcome }));
}
