"""Who brings interworking about (E.172 C.2 and Table C-1)."""

from messages import Json

# By origin, transit and destination. Rows g and i depend on the address.
INITIATOR_BY_PATH: dict[tuple[str, str | None, str], str] = {
    ("pstn", None, "isdn"): "network",  # a
    ("pstn", None, "pspdn"): "customer",  # b
    ("isdn", "pstn", "isdn"): "network",  # c
    ("isdn", "pspdn", "isdn"): "network",  # d
    ("isdn", None, "pstn"): "network",  # e
    ("isdn", None, "pspdn"): "customer",  # f
    ("isdn", None, "telex"): "customer",  # h
    ("private", "isdn", "private"): "customer",  # j
}


def classify(request: Json) -> Json:
    path = (request["origin"], request.get("transit"), request["destination"])
    return {"initiator": _initiator(path, request["address"])}


def _initiator(path: tuple[str, str | None, str], address_plan: str) -> str:
    origin, _, destination = path
    # A private address means something only from one private network to another (notes 2, 3).
    if address_plan == "private" and not origin == destination == "private":
        return "unreachable"
    if path in INITIATOR_BY_PATH:
        return INITIATOR_BY_PATH[path]
    if destination == "private":
        return "neither"  # Row i: the call ends at a public point of contact.
    # Row g, by the rule of C.2: the caller asks for it by giving another network's address.
    return "network" if address_plan == "e164" else "customer"
