"""Direct dialling-in and sub-addresses (E.164 clause 11)."""

import re

from messages import Json
from numbering import is_well_formed

# A sub-address needs both of its delimiters; after a bare number the last is optional (11.4).
ADDRESS = re.compile(r"(?P<number>[0-9]+)(?:\*(?P<subaddress>[^*#]*)#|#?)")

# A sub-address is up to 40 digits or 20 octets (11.2).
DIGIT_SUBADDRESS = re.compile(r"[0-9]{0,40}")
OCTET_SUBADDRESS = re.compile(r"(?:[0-9A-Fa-f]{2}){0,20}")


def deliver(request: Json) -> Json:
    address = ADDRESS.fullmatch(request["address"])
    if address is None or not is_well_formed(address["number"]):
        return {"delivered": False}
    number, subaddress = address["number"], address["subaddress"] or ""
    subaddress_form = OCTET_SUBADDRESS if request.get("octets") else DIGIT_SUBADDRESS
    if not subaddress_form.fullmatch(subaddress):
        # Going on without the sub-address could ring the wrong terminal.
        return {"delivered": False}
    for installation in request["installations"]:
        ddi = number.removeprefix(installation["number"])
        if number.startswith(installation["number"]) and len(ddi) == installation["ddiDigits"]:
            return {
                "delivered": True,
                "installation": installation["name"],
                "ddi": ddi or None,
                # These two cross the network untouched, and apart from each other (11.2).
                "subaddress": subaddress or None,
                "userToUser": request.get("userToUser"),
            }
    return {"delivered": False}
