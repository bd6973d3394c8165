"""This module checks the arguments of `compare`, and gives its result to a notebook."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from wgt_classic import __version__
from wgt_classic.common.arguments import as_list, as_text, as_whole, optional, refusal
from wgt_classic.common.language import _, say
from wgt_classic.common.seeds import checked_seed
from wgt_classic.distancias import Problem
from wgt_classic.files.bundled import ThesisCase
from wgt_classic.files.tables.csv_out import table as csv_table
from wgt_classic.frota import Frota
from wgt_classic.methods.comparison.export import compare_csv, compare_json
from wgt_classic.methods.comparison.study_case import StudyCase, refuse_if_no_plan
from wgt_classic.methods.comparison.tables import ComparisonTables
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.fusion import as_fusion, working_day
from wgt_classic.methods.many_runs import MOST_RUNS
from wgt_classic.methods.study import MethodRun, run_study, runs_of
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.blocks.html import table_html
from wgt_classic.pictures.blocks.text import block_lines, plain_text
from wgt_classic.pictures.page import element, tag
from wgt_classic.tempo import Tempo

_STYLE = "<style>.wgt .bold { font-weight: bold } .wgt .text { text-align: left }</style>"


class Comparison:
    """A comparison is what `compare` gives. In a notebook, it shows as a table."""

    def __init__(self, cases: list[StudyCase]) -> None:
        self._tables = ComparisonTables(cases, f"WGT Classic {__version__}: compare()")

    def as_json(self) -> list[dict[str, Any]]:
        """List every run, as `wgt compare --json` does."""
        return compare_json(self._tables.cases)

    def as_csv(self) -> str:
        return csv_table(compare_csv(self._tables.cases))

    def as_latex(self) -> str:
        return self._tables.latex()

    def __repr__(self) -> str:
        caption, table = self._tables.for_a_paper()
        lines = [*block_lines(table), [], *block_lines(Paragraph(caption))]
        return "\n".join(map(plain_text, lines))

    def _repr_html_(self) -> str:
        caption, table = self._tables.for_a_paper()
        return _STYLE + element("div", table_html(table) + tag("p", caption), "wgt")


def compared(
    cases: object, methods: object, runs: Any, seed: Any, tempo: object, fusion: Any
) -> Comparison:
    runs, seed, chosen = as_whole(runs, "runs"), checked_seed(seed), _methods(methods)
    if not 1 <= runs <= MOST_RUNS:
        raise refusal("runs", _("from 1 to {most}", most=MOST_RUNS), runs)
    tempo = optional(tempo, Tempo, "tempo")
    fusion = as_fusion(fusion)
    study = []
    for name, problem, frota in _named(cases):
        variant = Variant(frota, tempo or problem.tempo, fusion)
        if fusion:
            working_day(variant.tempo)
        study.append(StudyCase.of(name, problem, variant, chosen))
    every_series = [series for case in study for series in case.all_series]
    if not run_study(every_series, seed, runs, progress=lambda share: None):
        raise KeyboardInterrupt
    refuse_if_no_plan(study)
    return Comparison(study)


def _methods(methods: Any) -> list[MethodRun]:
    if isinstance(methods, Mapping):
        chosen = [_labelled(as_text(label), method) for label, method in methods.items()]
    else:
        chosen = runs_of(as_list(methods, "methods"))
    if not chosen:
        raise refusal("methods", _("a list of at least one"), methods)
    return chosen


def _labelled(label: str, method: Any) -> MethodRun:
    if callable(method):
        return MethodRun(label, 1, label, method)
    return MethodRun.usual(method)._replace(own_label=label)


def _named(cases: object) -> Iterator[tuple[str, Problem, Frota]]:
    """A case goes by its problem's name. Where two have the same, each also gets its place."""
    listed = list(map(_case, as_list(cases, "cases")))
    if not listed:
        raise refusal("cases", _("a list of at least one"), cases)
    namesakes = Counter(name for name, *__ in listed)
    for place, (name, problem, frota) in enumerate(listed, start=1):
        yield name if namesakes[name] == 1 else f"{name} ({place})", problem, frota


def _case(case: object) -> tuple[str, Problem, Frota]:
    match case:
        case ThesisCase(name, Problem() as problem, Frota() as frota):
            return as_text(name), problem, frota
        case (Problem() as problem, Frota() as frota):
            return as_text(problem.name) or say(_("Problem")), problem, frota
    raise refusal(_("each case"), _("a ThesisCase, or a pair of a problem and a fleet"), case)
