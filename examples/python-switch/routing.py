"""Taking in a call from an incoming IAM (E.172 5.4)."""

from datetime import datetime

from exchange import Call, Exchange
from messages import Json
from selection import reject, set_up

WORKING_DAYS = range(0, 5)  # Monday to Friday
WORKING_HOURS = range(8, 18)


def route_incoming(request: Json) -> Json:
    exchange = Exchange.from_json(request["exchange"])
    iam: Json = request["iam"]
    called = _called_number(exchange, iam)
    if not called:
        return reject("the IAM names no destination (7.3)")
    plan: str = iam.get("plan", "e164")
    period = _period_at(request["time"]) if "time" in request else None
    reads_usi = _reads_usi(exchange, plan, exchange.translated(plan, called, period))
    # The originating network may restore the TMR from the USI (7.7); nobody later may (5.4.5).
    tmr = _tmr(iam, restore_from_usi=reads_usi and not request.get("fromAbroad", False))
    needed_functions = set(request.get("needs", []))
    if iam.get("usi") == "packet" and (tmr is None or "usi-analysis" in exchange.settings):
        needed_functions.add("packet-handler")  # 7.4, and Table 4 note 6
    call = Call(
        called=called,
        plan=plan,
        calling=iam.get("calling"),
        category=iam.get("category"),
        tmr=tmr,
        usi=iam.get("usi"),
        preference=iam.get("preference", "not-required"),  # A.1, for a call from the PSTN
        satellites=iam.get("satellites", 0),
        has_echo_control=iam.get("echoControl", False),
        links=iam.get("links", 0 if exchange.kind == "origin" else None),
        incoming_route=request.get("incomingRoute"),
        period=period,
        needed_functions=frozenset(needed_functions),
    )
    return set_up(exchange, call)


def _called_number(exchange: Exchange, iam: Json) -> str | None:
    """Routes are keyed by international numbers, so the type of number counts (Table 4 note 2)."""
    called: str | None = iam.get("called")
    if called and iam.get("national") and iam.get("plan", "e164") == "e164":
        return exchange.country_code + called if exchange.country_code else None
    return called


def _reads_usi(exchange: Exchange, plan: str, called: str) -> bool:
    """The national network may have changed the TMR, so an outgoing gateway always looks (7.7)."""
    leaves_country = any(route.is_international for route in exchange.routes_to(plan, called))
    return "usi-analysis" in exchange.settings or (exchange.kind == "isc" and leaves_country)


def _tmr(iam: Json, restore_from_usi: bool) -> str | None:
    usi: str | None = iam.get("usi")
    if usi == "packet" and "tmr" not in iam:
        return None  # Packet mode on the D channel has none (8.4 note 2).
    if usi and restore_from_usi:
        return "unrestricted-64k" if usi == "packet" else usi
    tmr: str = iam.get("tmr", "audio")  # C.4.11, for a call from the PSTN
    return tmr


def _period_at(local_time: str) -> str:
    moment = datetime.fromisoformat(local_time)
    is_working = moment.weekday() in WORKING_DAYS and moment.hour in WORKING_HOURS
    return "working-hours" if is_working else "other-hours"
