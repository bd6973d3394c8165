"""`wgt learn`: the lesson."""

from argparse import Namespace
from contextlib import suppress

from wgt_classic.cli.case import case_from, fusion_from, tempo_from
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.streams import encodable
from wgt_classic.errors import WgtError
from wgt_classic.files.finder import DATA
from wgt_classic.language import _
from wgt_classic.lesson.lesson import Lesson
from wgt_classic.lesson.slides import slides
from wgt_classic.lesson.story import Story
from wgt_classic.lesson.view import show_lesson
from wgt_classic.methods.fusion import Fusion, working_day
from wgt_classic.screens.palette import has_terminal

# With this seed and day, TURMA shows each of the lesson's points; tests/test_lesson.py lists them.
EXAMPLE = {
    "seed": "original",
    "tmax": 8.0,
    "tfixo": 30.0,
    "ttaxa": 6.0,
    "velocidade": 20.0,
    "prize": "half",
}


def run(args: Namespace) -> None:
    story = story_from(args)
    if args.html:
        Outputs({"html": args.html}).write({"html": lambda: slides(story)})
        return
    if not has_terminal():
        raise WgtError(_("the lesson needs a terminal; for slides, give --html FILE"))
    with suppress(EOFError):
        show_lesson(Lesson(story), encodable)


def story_from(args: Namespace) -> Story:
    if args.problem is None:
        args.problem = str(DATA / "lesson" / "TURMA.XYP")
        vars(args).update({k: v for k, v in EXAMPLE.items() if getattr(args, k) is None})
    fusion, case = fusion_from(args), case_from(args)
    tempo = tempo_from(args, case.problem)
    Outputs({"html": args.html}).protect(case.inputs.files)
    if fusion:
        working_day(tempo)
    return Story(case.problem, case.frota, tempo, case.seed, fusion or Fusion())
