"""`wgt convert`: between the 1987 files, CSV and VRPLIB. It writes TARGET and nothing else."""

import os
from argparse import Namespace
from pathlib import Path

from wgt_classic.cli.case import files_from, reading_from
from wgt_classic.cli.output import notify, show
from wgt_classic.errors import WgtError, printable
from wgt_classic.files.finder import DELIMITED, VRPLIB, Kind, find, locate
from wgt_classic.files.saving import Part, save_part
from wgt_classic.files.source import Source
from wgt_classic.files.storage import save
from wgt_classic.files.vrp_out import write_instance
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
    elif args.fleet or args.distances:
        raise WgtError("--fleet and --distances complete a .vrp TARGET; other files hold one part")
    else:
        what = _to_part(args, target, Kind.of(target) or asked)
    show([f"{printable(str(target))}: {what}"])


def _to_vrplib(args: Namespace, target: Path) -> str:
    problem, *_, fleet = files_from(args, args.source)
    frota = fleet.fleet() if fleet else None
    save(target, write_instance(problem, frota))
    if frota is None:
        notify("the file has no vehicles: give --fleet to put them in")
    if problem.xyp.names:
        notify("a VRPLIB file keeps no names")
    return f"{len(problem)} points" + (f" and {len(frota)} vehicle type(s)" if frota else "")


def _to_part(args: Namespace, target: Path, wanted: Kind | None) -> str:
    paths = (locate(args.source, kind, args.disk) for kind in (wanted, *Kind) if kind)
    path = next(filter(None, paths), None) or find(args.source, wanted or Kind.POINTS, args.disk)
    source = Source(path, reading_from(args))
    holds = source.apparent_kind()
    wanted = wanted or holds
    part: Part
    if wanted is None:
        raise WgtError(f"{source.name} has no header to tell what it holds: give --part")
    if wanted is Kind.POINTS:
        part = source.points()
    elif wanted is Kind.FLEET:
        part = source.fleet()
    elif holds is Kind.POINTS and not source.instance:
        part = files_from(args, args.source)[0].dist
    else:
        part = source.distances()
    save_part(target, part, notify)
    if isinstance(part, Xyp):
        _tell_what_is_left(source, part)
    return f"{len(part)} " + {Kind.POINTS: "points", Kind.FLEET: "vehicle type(s)"}.get(
        wanted, f"x {len(part)} distances"
    )


def _tell_what_is_left(source: Source, xyp: Xyp) -> None:
    instance = source.instance
    if not (instance.metric == "EUC_2D" if instance else xyp.has_coordinates):
        notify("the distances are not in it: convert to a .DST, or with --part distances, as well")
    if instance and instance.has_fleet:
        notify("the fleet is not in it: convert to a .FRT, or with --part fleet, as well")
