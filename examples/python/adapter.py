"""A starter adapter for isdn-tck: the role `number`, with no dependency.

Run it with: isdn-tck run --adapter-cmd 'python3 adapter.py'
Put calls to your product in validate(), then add claims and methods as docs/protocol.md shows.
"""

import json
import re
import sys

# One-digit codes, then two-digit ones; any other code has three digits.
COUNTRY_CODE = re.compile(r"[17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|[2-9]\d\d")


def initialize(_params):
    return {
        "protocol": 1,
        "product": {"name": "Python starter", "version": "1.0"},
        "claims": {"roles": ["number"], "facilities": ["splitting"]},
    }


def validate(params):
    number = params["number"]
    code = COUNTRY_CODE.match(number)
    if not re.fullmatch("[0-9]{1,15}", number) or not code or code.end() == len(number):
        return {"valid": False, "reason": "a number is a country code, then digits: 15 at most"}
    return {"valid": True, "countryCode": code.group(), "nationalNumber": number[code.end():]}


METHODS = {
    "initialize": initialize,
    "reset": lambda _params: {},
    "shutdown": lambda _params: {},
    "e164.validate": validate,
}

# Standard output is for answers alone. Log to standard error.
for line in sys.stdin.buffer:
    request = json.loads(line)
    response = {"jsonrpc": "2.0", "id": request["id"]}
    if request["method"] in METHODS:
        response["result"] = METHODS[request["method"]](request["params"])
    else:
        response["error"] = {"code": -32601, "message": "no method " + request["method"]}
    print(json.dumps(response), flush=True)
