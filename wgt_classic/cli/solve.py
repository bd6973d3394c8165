"""`wgt solve`: one run with no dialogue."""

import shutil
from argparse import Namespace

from wgt_classic.cli.case import Case, case_from, fusion_from, protect_inputs, tempo_from
from wgt_classic.cli.output import (
    check_one_document,
    notify,
    progress_bar,
    show,
    show_json,
    write_csv,
)
from wgt_classic.cli.report import report
from wgt_classic.files.storage import save
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import solve
from wgt_classic.screens.wording import SEED


def run(args: Namespace) -> None:
    check_one_document(args)
    fusion, case = fusion_from(args), case_from(args)
    tempo = tempo_from(args, case.problem)
    protect_inputs(case, args.svg, args.sol, args.csv)
    with progress_bar(f"{args.method} (Ctrl-C gives the best so far)") as progress:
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
        )
    for note in solution.notes:
        notify(note)
    try:
        _write_files(args, case, solution)
    finally:
        # A file that cannot be saved must not cost the result of a long run.
        if args.json:
            show_json(solution.as_json())
        elif args.csv != "-":
            show(report(case, solution, tempo, fusion, args.lang, bool(args.reprice)))
    if args.map and (args.json or args.csv == "-"):
        notify("--map is left out, to keep standard output one document: use --svg FILE")
    elif args.map:
        from wgt_classic.lesson.maps import terminal_map

        columns, rows = shutil.get_terminal_size()
        canvas = terminal_map(case.problem, solution.resumo, columns, rows - 2, args.lang or "en")
        show([""])
        show([*row] for row in canvas.rows())


def _write_files(args: Namespace, case: Case, solution: Solution) -> None:
    if args.csv:
        from wgt_classic.files.tables.csv_out import resumo_rows

        write_csv(args.csv, resumo_rows(solution.resumo, case.problem.xyp))
        if args.csv == "-" and args.seed is None:
            notify(f"the seed is {case.seed}")
    if args.svg:
        from wgt_classic.lesson.svg import svg_map

        seed = SEED.say(args.lang or "en", seed=solution.seed)
        title = f"{case.problem.name} · {solution.method} · {seed}"
        save(args.svg, svg_map(case.problem, solution.resumo, title, args.lang or "en").encode())
    if args.sol:
        save(args.sol, _vrplib_solution(case, solution))


def _vrplib_solution(case: Case, solution: Solution) -> bytes:
    """Numbered as the instance is: the file that was read, or the one that `convert` writes."""
    from wgt_classic.files.instances.vrp_out import listed_vehicles, write_solution

    if solution.resumo.days:
        notify("a VRPLIB solution has one trip a vehicle, so it holds the plan before fusion")
    points, fleet = case.inputs.points_file.instance, case.fleet_file.instance
    vehicles = (fleet and fleet.fleet()[1]) or listed_vehicles(case.problem, case.frota)
    nodes = points.nodes.tolist() if points else range(len(case.problem))
    return write_solution(solution.unfused, vehicles, nodes)
