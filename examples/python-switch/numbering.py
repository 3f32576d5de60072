"""International numbers and national numbering plans (E.164 clauses 3 to 5)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from os.path import commonprefix

from country_codes import could_be_assigned, country_code_of
from messages import Json

MAX_NUMBER_DIGITS = 15  # 3.3
MAX_ANALYSED_DIGITS = 6  # 3.4, with the country code


@dataclass(frozen=True)
class Destination:
    ndc: str
    subscriber_digits: int
    network: str | None
    area: str | None
    treatment: str | None
    country_code: str | None

    @classmethod
    def from_json(cls, fields: Json) -> "Destination":
        return cls(
            ndc=fields["ndc"],
            subscriber_digits=fields["subscriberDigits"],
            network=fields.get("network"),
            area=fields.get("area"),
            treatment=fields.get("treatment"),
            country_code=fields.get("countryCode"),
        )

    @property
    def national_digits(self) -> int:
        return len(self.ndc) + self.subscriber_digits

    def holds(self, national_number: str) -> bool:
        return national_number.startswith(self.ndc) and len(national_number) == self.national_digits


@dataclass(frozen=True)
class Plan:
    country_code: str
    international_prefix: str
    national_prefix: str
    bilateral_digits: int
    destinations: list[Destination]

    @classmethod
    def from_json(cls, fields: Json) -> "Plan":
        return cls(
            country_code=fields["countryCode"],
            international_prefix=fields.get("internationalPrefix", ""),
            national_prefix=fields.get("nationalPrefix", ""),
            bilateral_digits=fields.get("bilateralDigits", 0),
            destinations=[Destination.from_json(each) for each in fields["destinations"]],
        )

    def destination_of(self, number: str) -> Destination | None:
        """The longest NDC that has room for this international number."""
        if not is_well_formed(number) or not number.startswith(self.country_code):
            return None
        national_number = number.removeprefix(self.country_code)
        fitting = [each for each in self.destinations if each.holds(national_number)]
        return max(fitting, key=lambda each: len(each.ndc)) if fitting else None


def is_digits(text: str) -> bool:
    """3.1 allows 0 to 9 alone, whereas isdigit() takes the digits of every script."""
    return text.isascii() and text.isdigit()


def is_well_formed(number: str) -> bool:
    return is_digits(number) and len(number) <= MAX_NUMBER_DIGITS


def number_fault(number: str) -> str | None:
    """Why this is no international number, or None if it is one."""
    if not is_well_formed(number):
        return f"a number is 1 to {MAX_NUMBER_DIGITS} decimal digits (3.1, 3.3)"
    country_code = country_code_of(number)
    if country_code is None:
        return "it starts with no assigned country code (4)"
    if number == country_code:
        return "it has no national (significant) number (3.2)"
    return None


def validate(request: Json) -> Json:
    number: str = request["number"]
    if fault := number_fault(number):
        return {"valid": False, "reason": fault}
    country_code = country_code_of(number) or ""
    national_number = number.removeprefix(country_code)
    return {"valid": True, "countryCode": country_code, "nationalNumber": national_number}


def analyse(request: Json) -> Json:
    plan = Plan.from_json(request["plan"])
    number: str = request["number"]
    destination = plan.destination_of(number)
    if destination is None:
        return {"allocated": False}
    return {
        "allocated": True,
        "ndc": destination.ndc,
        "subscriberNumber": number.removeprefix(plan.country_code + destination.ndc),
        "network": destination.network,
        "area": destination.area,
    }


def review_plan(request: Json) -> Json:
    fault = next(_plan_faults(Plan.from_json(request)), None)
    return {"acceptable": fault is None, "reason": fault}


def _plan_faults(plan: Plan) -> Iterator[str]:
    if not is_digits(plan.country_code) or not could_be_assigned(plan.country_code):
        yield f"{plan.country_code!r} cannot be a country code (3.1, 4)"
    for destination in plan.destinations:
        yield from _destination_faults(plan, destination)
    for one, other in combinations(plan.destinations, 2):
        yield from _clashes(plan, one, other)


def _destination_faults(plan: Plan, destination: Destination) -> Iterator[str]:
    # A small country may do without NDCs, so an empty one is no fault.
    if destination.ndc and not is_digits(destination.ndc):
        yield f"NDC {destination.ndc!r} is not decimal digits (3.1)"
    if destination.subscriber_digits < 1:
        yield f"NDC {destination.ndc} has no subscriber numbers (3.2)"
    if len(plan.country_code) + destination.national_digits > MAX_NUMBER_DIGITS:
        yield f"NDC {destination.ndc} gives numbers of over {MAX_NUMBER_DIGITS} digits (3.3)"
    if destination.country_code not in (None, plan.country_code):
        yield f"NDC {destination.ndc} does not use the one code of its country (5)"


def _clashes(plan: Plan, one: Destination, other: Destination) -> Iterator[str]:
    same_numbers = one.ndc == other.ndc and one.subscriber_digits == other.subscriber_digits
    if same_numbers and one.network != other.network:
        yield f"two networks share the numbers of NDC {one.ndc} (3.1)"
    if None in (one.treatment, other.treatment) or one.treatment == other.treatment:
        return
    limit = max(MAX_ANALYSED_DIGITS - len(plan.country_code), plan.bilateral_digits)
    if one.ndc == other.ndc or _digits_to_tell_apart(one.ndc, other.ndc) > limit:
        yield f"NDCs {one.ndc} and {other.ndc} cannot be told apart in {limit} digits (3.4)"


def _digits_to_tell_apart(one: str, other: str) -> int:
    shared = len(commonprefix([one, other]))
    if shared == min(len(one), len(other)):
        # The shorter NDC is certain only once the whole of the longer one is ruled out.
        return max(len(one), len(other))
    return shared + 1
