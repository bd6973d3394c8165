"""`wgt convert`: between the 1987 files, CSV and VRPLIB. It writes TARGET and nothing else."""

import os
from argparse import Namespace
from pathlib import Path

from wgt_classic.cli.case import reading_from
from wgt_classic.cli.output import notify, show
from wgt_classic.errors import WgtError, printable
from wgt_classic.files.finder import DELIMITED, VRPLIB, Kind, find, locate
from wgt_classic.files.instances.vrp_out import write_instance
from wgt_classic.files.loading import check_sheets, load_inputs
from wgt_classic.files.reading import Reading, inquiring
from wgt_classic.files.saving import Part, save_part
from wgt_classic.files.source import Source
from wgt_classic.files.storage import save
from wgt_classic.xyp import Xyp


def run(args: Namespace) -> None:
    target: Path = args.target
    suffix = target.suffix.upper()
    if not (Kind.of(target) or suffix in (*DELIMITED, VRPLIB)):
        raise WgtError(f"{target}: name the format by ending in .XYP, .DST, .FRT, .csv or .vrp")
    if os.path.lexists(target) and not args.force:
        raise WgtError(f"{target} exists already: give --force to replace it")
    asked = Kind[args.part.upper()] if args.part else None
    if asked and suffix not in DELIMITED and asked is not Kind.of(target):
        raise WgtError(f"--part {args.part} does not go with a {target.suffix} file")
    if suffix == VRPLIB:
        what = _to_vrplib(args, target)
    elif args.fleet:
        raise WgtError("--fleet completes a .vrp TARGET; other files hold one part")
    else:
        what = _to_part(args, target, Kind.of(target) or asked)
    show([f"{printable(str(target))}: {what}"])


def _to_vrplib(args: Namespace, target: Path) -> str:
    inputs = load_inputs(args.source, args.distances, args.fleet, reading_from(args), args.disk)
    problem, frota = inputs.problem, inputs.frota
    save(target, write_instance(problem, frota))
    if frota is None:
        notify("the file has no vehicles: give --fleet to put them in")
    elif len(cut := frota.cvv[frota.cvv % 1 != 0]):
        notify(
            f"PyVRP cuts a variable cost of {cut[0]:g} to {int(cut[0])}: before giving it this "
            "file, multiply all the fleet's costs by 100 or more, to make them whole"
        )
    if problem.xyp.geographic:
        notify("the distances are written out in full, since VRPLIB's coordinates are planar")
    if problem.xyp.names:
        notify("a VRPLIB file keeps no names")
    return f"{len(problem)} points" + (f" and {len(frota)} vehicle type(s)" if frota else "")


def _to_part(args: Namespace, target: Path, wanted: Kind | None) -> str:
    paths = (locate(args.source, kind, args.disk) for kind in (wanted, *Kind) if kind)
    path = next(filter(None, paths), None) or find(args.source, wanted or Kind.POINTS, args.disk)
    with inquiring(reading_from(args)) as reading:
        source = Source(path, reading)
        check_sheets(reading, source)
        wanted = wanted or source.apparent_kind()
        if wanted is None:
            raise WgtError(f"{source.name} has no header to tell what it holds: give --part")
        part = _read_part(args, source, wanted, reading)
    save_part(target, part, notify)
    if source.instance and source.instance.tempo:
        times = source.instance.tempo.stated().items()
        options = " ".join(f"--{name} {value:.15g}" for name, value in times)
        notify(f"{target} cannot keep the route limit or service time: solve with {options}")
    if isinstance(part, Xyp):
        _tell_what_is_left(source, part, bool(args.distances))
    return f"{len(part)} " + {Kind.POINTS: "points", Kind.FLEET: "vehicle type(s)"}.get(
        wanted, f"x {len(part)} distances"
    )


def _read_part(args: Namespace, source: Source, wanted: Kind, reading: Reading) -> Part:
    if wanted is Kind.POINTS:
        return source.points("matrix" if args.distances else "either")
    if wanted is Kind.FLEET:
        return source.fleet()
    if source.apparent_kind() is Kind.POINTS and (args.distances or not source.instance):
        return load_inputs(args.source, args.distances, None, reading, args.disk).problem.dist
    return source.distances()


def _tell_what_is_left(source: Source, xyp: Xyp, has_matrix: bool) -> None:
    own = not source.instance.is_straight if source.instance else source.brings(Kind.DISTANCES)
    if own or has_matrix or source.reading.adjusts or not xyp.has_coordinates:
        notify("the distances are not in it: convert to a .DST, or with --part distances, as well")
    if source.brings(Kind.FLEET):
        notify("the fleet is not in it: convert to a .FRT, or with --part fleet, as well")
