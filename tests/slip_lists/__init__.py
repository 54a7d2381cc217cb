"""The slips, by the part of the page that they spoil."""

from typing import NamedTuple


class Slip(NamedTuple):
    file: str
    right: str
    wrong: str
    problem: str = ""
    """The name of an example or a published case, or else a file's text. Its build must stop."""
    tests: str = ""
    """Where the build cannot see the slip: the test file that must fail."""
