"""Digit analysis: one step down the tree for each digit, as an exchange does it."""

from typing import Generic, TypeVar

Entry = TypeVar("Entry")


class DigitTree(Generic[Entry]):
    def __init__(self) -> None:
        self._entries: list[Entry] = []
        self._branches: dict[str, DigitTree[Entry]] = {}

    def add(self, prefix: str, entry: Entry) -> None:
        node = self
        for digit in prefix:
            node = node._branches.setdefault(digit, DigitTree())
        node._entries.append(entry)

    def longest_match(self, digits: str) -> list[Entry]:
        """The entries of the longest prefix that starts these digits, if any does."""
        node, found = self, self._entries
        for digit in digits:
            if digit not in node._branches:
                break
            node = node._branches[digit]
            found = node._entries or found
        return list(found)
