"""This is argparse with our own help, and with its refusals in the language being spoken."""

import argparse
import re
from collections.abc import Iterable, Sequence
from typing import Any, NoReturn

from wgt_classic.cli.parser.arguments import Option
from wgt_classic.cli.parser.commands import Command
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Words, _

Values = dict[str, Any]  # of the options that were typed, by field

# argparse's own refusals, which Python has in English only.
_REFUSALS = {
    "argument (?P<name>.+?): (?P<fault>.*)": _("argument {name}: {fault}"),
    "expected one argument": _("expected one argument"),
    "the following arguments are required: (?P<names>.*)": _(
        "the following arguments are required: {names}"
    ),
    "unrecognized arguments: (?P<names>.*)": _("unrecognized arguments: {names}"),
    "ignored explicit argument (?P<value>.*)": _("ignored explicit argument {value}"),
    r"invalid choice: (?P<value>.*?)(, maybe .*)? \(choose from (?P<choices>.*)\)": _(
        "invalid choice: {value} (choose from {choices})"
    ),
}
_NEGATIVE = re.compile(r"-([.,]?\d|inf|nan)", re.IGNORECASE)


class Parser(argparse.ArgumentParser):
    """This parser reads one command's options. With no `command`, it has no --help."""

    def __init__(
        self, name: str, options: Iterable[Option], command: Command | None = None
    ) -> None:
        super().__init__(prog=name, allow_abbrev=False, add_help=command is not None)
        self.command = command
        self.names_with_values: set[str] = set()
        for option in options:
            option.add_to(self)
            if option.takes_a_value and option.names[0].startswith("-"):
                self.names_with_values.update(option.names)

    def read(self, words: Sequence[str], earlier: Values | None = None) -> Values:
        """Read the options. `earlier` has what was typed before the command's name."""
        values, unknown = self.read_known(words, earlier)
        self.refuse_unknown(unknown)
        return values

    def read_known(
        self, words: Sequence[str], earlier: Values | None = None
    ) -> tuple[Values, list[str]]:
        values = _Collected()
        vars(values).update(earlier or {})
        unknown = self.parse_known_args(self._with_values_attached(words), values)[1]
        for word in words[: len(words) - len(getattr(values, "rest", ()))]:
            name, __, value = word.partition("=")
            if name in self.names_with_values and value == "--":  # some versions drop that value
                self.error(f"argument {name}: expected one argument")
        return vars(values), unknown

    def refuse_unknown(self, unknown: Sequence[str]) -> None:
        if unknown:
            self.error(f"unrecognized arguments: {' '.join(unknown)}")

    def _with_values_attached(self, words: Sequence[str]) -> list[str]:
        """Take -1,2 or -1e3 for a value, so that its own check can name what is wrong with it."""
        attached: list[str] = []
        for word in words:
            if attached and attached[-1] in self.names_with_values and _NEGATIVE.match(word):
                attached[-1] += f"={word}"
            else:
                attached.append(word)
        return attached

    def format_help(self) -> str:
        from wgt_classic.cli.parser.help import help_text

        assert self.command
        return help_text(self.command)

    def error(self, message: str) -> NoReturn:
        refusal = _translated(message)
        raise WgtError(_("{message} (see {program} --help)", message=refusal, program=self.prog))


class _Collected:
    """argparse sets an attribute for each option that it meets."""


def _translated(message: str) -> Words:
    for pattern, phrase in _REFUSALS.items():
        if found := re.fullmatch(pattern, message, re.DOTALL):
            parts: dict[str, Words] = dict(found.groupdict())
            if "fault" in parts:
                parts["fault"] = _translated(found["fault"])
            return phrase.filled(**parts)
    return message
