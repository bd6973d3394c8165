"""`--sol` writes a VRPLIB solution. It counts nodes and vehicles, so it suits only one instance."""

from argparse import ArgumentParser
from pathlib import Path

from wgt_classic.cli.case import Case
from wgt_classic.cli.console import notify
from wgt_classic.cli.options import SolveOptions
from wgt_classic.common.language import _
from wgt_classic.files.doubts import shell_line
from wgt_classic.files.instances.vrp import Instance
from wgt_classic.files.instances.vrp_out import listed_vehicles, write_solution
from wgt_classic.methods.solution import Solution

# The options with a value that shape an instance. `wgt convert` takes them all.
_SHAPING = (
    *("--fleet", "--capacity", "--cfv", "--cvv", "--available", "--distances", "--symmetric"),
    *("--detour", "--depot", "--columns", "--sheet", "--decimal", "--disk"),
)


def solution_file(options: SolveOptions, case: Case, solution: Solution) -> bytes:
    if solution.resumo.days:
        notify(_("a VRPLIB solution has one trip a vehicle, so it holds the plan before fusion"))
    vehicles = listed_vehicles(case.problem, case.frota)
    if instance := _whole_instance(options, case):
        vehicles = list(instance.fleet().listed or vehicles)
        nodes = instance.nodes.tolist()
        notice = _(
            "{solution} is a solution of the instance {instance}",
            solution=options.sol,
            instance=case.inputs.points_file.name,
        )
    else:
        nodes = list(range(len(case.problem)))
        notice = _(
            "{solution} is a solution of the instance written by: {command}",
            solution=options.sol,
            command=_convert_command(options),
        )
    notify(notice)
    return write_solution(solution.unfused, vehicles, nodes)


def _whole_instance(options: SolveOptions, case: Case) -> Instance | None:
    """Give the instance that was read, if it is in VRPLIB's own layout and gave the fleet too."""
    points, fleet = case.inputs.points_file, case.inputs.fleet_file
    if options.case.vehicles.capacity or fleet is None or fleet.path != points.path:
        return None
    if points.instance is None or points.instance.has_kinds:
        return None
    return points.instance


def _convert_command(options: SolveOptions) -> str:
    picker = ArgumentParser(add_help=False, allow_abbrev=False)
    for option in _SHAPING:
        picker.add_argument(option, dest=option, action="append", default=[])
    typed = vars(picker.parse_known_args(options.typed)[0])
    target = Path("instance" if options.sol == "-" else str(options.sol))
    words = ["wgt", "convert", options.case.problem, str(target.parent / f"{target.stem}.vrp")]
    for option in _SHAPING:
        for value in typed[option]:
            words += [f"{option}={value}"] if value.startswith("-") else [option, value]
    if options.case.files.round:
        words.append("--round")
    return shell_line(words)
