"""Choosing routes by the ISUP preference indicator (E.172 10.3 and Table 6)."""

from exchange import Call, Exchange, Route


def has_isup_capability(route: Route) -> bool:
    if route.signalling == "national-isup":
        return route.supports_service  # Annex B example 3 b)
    # The indicator speaks of the network's links, so a subscriber line never falls short of it.
    return route.signalling == "isup" or route.is_subscriber_line


def is_national_isdn_alternative(route: Route) -> bool:
    """Table 6 note 1."""
    is_national_isdn = route.signalling == "national-isdn" and not route.is_international
    return is_national_isdn and route.supports_service


def far_end_learns_bearer(route: Route) -> bool:
    """Table 6 note 2."""
    return has_isup_capability(route) or route.conveys_bearer or is_national_isdn_alternative(route)


def best_signalled(exchange: Exchange, call: Call, suitable: list[Route]) -> list[Route]:
    """Of the routes that suit the call, those that it may seize now, all equally good."""
    available = [route for route in suitable if route.is_free and not route.is_skipped]
    if call.preference == "not-required":
        return available  # 10.3.3
    if isup_routes := [route for route in available if has_isup_capability(route)]:
        return isup_routes
    if call.preference == "preferred":
        # 10.3.2: a 64 kbit/s call makes do with less only where ISUP is not provided at all.
        isup_is_provided = any(has_isup_capability(route) for route in suitable)
        if not (call.is_digital and isup_is_provided):
            return available
    if "national-isdn-fallback" in exchange.settings:
        return [route for route in available if is_national_isdn_alternative(route)]
    return []
