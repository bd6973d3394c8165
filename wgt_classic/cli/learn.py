"""`wgt learn` shows the lesson."""

from contextlib import suppress
from typing import Any

from wgt_classic.cli.case import case_from
from wgt_classic.cli.options import CaseOptions, LearnOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.provenance import Provenance
from wgt_classic.cli.streams import encodable
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.files.finder import DATA, Kind
from wgt_classic.files.loading import Inputs
from wgt_classic.files.tables.unit_clashes import unit_of_distance
from wgt_classic.lesson.story import Story, Units
from wgt_classic.lesson.terminal.lesson import Lesson
from wgt_classic.lesson.terminal.view import show_lesson
from wgt_classic.lesson.web.deck import slides
from wgt_classic.methods.fusion import Fusion, working_day
from wgt_classic.screens.terminal.palette import has_terminal

# With the original seed and this day, TURMA shows each of the lesson's points.
_EXAMPLE_DAY: dict[str, Any] = {
    "tmax": 8.0,
    "tfixo": 30.0,
    "ttaxa": 6.0,
    "velocidade": 20.0,
    "prize": "half",
}


def run(options: LearnOptions) -> None:
    outputs = Outputs({"html": options.html})
    story = story_from(options, outputs)
    if options.html:
        credit = Provenance.of(options.typed, story.seed, follows_the_computer=True).credit
        outputs.write({"html": lambda: slides(story, credit)})
        return
    if not has_terminal():
        raise WgtError(_("the lesson needs a terminal; for slides, give --html FILE"))
    with suppress(EOFError):
        show_lesson(Lesson(story), encodable)


def story_from(options: LearnOptions, outputs: Outputs | None = None) -> Story:
    case = case_from(options.case if options.case.problem else _the_example(options.case))
    if outputs:
        outputs.protect(case.inputs.files)
    if case.fusion:
        working_day(case.tempo)
    is_the_example = case.options == _the_example(CaseOptions())
    run = case.problem, case.frota, case.tempo, case.seed, case.fusion or Fusion()
    return Story(*run, is_the_example, _units_of(case.inputs))


def _units_of(inputs: Inputs) -> Units:
    schemas = {kind: each for file in inputs.files for kind, each in file.schemas.items()}
    points = schemas.get(Kind.POINTS)
    units = points.unit("demand") if points else None, unit_of_distance(schemas)
    return Units(*(unit.name if unit and unit.symbol else "" for unit in units))


def _the_example(typed: CaseOptions) -> CaseOptions:
    """Choose the problem TURMA, with its own seed and day wherever none was typed."""
    own = {name: value for name, value in _EXAMPLE_DAY.items() if getattr(typed.day, name) is None}
    return typed._replace(
        problem=str(DATA / "lesson" / "TURMA.XYP"),
        seed="original" if typed.seed is None else typed.seed,
        day=typed.day._replace(**own),
    )
