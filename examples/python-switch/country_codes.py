"""The country codes that the ITU had assigned by June 2026 (E.164 clause 4)."""

LONGEST_CODE = 3

_RANGES_BY_ZONE = """
    1
    20 27 211-213 216 218 220-258 260-269 290-291 297-299
    30-34 36 39 350-359 370-383 385-389
    40-41 43-49 420-421 423
    51-58 500-509 590-599
    60-66 670 672-683 685-692
    7
    81-82 84 86 800 808 850 852-853 855-856 870 880-883 886
    90-95 98 960-968 970-977 979 991-996 998
"""


def _expand(span: str) -> list[str]:
    first, _, last = span.partition("-")
    return [str(code) for code in range(int(first), int(last or first) + 1)]


ASSIGNED = frozenset(code for span in _RANGES_BY_ZONE.split() for code in _expand(span))


def country_code_of(number: str) -> str | None:
    """No code starts another, so the first that fits is the only one."""
    starts = (number[:length] for length in range(1, LONGEST_CODE + 1))
    return next((start for start in starts if start in ASSIGNED), None)


def could_be_assigned(code: str) -> bool:
    """A spare code will do, unless it would make an assigned one ambiguous (3.1)."""
    if code in ASSIGNED:
        return True
    overlaps = any(code.startswith(other) or other.startswith(code) for other in ASSIGNED)
    return len(code) <= LONGEST_CODE and not code.startswith("0") and not overlaps
