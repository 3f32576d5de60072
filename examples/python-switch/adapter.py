"""Puts the kit's JSON-RPC requests, one a line, to a small E.164 and E.172 switch."""

import json
import sys
from collections.abc import Callable

import addressing
import dialling
import interworking
import numbering
import originating
import planning
import routing
from claims import CLAIMS
from messages import Json

PARSE_ERROR = -32700
INVALID_REQUEST = -32600
METHOD_NOT_FOUND = -32601
INVALID_PARAMS = -32602


def initialize(_request: Json) -> Json:
    return {"protocol": 1, "product": {"name": "python-switch", "version": "1.0"}, "claims": CLAIMS}


def acknowledge(_request: Json) -> Json:
    """The switch keeps nothing between requests, so there is nothing to forget or close."""
    return {}


METHODS: dict[str, Callable[[Json], Json]] = {
    "initialize": initialize,
    "reset": acknowledge,
    "shutdown": acknowledge,
    "e164.validate": numbering.validate,
    "e164.reviewPlan": numbering.review_plan,
    "e164.analyse": numbering.analyse,
    "e164.dial": dialling.dial,
    "e164.identify": dialling.identify,
    "e164.deliver": addressing.deliver,
    "e172.originate": originating.originate,
    "e172.route": routing.route_incoming,
    "e172.reviewConnection": planning.review_connection,
    "e172.classify": interworking.classify,
}


def without_nulls(fields: Json) -> Json:
    """The protocol treats a null field as an absent one, so only one case need be handled."""
    return {name: value for name, value in fields.items() if value is not None}


def failure(request_id: object, code: int, message: str) -> Json:
    return {"jsonrpc": "2.0", "id": request_id, "error": {"code": code, "message": message}}


def respond(request: object) -> Json:
    if not isinstance(request, dict) or not isinstance(request.get("method"), str):
        return failure(None, INVALID_REQUEST, "not a JSON-RPC request")
    request_id = request.get("id")
    method = METHODS.get(request["method"])
    if method is None:
        return failure(request_id, METHOD_NOT_FOUND, f"no method {request['method']}")
    try:
        result = method(request.get("params", {}))
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        return failure(request_id, INVALID_PARAMS, repr(error))
    return {"jsonrpc": "2.0", "id": request_id, "result": without_nulls(result)}


def main() -> None:
    # Reading bytes keeps the messages UTF-8 whatever the locale.
    for line in sys.stdin.buffer:
        try:
            request = json.loads(line, object_hook=without_nulls)
        except ValueError as error:
            print(json.dumps(failure(None, PARSE_ERROR, str(error))), flush=True)
            continue
        print(json.dumps(respond(request)), flush=True)
        if isinstance(request, dict) and request.get("method") == "shutdown":
            return


if __name__ == "__main__":
    main()
