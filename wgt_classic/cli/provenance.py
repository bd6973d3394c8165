"""An export says where it came from, so that it can be cited and made again."""

from collections.abc import Sequence
from typing import NamedTuple

from wgt_classic import __version__
from wgt_classic.common.errors import printable
from wgt_classic.common.language import spoken
from wgt_classic.common.seeds import Seed
from wgt_classic.files.doubts import shell_line


class Provenance(NamedTuple):
    words: list[str]  # of the command, after "wgt"

    @classmethod
    def of(
        cls, typed: Sequence[str], seed: Seed | None = None, follows_the_computer: bool = False
    ) -> "Provenance":
        """Keep the typed command.

        Add the seed and the language, if they were left to the program.
        """
        end = typed.index("--") if "--" in typed else len(typed)
        named = {word.partition("=")[0] for word in typed[:end]}
        added = []
        if seed is not None and "--seed" not in named:
            added += ["--seed", str(seed)]
        if follows_the_computer and "--lang" not in named:
            added += ["--lang", spoken()]
        if end and typed[end - 1] == "--json":  # it stays last, where one would type it
            end -= 1
        return cls([*typed[:end], *added, *typed[end:]])

    @property
    def command(self) -> str:
        return printable(shell_line(["wgt", *self.words]))

    @property
    def credit(self) -> str:
        return f"WGT Classic {__version__}: {self.command}"

    def as_json(self) -> dict[str, object]:
        return {"version": __version__, "command": self.words}
