"""`wgt solve`: one run with no dialogue."""

import shutil
from argparse import Namespace

from wgt_classic.cli.case import (
    Case,
    case_from,
    fusion_from,
    overpayment,
    protect_inputs,
    tempo_from,
)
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
from wgt_classic.language import Phrase
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import solve
from wgt_classic.screens.wording import SEED

_CTRL_C = Phrase("Ctrl-C gives the best so far", "Ctrl-C da o melhor ate agora")
_NO_MAP = Phrase(
    "--map is left out, to keep standard output one document: use --svg FILE",
    "--map foi omitido, para que a saida seja um so documento: use --svg ARQUIVO",
)
_UNFUSED = Phrase(
    "a VRPLIB solution has one trip a vehicle, so it holds the plan before fusion",
    "uma solucao VRPLIB tem uma viagem por veiculo, e guarda o plano antes da fusao",
)


def run(args: Namespace) -> None:
    check_one_document(args)
    fusion, case = fusion_from(args), case_from(args)
    tempo = tempo_from(args, case.problem)
    protect_inputs(case, args.svg, args.sol, args.csv)
    with progress_bar(f"{args.method} ({_CTRL_C.say(args.lang or 'en')})") as progress:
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
    for note in solution.phrases:
        notify(note)
    if args.method != "best" and (advice := overpayment(solution.resumo, case, args)):
        notify(advice)
    try:
        _write_files(args, case, solution)
    finally:
        # A file that cannot be saved must not cost the result of a long run.
        if args.json:
            show_json(solution.as_json())
        elif args.csv != "-":
            show(report(case, solution, tempo, fusion, args.lang, bool(args.reprice)))
    if args.map and (args.json or args.csv == "-"):
        notify(_NO_MAP)
    elif args.map:
        from wgt_classic.pictures.maps import terminal_map

        columns, rows = shutil.get_terminal_size()
        canvas = terminal_map(case.problem, solution.resumo, columns, rows - 2, args.lang or "en")
        show([""])
        show([*row] for row in canvas.rows())


def _write_files(args: Namespace, case: Case, solution: Solution) -> None:
    if args.csv:
        from wgt_classic.files.tables.csv_out import resumo_rows

        write_csv(args.csv, resumo_rows(solution.resumo, case.problem.xyp))
        if args.csv == "-" and args.seed is None:
            notify(Phrase(f"the seed is {case.seed}", f"a semente e {case.seed}"))
    if args.svg:
        from wgt_classic.pictures.svg import svg_map

        seed = SEED.say(args.lang or "en", seed=solution.seed)
        title = f"{case.problem.name} · {solution.method} · {seed}"
        save(args.svg, svg_map(case.problem, solution.resumo, title, args.lang or "en").encode())
    if args.sol:
        save(args.sol, _vrplib_solution(case, solution))


def _vrplib_solution(case: Case, solution: Solution) -> bytes:
    """Numbered as the instance is: the file that was read, or the one that `convert` writes."""
    from wgt_classic.files.instances.vrp_out import listed_vehicles, write_solution

    if solution.resumo.days:
        notify(_UNFUSED)
    points, fleet = case.inputs.points_file.instance, case.fleet_file.instance
    vehicles = (fleet and fleet.fleet()[1]) or listed_vehicles(case.problem, case.frota)
    nodes = points.nodes.tolist() if points else range(len(case.problem))
    return write_solution(solution.unfused, vehicles, nodes)
