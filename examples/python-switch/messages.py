"""The type of a request or an answer, as it is on the wire."""

from typing import Any

Json = dict[str, Any]
