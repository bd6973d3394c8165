"""`wgt solve`: one run with no dialogue."""

import shutil
from argparse import Namespace

from wgt_classic.cli.case import Case, case_from, fusion_from, overpayment, tempo_from
from wgt_classic.cli.output import (
    CTRL_C,
    notify,
    progress_bar,
    show,
    show_json,
)
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.plan_files import PlanFiles
from wgt_classic.cli.report import report
from wgt_classic.errors import printable
from wgt_classic.language import _, say
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import solve


def run(args: Namespace) -> None:
    targets = {"csv": args.csv, "xlsx": args.xlsx, "svg": args.svg, "sol": args.sol}
    outputs = Outputs(targets, args.json)
    fusion, case = fusion_from(args), case_from(args)
    tempo = tempo_from(args, case.problem)
    outputs.protect(case.inputs.files)
    with progress_bar(f"{args.method} ({say(CTRL_C)})") as progress:
        solution = solve(
            case.problem,
            case.frota,
            tempo,
            seed=case.seed,
            method=args.method,
            starts=args.starts,
            fusion=fusion,
            reprice=args.reprice,
            progress=progress,
            interruptible=True,
            seconds=args.seconds,
        )
    notes = list(solution.phrases)
    if advice := overpayment(solution, case, args):
        notes.append(advice)
    for note in notes:
        notify(note)
    with outputs.written(PlanFiles(args, case, solution, notes).writers):
        if args.json:
            notices = [printable(say(notice)) for notice in case.notices]
            warnings = [printable(say(warning)) for warning in case.inputs.warnings]
            show_json(solution.as_json() | {"notices": notices, "warnings": warnings})
        elif not outputs.prints_a_document:
            show(report(args, case, solution, tempo, fusion))
        if args.map and outputs.prints_a_document:
            notify(_("--map is left out, to keep standard output one document: use --svg FILE"))
        elif args.map:
            _show_map(case, solution)


def _show_map(case: Case, solution: Solution) -> None:
    from wgt_classic.pictures.maps import terminal_map

    columns, rows = shutil.get_terminal_size()
    canvas = terminal_map(case.problem, case.frota, solution.resumo, columns, rows - 2)
    show([""])
    show([*row] for row in canvas.rows())
