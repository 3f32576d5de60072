"""From dialled digits to an international number (E.164 clauses 7 to 9)."""

from country_codes import country_code_of
from digit_tree import DigitTree
from messages import Json
from numbering import Plan, is_digits, number_fault


def dial(request: Json) -> Json:
    # Prefixes and delimiters are no part of the number (3.3), so they go before it is measured.
    # For the same reason a larger register makes no longer number valid.
    digits: str = request["dialled"].removesuffix(request.get("delimiter", ""))
    selected, digits = _take_selection(request.get("selections", []), digits)
    plan = Plan.from_json(request["plan"])
    number = _resolve(plan, request["callerNdc"], digits, request.get("languageDigit", False))
    if number is None:
        return {"valid": False}
    return {"valid": True, "number": number, "selected": selected}


def identify(request: Json) -> Json:
    """Either line is named by its whole international number, with no prefix or symbol (7)."""
    plan = Plan.from_json(request["plan"])
    number = _resolve(plan, request["ndc"], request["number"], has_language_digit=False)
    if number is None:
        return {"identity": ""}  # No identity is better than a wrong one.
    return {"identity": number, "subaddress": request.get("subaddress")}


def _take_selection(selections: list[Json], digits: str) -> tuple[str | None, str]:
    """The network or service that a prefix selects (9), and the digits after that prefix."""
    tree: DigitTree[Json] = DigitTree()
    for selection in selections:
        tree.add(selection["prefix"], selection)
    matches = tree.longest_match(digits)
    if not matches:
        return None, digits
    return matches[0]["name"], digits.removeprefix(matches[0]["prefix"])


def _resolve(plan: Plan, home_ndc: str, digits: str, has_language_digit: bool) -> str | None:
    if not is_digits(digits):
        return None
    # The longer prefix decides, since one often starts the other: 0 and 00, or 8 and 810.
    prefixes = (plan.international_prefix, plan.national_prefix)
    prefix = max((each for each in prefixes if digits.startswith(each)), key=len, default="")
    if not prefix:
        return _without_prefix(plan, home_ndc, digits)
    if prefix == plan.international_prefix:
        return _international(plan, digits.removeprefix(prefix), has_language_digit)
    return _national(plan, digits.removeprefix(prefix))


def _international(plan: Plan, digits: str, has_language_digit: bool) -> str | None:
    country_code = country_code_of(digits)
    if country_code is None:
        return None
    national_number = digits.removeprefix(country_code)
    if has_language_digit:
        national_number = national_number[1:]
    if country_code == plan.country_code:
        return _national(plan, national_number)
    number = country_code + national_number
    return None if number_fault(number) else number


def _national(plan: Plan, national_number: str) -> str | None:
    number = plan.country_code + national_number
    return number if plan.destination_of(number) else None


def _without_prefix(plan: Plan, home_ndc: str, digits: str) -> str | None:
    """The subscriber number alone reaches the caller's own area (8)."""
    if any(each.ndc == home_ndc and each.holds(home_ndc + digits) for each in plan.destinations):
        return _national(plan, home_ndc + digits)
    # Where the plan has no national prefix, other areas are dialled by their bare NDC.
    return None if plan.national_prefix else _national(plan, digits)
