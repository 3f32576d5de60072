"""From a subscriber's set-up to the routing parameters (E.172 5.3, 8 and Annex A)."""

from dataclasses import dataclass

from exchange import Call, Exchange
from messages import Json
from selection import reject, set_up


@dataclass(frozen=True)
class Service:
    tmr: str | None
    usi: str | None
    is_telematic: bool = False
    is_from_pstn: bool = False


UNRESTRICTED = "unrestricted-64k"

SERVICES = {
    # 8.2. In case A the ISDN gives only a circuit to the packet network.
    "speech": Service("speech", "speech"),
    "audio": Service("audio", "audio"),
    "unrestricted-64k": Service(UNRESTRICTED, UNRESTRICTED),
    "packet-a": Service(UNRESTRICTED, UNRESTRICTED),
    "packet-b": Service(UNRESTRICTED, "packet"),
    "packet-d": Service(None, "packet"),
    # 8.3
    "telephony": Service("speech", "speech"),
    "fax-group-4": Service(UNRESTRICTED, UNRESTRICTED, is_telematic=True),
    "teletex": Service(UNRESTRICTED, UNRESTRICTED, is_telematic=True),
    "telephony-7khz": Service(UNRESTRICTED, UNRESTRICTED),
    "videotex": Service(UNRESTRICTED, UNRESTRICTED, is_telematic=True),
    "video-call-1": Service(UNRESTRICTED, UNRESTRICTED),
    "video-call-2": Service(UNRESTRICTED, UNRESTRICTED),
    # 8.4. A PSTN line signals no bearer capability, so there is no USI to pass on.
    "pstn-telephony": Service("audio", None, is_from_pstn=True),
    "pstn-fax-group-3": Service("audio", None, is_from_pstn=True),
    "pstn-data": Service("audio", None, is_from_pstn=True),
    "pstn-digital": Service(UNRESTRICTED, None, is_from_pstn=True),
}

SUPPLEMENTARY_NEEDING_ISUP = frozenset({"cug", "reverse-charging", "ccbs"})  # A.2


def originate(request: Json) -> Json:
    exchange = Exchange.from_json(request["exchange"])
    service_name = _requested_service(exchange, request)
    if service_name is None:
        return reject("the set-up names no service (7.4)")
    if service_name in request.get("barredServices", []):
        return reject("the caller's contract leaves the service out (7.1)")
    service = SERVICES[service_name]
    call = Call(
        called=request["called"],
        calling=request["calling"],
        category=request["category"],
        tmr=service.tmr,
        usi=service.usi,
        preference=_preference(exchange, service, request.get("supplementary", [])),
        links=0,  # The history starts here (7.11).
        needed_functions=frozenset({"packet-handler"} if service_name == "packet-d" else ()),
    )
    return set_up(exchange, call)


def _requested_service(exchange: Exchange, request: Json) -> str | None:
    """On the D channel the link-level address shows that the call is in packet mode (7.4)."""
    if "linkAddress" in request and request["linkAddress"] == exchange.packet_link_address:
        return "packet-d"
    return request.get("service")


def _preference(exchange: Exchange, service: Service, supplementary: list[str]) -> str:
    if service.is_from_pstn:
        return "not-required"  # A.1
    if SUPPLEMENTARY_NEEDING_ISUP.intersection(supplementary):
        return "required"
    # Terminals check compatibility end to end, unless that would cut off dedicated networks (A.1).
    if service.is_telematic and "dedicated-interworking" not in exchange.settings:
        return "required"
    return "preferred"  # A.2: a supplementary service may yet be asked for during the call.
