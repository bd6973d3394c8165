"""argparse, made to speak the chosen language and to take options on either side of a command."""

import argparse
import re
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from wgt_classic.errors import WgtError
from wgt_classic.language import Phrase, say

_SEE_HELP = Phrase("{message} (see {program} --help)", "{message} (veja {program} --help)")
_NO_VALUE = Phrase("expected one argument", "falta o valor")
# argparse's own words, as it asks gettext for them. Python comes with no Portuguese for them.
_OWN_WORDS = {
    phrase.en: phrase
    for phrase in (
        _NO_VALUE,
        Phrase("usage: ", "uso: "),
        Phrase("options", "opções"),
        Phrase("positional arguments", "argumentos"),
        Phrase("show this help message and exit", "mostra esta ajuda, e sai"),
        Phrase("argument %(argument_name)s: %(message)s", "%(argument_name)s: %(message)s"),
        Phrase("the following arguments are required: %s", "falta informar: %s"),
        Phrase("unrecognized arguments: %s", "argumentos desconhecidos: %s"),
        Phrase("ignored explicit argument %r", "não aceita o valor %r"),
        Phrase(
            "invalid choice: %(value)r (choose from %(choices)s)",
            "%(value)r não serve (escolha entre %(choices)s)",
        ),
        Phrase(
            "invalid choice: %(value)r, maybe you meant %(closest)r? (choose from %(choices)s)",
            "%(value)r não serve; você quis dizer %(closest)r? (escolha entre %(choices)s)",
        ),
    )
}


@contextmanager
def translating() -> Iterator[None]:
    names = vars(argparse)
    gettext = names["_"]
    names["_"] = lambda text: say(_OWN_WORDS[text]) if text in _OWN_WORDS else text
    try:
        yield
    finally:
        names["_"] = gettext


class _Formatter(argparse.HelpFormatter):
    def _fill_text(self, text: str, width: int, indent: str) -> str:
        """Each line is a paragraph. An indented one is an example, which must stay whole."""
        lines = [
            line if line.startswith(" ") else textwrap.fill(line, width, break_on_hyphens=False)
            for line in text.splitlines()
        ]
        return textwrap.indent("\n".join(lines), indent)

    def _split_lines(self, text: str, width: int) -> list[str]:
        return textwrap.wrap(text, width, break_on_hyphens=False)


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, formatter_class=_Formatter, **options)
        # Take -1,2 or -1e3 for a value, so that its own check can name what is wrong with it.
        self._negative_number_matcher = re.compile(r"-([.,]?\d|inf|nan)", re.IGNORECASE)

    def _get_values(self, action: argparse.Action, arg_strings: list[str]) -> Any:
        # Some versions drop the value of --seed=--, and pass on an empty list.
        if action.option_strings and arg_strings == ["--"]:
            raise argparse.ArgumentError(action, say(_NO_VALUE))
        return super()._get_values(action, arg_strings)

    def error(self, message: str) -> NoReturn:
        raise WgtError(_SEE_HELP.filled(message=message, program=self.prog))


class Commands(argparse._SubParsersAction):  # type: ignore[type-arg]
    """Lets a command add to the options given before its name, where argparse overwrites them."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: Any,
        option_string: str | None = None,
    ) -> None:
        namespace.command, *rest = values
        command = self.choices[namespace.command]
        namespace.foreign_options = [
            option
            for option, action in parser._option_string_actions.items()
            if getattr(namespace, action.dest, action.default) != action.default
            and option not in command._option_string_actions
        ]
        command.parse_args(rest, namespace)
