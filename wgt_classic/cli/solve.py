"""`wgt solve`: one run with no dialogue."""

import shutil
from argparse import Namespace

from wgt_classic.cli.case import Case, case_from, fusion_from, overpayment, tempo_from
from wgt_classic.cli.output import (
    CTRL_C,
    check_one_document,
    is_printing_a_document,
    notify,
    progress_bar,
    show,
    show_json,
)
from wgt_classic.cli.plan_files import PlanFiles
from wgt_classic.cli.report import report
from wgt_classic.cli.saving import check_targets
from wgt_classic.errors import printable
from wgt_classic.language import Phrase, say
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import solve

_NO_MAP = Phrase(
    "--map is left out, to keep standard output one document: use --svg FILE",
    "--map foi omitido, para que a saída seja um só documento: use --svg ARQUIVO",
)


def run(args: Namespace) -> None:
    check_one_document(args)
    fusion, case = fusion_from(args), case_from(args)
    tempo = tempo_from(args, case.problem)
    check_targets(
        case.inputs.files, {option: getattr(args, option) for option in PlanFiles.OPTIONS}
    )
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
    try:
        PlanFiles(args, case, solution, notes).save_all()
    finally:
        # A file that cannot be saved must not cost the result of a long run.
        if args.json:
            notices = [printable(say(notice)) for notice in case.notices]
            warnings = [printable(say(warning)) for warning in case.inputs.warnings]
            show_json(solution.as_json() | {"notices": notices, "warnings": warnings})
        elif not is_printing_a_document(args):
            show(report(args, case, solution, tempo, fusion))
        if args.map:
            _show_map(args, case, solution)


def _show_map(args: Namespace, case: Case, solution: Solution) -> None:
    if args.json or is_printing_a_document(args):
        notify(_NO_MAP)
        return
    from wgt_classic.pictures.maps import terminal_map

    columns, rows = shutil.get_terminal_size()
    canvas = terminal_map(case.problem, case.frota, solution.resumo, columns, rows - 2)
    show([""])
    show([*row] for row in canvas.rows())
