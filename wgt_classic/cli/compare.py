"""`wgt compare` runs several methods on the same problems and seeds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from wgt_classic.cli.case import Case, case_from, overpayment
from wgt_classic.cli.compare_report import one_run_lines, summary_lines
from wgt_classic.cli.console import CTRL_C, RUNS_SO_FAR, notify, progress_bar, show, show_json
from wgt_classic.cli.options import CaseOptions, CompareOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.provenance import Provenance
from wgt_classic.common.errors import WgtError, errors_at, printable
from wgt_classic.common.language import _, say
from wgt_classic.common.seeds import checked_seed
from wgt_classic.files.bundled import BEST_KNOWN, case_name
from wgt_classic.files.finder import DATA
from wgt_classic.files.tables.csv_out import table
from wgt_classic.methods.comparison.export import compare_csv, compare_json
from wgt_classic.methods.comparison.study_case import StudyCase, refuse_if_no_plan
from wgt_classic.methods.comparison.tables import ComparisonTables
from wgt_classic.methods.solving import METHODS
from wgt_classic.methods.study import run_study, runs_of
from wgt_classic.methods.study_wording import interruption


def run(options: CompareOptions) -> None:
    outputs = Outputs(
        {"csv": options.csv, "latex": options.latex, "svg": options.svg}, options.json
    )
    names = list(METHODS) if options.methods is None else options.methods.split(",")
    with errors_at("--methods"):
        methods = runs_of(names, options.starts)
    if options.starts and not any(method.starts for method in methods):
        notify(_("--starts changes nothing, since none of these methods draws lots"))
    seed = checked_seed(1 if options.runs and options.case.seed is None else options.case.seed)
    options = options._replace(case=options.case._replace(seed=seed))
    named = _named_cases(options)
    given = [case for __, case in named]
    outputs.protect([file for case in given for file in case.inputs.files])
    cases = [StudyCase.of(name, case.problem, case.variant, methods) for name, case in named]

    is_one_run = len(cases) == 1 and not options.runs
    study = [series for each in cases for series in each.all_series]
    with progress_bar(say(CTRL_C if is_one_run else RUNS_SO_FAR)) as progress:
        if not run_study(study, seed, options.runs or 1, progress, keep_unfinished=is_one_run):
            notify(interruption(study, options.runs or 1))
    cases = [each.as_far_as_run() for each in cases if each.methods[0].trials]
    refuse_if_no_plan(cases)
    _advise(cases, given)

    tables = ComparisonTables(cases, Provenance.of(options.typed, seed).credit)
    writers = {"csv": lambda: table(compare_csv(cases)), "latex": tables.latex, "svg": tables.chart}
    with outputs.written(writers):
        if options.json:
            show_json(compare_json(cases))
        elif not outputs.prints_a_document:
            show(one_run_lines(tables, given[0]) if is_one_run else summary_lines(tables, given))


def _named_cases(options: CompareOptions) -> list[tuple[str, Case]]:
    """A problem goes by its own name. Where two have the same, each goes by what was typed."""
    asked = {typed: options.case._replace(problem=typed) for typed in options.problems}
    of_thesis = dict(_thesis_options(options.case)) if options.thesis else {}
    if not (asked := asked | of_thesis):
        raise WgtError(_("name a problem to compare the methods on, or give --thesis"))
    if len(asked) == 1:
        (case,) = map(case_from, asked.values())
        return [(printable(case.problem.name), case)]
    if options.case.distances:
        raise WgtError(_("--distances belongs to one problem, so it does not go with several"))
    tell = cache(notify)  # the problems may share a fleet, and so its notices
    cases = {}
    for typed, each in asked.items():
        try:
            cases[typed] = case_from(each, tell)
        except WgtError as error:
            raise error if typed in str(error) else error.at(typed) from None
    namesakes = Counter(case.problem.name for case in cases.values())
    named = []
    for typed, case in cases.items():
        is_unique = typed not in of_thesis and namesakes[case.problem.name] == 1
        named.append((printable(case.problem.name if is_unique else typed), case))
    return named


def _thesis_options(options: CaseOptions) -> Iterator[tuple[str, CaseOptions]]:
    if options.vehicles.fleet or options.vehicles.capacity:
        raise WgtError(
            _("each case of --thesis has its own fleet, so leave out --fleet and --capacity")
        )
    for name, number in BEST_KNOWN:
        vehicles = options.vehicles._replace(fleet=str(DATA / f"FROTA{number}.FRT"))
        problem = str(DATA / f"{name}.XYP")
        yield case_name(name, number), options._replace(problem=problem, vehicles=vehicles)


def _advise(cases: Sequence[StudyCase], given: Sequence[Case]) -> None:
    """Tell of the first plan that would be cheaper on other vehicles, and of no other."""
    for each, case in zip(cases, given, strict=False):
        for series in each.methods:
            plan, method = series.first_plan, series.method
            if plan and (advice := overpayment(plan, method.name, case)):
                notify(advice.at(method.label).at(each.name))
                return
