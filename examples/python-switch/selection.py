"""Seizing an outgoing route, and building the IAM that goes on it (E.172 5.3, 5.4 and 7)."""

import zlib
from dataclasses import replace

from capabilities import CLEAR_AUDIO, DIGITAL, TELEPHONY, VOICE_BAND_DATA, Demands
from exchange import Call, Exchange, Route
from messages import Json
from signalling import best_signalled, far_end_learns_bearer

HIGHEST_SATELLITE_INDICATOR = 2  # The field of Q.763 has no higher value.


def reject(reason: str) -> Json:
    return {"routed": False, "reason": reason}


def set_up(exchange: Exchange, call: Call) -> Json:
    call = replace(call, called=exchange.translated(call.plan, call.called, call.period))
    if call.plan == "e164":
        # Priority callers are what a control keeps the network open for (7.9).
        if call.called.startswith(exchange.blocked_prefixes) and call.category != "priority":
            return reject("network management blocks the number (7.9)")
    reaching = exchange.routes_to(call.plan, call.called)
    if not reaching:
        return reject("no route reaches the number (7.3)")
    demands = _demands_of(exchange, call)
    suitable = [
        route
        for route in reaching
        if _is_open_to(route, call)
        and _keeps_within_limits(exchange, route, call)
        and _can_carry(route, call, demands)
    ]
    candidates = best_signalled(exchange, call, suitable)
    if not candidates:
        return reject("no route that suits the call is free (9, 10.3)")
    route = _share_load(candidates, call)
    taken_out = route.removable_devices & demands.harmful_devices
    iam = _outgoing_iam(exchange, route, call, taken_out)
    return {"routed": True, "route": route.id, "iam": iam, "takenOut": sorted(taken_out)}


def _demands_of(exchange: Exchange, call: Call) -> Demands:
    if call.is_digital:
        return DIGITAL
    if call.tmr == "speech":
        return TELEPHONY
    # The IAM does not say whether 3.1 kHz audio is a voice or a modem, so allow for a modem.
    return CLEAR_AUDIO if "clear-audio" in exchange.settings else VOICE_BAND_DATA


def _is_open_to(route: Route, call: Call) -> bool:
    if call.calling and call.calling.startswith(route.barred_callers):
        return False  # 7.1
    if call.incoming_route in route.barred_incoming:
        return False  # 7.2
    return call.period is None or route.period in (None, call.period)  # 7.12


def _links_added_by(route: Route) -> int:
    return 0 if route.is_subscriber_line else 1


def _keeps_within_limits(exchange: Exchange, route: Route, call: Call) -> bool:
    """7.11: the history is looked at before the route is chosen."""
    links = (call.links or 0) + _links_added_by(route)
    satellites = call.satellites + route.is_satellite
    if exchange.max_links is not None and links > exchange.max_links:
        return False
    return exchange.max_satellites is None or satellites <= exchange.max_satellites


def _can_carry(route: Route, call: Call, demands: Demands) -> bool:
    if not call.needed_functions <= route.functions:
        return False  # C.4.1, C.4.2
    if demands.single_satellite_hop and route.is_satellite and call.satellites > 0:
        return False  # Table 5 note 4
    # The next exchange can keep the path clear only if it learns that it must
    # (Table 6 note 2, and the note to Annex B example 4).
    must_be_told = call.is_digital or (demands is CLEAR_AUDIO and route.has_devices_onward)
    if must_be_told and not far_end_learns_bearer(route):
        return False
    return demands.allow_link(route.transmission, route.fixed_devices)


def _share_load(candidates: list[Route], call: Call) -> Route:
    """Spread calls by a hash of their numbers, over land if possible to spare delay (3.1 c)."""
    pool = [route for route in candidates if not route.is_satellite] or candidates
    return pool[zlib.crc32(f"{call.calling}>{call.called}".encode()) % len(pool)]


def _outgoing_iam(exchange: Exchange, route: Route, call: Call, taken_out: frozenset[str]) -> Json:
    # Inside its own country a number travels without the country code.
    home_code = exchange.country_code if call.plan == "e164" and not route.is_international else ""
    called = call.called.removeprefix(home_code or "")
    devices_in_service = route.fixed_devices | (route.removable_devices - taken_out)
    return {
        "called": called,
        "plan": call.plan,
        "national": called != call.called,
        "calling": call.calling,
        "category": call.category,
        "tmr": call.tmr,
        "usi": call.usi,
        "preference": call.preference,
        # Each exchange adds its own route to the history (7.11).
        "satellites": min(call.satellites + route.is_satellite, HIGHEST_SATELLITE_INDICATOR),
        "echoControl": call.has_echo_control or "echo-control" in devices_in_service,
        "links": None if call.links is None else call.links + _links_added_by(route),
    }
