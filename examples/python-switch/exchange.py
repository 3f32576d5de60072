"""An exchange's data, and what it knows of one call (E.172 clause 7)."""

from dataclasses import dataclass

from digit_tree import DigitTree
from messages import Json


@dataclass(frozen=True)
class Route:
    id: str
    prefixes: frozenset[str]
    plan: str
    signalling: str
    is_free: bool
    is_international: bool
    transmission: str
    is_satellite: bool
    removable_devices: frozenset[str]
    fixed_devices: frozenset[str]
    conveys_bearer: bool
    supports_service: bool
    has_devices_onward: bool
    functions: frozenset[str]
    barred_callers: tuple[str, ...]
    barred_incoming: frozenset[str]
    is_skipped: bool
    period: str | None

    @classmethod
    def from_json(cls, fields: Json) -> "Route":
        return cls(
            id=fields["id"],
            prefixes=frozenset(fields["prefixes"]),
            plan=fields.get("plan", "e164"),
            signalling=fields["signalling"],
            is_free=fields["state"] == "free",
            is_international=fields.get("international", False),
            transmission=fields["transmission"],
            is_satellite=fields.get("satellite", False),
            removable_devices=frozenset(fields.get("removable", [])),
            fixed_devices=frozenset(fields.get("fixed", [])),
            conveys_bearer=fields.get("conveysBearer", False),
            supports_service=fields.get("supportsService", False),
            has_devices_onward=fields.get("devicesOnward", False),
            functions=frozenset(fields.get("functions", [])),
            barred_callers=tuple(fields.get("barredCallers", [])),
            barred_incoming=frozenset(fields.get("barredIncoming", [])),
            is_skipped=fields.get("skipped", False),
            period=fields.get("period"),
        )

    @property
    def is_subscriber_line(self) -> bool:
        return self.signalling == "subscriber-line"


@dataclass(frozen=True)
class Exchange:
    kind: str
    country_code: str | None
    routes: list[Route]
    settings: frozenset[str]
    max_links: int | None
    max_satellites: int | None
    blocked_prefixes: tuple[str, ...]
    translations: dict[tuple[str, str | None], str]  # by called number and period
    packet_link_address: int | None

    @classmethod
    def from_json(cls, fields: Json) -> "Exchange":
        return cls(
            kind=fields["kind"],
            country_code=fields.get("countryCode"),
            routes=[Route.from_json(each) for each in fields["routes"]],
            settings=frozenset(fields.get("settings", [])),
            max_links=fields.get("maxLinks"),
            max_satellites=fields.get("maxSatellites"),
            blocked_prefixes=tuple(fields.get("blockedPrefixes", [])),
            translations={
                (each["called"], each["period"]): each["number"]
                for each in fields.get("translations", [])
            },
            packet_link_address=fields.get("packetLinkAddress"),
        )

    def translated(self, plan: str, number: str, period: str | None) -> str:
        """A freephone or like number stands for another, by the time of day (7.12)."""
        return self.translations.get((number, period), number) if plan == "e164" else number

    def routes_to(self, plan: str, number: str) -> list[Route]:
        """The routes of the longest prefix: the called number is the basis of the choice (7.3)."""
        tree: DigitTree[Route] = DigitTree()
        for route in self.routes:
            if route.plan == plan:
                for prefix in route.prefixes:
                    tree.add(prefix, route)
        return tree.longest_match(number)


@dataclass(frozen=True)
class Call:
    called: str  # in international form, under E.164
    calling: str | None
    category: str | None
    tmr: str | None  # None for packet mode on the D channel (8.4 note 2)
    usi: str | None
    preference: str
    plan: str = "e164"
    satellites: int = 0
    has_echo_control: bool = False
    links: int | None = None  # None where the history does not count them
    incoming_route: str | None = None
    period: str | None = None  # None where the time is not known
    needed_functions: frozenset[str] = frozenset()

    @property
    def is_digital(self) -> bool:
        """Whether every bit must arrive as it was sent."""
        return self.tmr in ("unrestricted-64k", None)
