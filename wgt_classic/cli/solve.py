"""`wgt solve` makes one run with no dialogue."""

import shutil

from wgt_classic.cli.case import Case, case_from, overpayment
from wgt_classic.cli.console import CTRL_C, notify, progress_bar, show, show_json
from wgt_classic.cli.options import SolveOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.plan_files import PlanFiles
from wgt_classic.cli.provenance import Provenance
from wgt_classic.cli.report import report
from wgt_classic.common.errors import printable
from wgt_classic.common.language import _, say
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import METHODS, solve


def run(options: SolveOptions) -> None:
    _notify_of_what_the_method_ignores(options)
    targets = {"csv": options.csv, "xlsx": options.xlsx, "svg": options.svg, "sol": options.sol}
    outputs = Outputs(targets, options.json)
    case = case_from(options.case)
    outputs.protect(case.inputs.files)
    with progress_bar(f"{options.method} ({say(CTRL_C)})") as progress:
        solution = solve(
            case.problem,
            case.frota,
            case.tempo,
            seed=case.seed,
            method=options.method,
            starts=options.starts,
            fusion=case.fusion,
            reprice=case.reprice,
            progress=progress,
            interruptible=True,
            seconds=options.seconds,
        )
    notes = list(solution.phrases)
    if advice := overpayment(solution.resumo, solution.method, case):
        notes.append(advice)
    for note in notes:
        notify(note)
    with outputs.written(PlanFiles(options, case, solution, notes).writers):
        if options.json:
            notices = [printable(say(notice)) for notice in case.notices]
            warnings = [printable(say(warning)) for warning in case.inputs.warnings]
            document = solution.as_json() | {"notices": notices, "warnings": warnings}
            show_json(document | Provenance.of(options.typed, case.seed).as_json())
        elif not outputs.prints_a_document:
            show(report(case, solution, options.lang))
        if options.map and outputs.prints_a_document:
            notify(_("--map is left out, to keep standard output one document: use --svg FILE"))
        elif options.map:
            _show_map(case, solution)


def _notify_of_what_the_method_ignores(options: SolveOptions) -> None:
    name, method, day = options.method, METHODS[options.method], options.case.day
    if options.case.seed is not None and not method.starts:
        notify(_("{method} draws nothing at random, so it does not use --seed", method=name))
    for option, value in (("--tcorte", day.tcorte), ("--prize", day.prize)):
        if method.plans_days and value is not None:
            notify(
                _(
                    "{method} plans for the real cost, so it does not use {option}",
                    method=name,
                    option=option,
                )
            )


def _show_map(case: Case, solution: Solution) -> None:
    from wgt_classic.pictures.maps import terminal_map

    columns, rows = shutil.get_terminal_size()
    canvas = terminal_map(case.problem, case.frota, solution.resumo, columns, rows - 2)
    show([""])
    show([*row] for row in canvas.rows())
