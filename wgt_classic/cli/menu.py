"""`wgt`: the 1987 program."""

from argparse import Namespace

from wgt_classic.cli.case import reading_from, seed_from
from wgt_classic.errors import Language
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.program import open_terminal, run_menu


def run(args: Namespace) -> None:
    seed = seed_from(args)
    language: Language = args.lang or "pt"
    with open_terminal(wording.SEED.say(language, seed=seed)) as terminal:
        dialogue = Dialogue(terminal, language, args.disk, reading_from(args), not args.no_tables)
        run_menu(dialogue, seed)
