"""Reviewing a whole connection (E.172 clauses 6 and 9, and Annex C)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, groupby

from capabilities import DEMANDS_BY_TRAFFIC, Demands
from messages import Json

# Tables 1 and 3
NATIONAL_NODES, NATIONAL_LINKS = 4, 4
INTERNATIONAL_NODES, INTERNATIONAL_LINKS = 5, 4

# Table 2. The D channel may stand in for either circuit.
INTERNATIONAL_PACKET_STRUCTURE = [
    ("origin", "circuit"),
    ("origin", "packet"),
    ("international", "packet"),
    ("destination", "packet"),
    ("destination", "circuit"),
]

VOICE_NETWORKS = frozenset({"isdn", "pstn", "private"})


@dataclass(frozen=True)
class Element:
    part: str
    mode: str
    network: str
    nodes: list[Json]
    links: list[Json]

    @classmethod
    def from_json(cls, fields: Json) -> "Element":
        return cls(
            fields["part"], fields["mode"], fields["network"], fields["nodes"], fields["links"]
        )


def review_connection(request: Json) -> Json:
    traffic: str = request["traffic"]
    demands = DEMANDS_BY_TRAFFIC[traffic]
    elements = [Element.from_json(each) for each in request["elements"]]
    faults = chain(
        _structure_faults(traffic, elements),
        _length_faults(elements),
        _equipment_faults(demands, elements),
        _network_faults(demands, request.get("isdnOnly", False), elements),
    )
    if fault := next(faults, None):
        return {"permitted": False, "reason": fault}
    removable = {device for link in _links(elements) for device in link.get("removable", [])}
    return {"permitted": True, "takenOut": sorted(removable & demands.harmful_devices)}


def _nodes(elements: list[Element]) -> list[Json]:
    return [node for element in elements for node in element.nodes]


def _links(elements: list[Element]) -> list[Json]:
    return [link for element in elements for link in element.links]


def _structure_faults(traffic: str, elements: list[Element]) -> Iterator[str]:
    if traffic != "packet":
        if any(element.mode != "circuit" for element in elements):
            yield "a circuit-mode service needs circuits from end to end (6.1)"
    elif any(element.part == "international" for element in elements):
        stages = (
            (element.part, "circuit" if element.mode == "d-channel" else element.mode)
            for element in elements
        )
        if [stage for stage, _ in groupby(stages)] != INTERNATIONAL_PACKET_STRUCTURE:
            yield "an international packet call has the five elements of Table 2"


def _length_faults(elements: list[Element]) -> Iterator[str]:
    spare_national_centres = 0
    for part in ("origin", "destination"):
        # Table 3 sets no figure for a national packet element.
        national = [each for each in elements if each.part == part and each.mode != "packet"]
        spare = min(NATIONAL_NODES - len(_nodes(national)), NATIONAL_LINKS - len(_links(national)))
        if spare < 0:
            yield f"the {part} element has too many nodes or links (Tables 1 and 3)"
        spare_national_centres += spare
    international = [each for each in elements if each.part == "international"]
    # A special or manual centre, with its link, comes out of a national allowance (6.1.3).
    special_centres = sum(node["centre"] != "ordinary" for node in _nodes(international))
    if special_centres > spare_national_centres:
        yield "no national allowance is left for a special or manual centre (6.1.3)"
    if (
        len(_nodes(international)) - special_centres > INTERNATIONAL_NODES
        or len(_links(international)) - special_centres > INTERNATIONAL_LINKS
    ):
        yield "the international element has too many nodes or links (Tables 1 and 3)"


def _equipment_faults(demands: Demands, elements: list[Element]) -> Iterator[str]:
    links = _links(elements)
    for link in links:
        if not demands.allow_link(link["transmission"], frozenset(link.get("fixed", []))):
            yield "a link, or a device fixed in it, cannot carry this traffic (Table 5)"
    if demands.bit_transparency and any(node.get("analogue") for node in _nodes(elements)):
        yield "an analogue switch cannot carry this traffic (Table 5)"
    if demands.single_satellite_hop and sum(link.get("satellite", False) for link in links) > 1:
        yield "telephony may have only one satellite hop (Table 5 note 4)"


def _network_faults(demands: Demands, is_isdn_only: bool, elements: list[Element]) -> Iterator[str]:
    for position, element in enumerate(elements):
        is_transit = element.part == "international" or 0 < position < len(elements) - 1
        if is_isdn_only and element.network != "isdn":
            yield f"the supplementary service would be lost in the {element.network} (C.2)"
        if demands.bit_transparency:
            if is_transit and element.network in ("pstn", "telex"):
                yield f"64 kbit/s cannot cross the {element.network} (C.4.10)"
        elif element.network not in VOICE_NETWORKS:
            yield f"the {element.network} carries no voice band (C.4.10)"
