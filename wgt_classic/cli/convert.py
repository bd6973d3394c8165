"""`wgt convert` goes from one file format to another. It writes TARGET and nothing else."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from wgt_classic.cli.case import as_options, inputs_from, loader_for
from wgt_classic.cli.console import notify, show
from wgt_classic.cli.fleet_options import fleet_from
from wgt_classic.cli.options import CaseOptions, ConvertOptions
from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Phrase, _, ngettext, say
from wgt_classic.files import losses
from wgt_classic.files.finder import DELIMITED, VRPLIB, Kind, in_any_case, locate
from wgt_classic.files.instances.vrp_out import write_instance
from wgt_classic.files.loading import Inputs, Loader
from wgt_classic.files.saving import Part, save_part
from wgt_classic.files.source import Source
from wgt_classic.files.storage import check_name, check_target, save
from wgt_classic.files.tables.csv_out import clashing_details
from wgt_classic.files.tables.schema.points import Distances
from wgt_classic.tempo import Tempo
from wgt_classic.xyp import Xyp

_WORKBOOK = ".XLSX"
_FLEET_OPTIONS = "fleet", "capacity", "cfv", "cvv", "available"

_SIZES = {
    Kind.POINTS: _("{count} points"),
    Kind.FLEET: ngettext("{count} vehicle type", "{count} vehicle types"),
    Kind.DISTANCES: _("{count} x {count} distances"),
}


def run(options: ConvertOptions) -> None:
    target = options.target
    suffix = target.suffix.upper()
    if not (Kind.of(target) or suffix in (*DELIMITED, VRPLIB, _WORKBOOK)):
        raise WgtError(
            _("name the format by ending in .XYP, .DST, .FRT, .csv, .xlsx or .vrp").at(str(target))
        )
    check_name(target)
    target = in_any_case(target)
    check_target(target)
    if os.path.lexists(target) and not options.force:
        raise WgtError(_("{target} exists already: give --force to replace it", target=target))
    asked = Kind[options.part.upper()] if options.part else None
    if asked and suffix not in DELIMITED and asked is not Kind.of(target):
        raise WgtError(
            _(
                "--part {part} does not go with a {suffix} file",
                part=options.part,
                suffix=target.suffix,
            )
        )
    if suffix in (VRPLIB, _WORKBOOK):
        written = _to_whole_problem(options, target)
    else:
        written = _to_part(options.case, target, Kind.of(target) or asked)
    show([printable(say(written.at(str(target))))])


def _to_whole_problem(options: ConvertOptions, target: Path) -> Phrase:
    inputs = inputs_from(options.case, loader_for(options.case))
    problem, frota = inputs.problem, inputs.frota
    if target.suffix.upper() == VRPLIB:
        data, lost = write_instance(problem, frota), _losses_of_vrplib(inputs)
    else:
        from wgt_classic.files.tables.problem_book import problem_workbook

        data, lost = problem_workbook(problem, frota), _losses_of_a_workbook(inputs, target)
    for loss in lost:
        notify(loss)
    if inputs.fleet_file:
        _tell(losses.left_in_the_table(inputs.fleet_file, Kind.FLEET), target)
    _tell(losses.left_in_the_table(inputs.points_file, Kind.POINTS), target)
    save(target, data)
    points = _SIZES[Kind.POINTS].filled(count=len(problem))
    if frota is None:
        notify(_("the file has no vehicles: give --fleet to put them in"))
        return points
    return _(
        "{points} and {fleet}", points=points, fleet=_SIZES[Kind.FLEET].filled(count=len(frota))
    )


def _losses_of_vrplib(inputs: Inputs) -> Iterator[Phrase]:
    xyp, frota = inputs.problem.xyp, inputs.frota
    if frota and len(fractional := frota.cvv[frota.cvv % 1 != 0]):
        yield _(
            "PyVRP cuts a variable cost of {cost:g} to {whole}: before giving it this file, "
            "multiply all the fleet's costs by 100 or more, to make them whole",
            cost=fractional[0],
            whole=int(fractional[0]),
        )
    if xyp.geographic:
        yield _("the distances are written out in full, since VRPLIB's coordinates are planar")
    if losses.has_names(xyp) or (frota and losses.has_names(frota)):
        yield _("a VRPLIB file keeps no names")
    yield from losses.columns_left_out(list(xyp.details))


def _losses_of_a_workbook(inputs: Inputs, target: Path) -> Iterator[Phrase]:
    yield from losses.columns_left_out(clashing_details(inputs.problem.xyp))
    if inputs.frota:
        yield from losses.plates_left_out(inputs.frota)
    if tempo := inputs.problem.tempo:
        yield _day_left_out(tempo, target)


def _tell(lost: Iterable[Phrase], target: Path) -> None:
    for loss in dict.fromkeys(lost):
        notify(loss.at(str(target)))


def _to_part(case: CaseOptions, target: Path, wanted: Kind | None) -> Phrase:
    kinds = [kind for kind in (wanted, *Kind) if kind]
    found_as = next(
        (kind for kind in kinds if locate(case.problem, kind, case.files.disk)), kinds[0]
    )
    loader = loader_for(case)
    source = loader.open(case.problem, found_as)
    kind = wanted or source.apparent_kind()
    if kind is None:
        raise WgtError(
            _("{name} has no header to tell what it holds: give --part", name=source.name)
        )
    for option in _FLEET_OPTIONS[:2] if kind is Kind.FLEET else _FLEET_OPTIONS:
        if getattr(case.vehicles, option):
            raise WgtError(
                _(
                    "--{option} completes a .vrp or .xlsx TARGET; other files hold one part",
                    option=option,
                )
            )
    part, points = _read_part(case, loader, source, kind)
    lost = [
        *losses.losses_of_format(target, part, points),
        *losses.left_in_the_table(source, kind),
        *losses.losses_by_replacing(target, part, points, source.options),
    ]
    _tell(lost, target)
    if source.instance and source.instance.tempo:
        notify(_day_left_out(source.instance.tempo, target))
    if isinstance(part, Xyp):
        _tell_what_is_left(source, part, bool(case.distances))
    save_part(target, part, points)
    return _SIZES[kind].filled(count=len(part))


def _read_part(
    case: CaseOptions, loader: Loader, source: Source, kind: Kind
) -> tuple[Part, Xyp | None]:
    """Read one part of a problem. Distances come with their points, if the source has those."""
    if kind is Kind.POINTS:
        distances: Distances = "matrix" if case.distances else "either"
        return loader.load_part(source.path, kind, lambda file: file.points(distances)), None
    if kind is Kind.FLEET:
        frota = loader.load_part(source.path, kind, Source.fleet)
        return fleet_from(case.vehicles, frota, notify) or frota, None
    if source.apparent_kind() is Kind.POINTS and (case.distances or not source.instance):
        problem = loader.load(source.path, case.distances, with_fleet=False).problem
        return problem.dist, problem.xyp
    dist = loader.load_part(source.path, kind, Source.distances)
    return dist, source.instance.xyp if source.instance else source.points_beside


def _day_left_out(tempo: Tempo, target: Path) -> Phrase:
    return _(
        "{target} cannot keep the route limit or service time: solve with {options}",
        target=target,
        options=as_options(tempo.stated()),
    )


def _tell_what_is_left(source: Source, xyp: Xyp, has_matrix: bool) -> None:
    own = not source.instance.is_straight if source.instance else source.brings(Kind.DISTANCES)
    if own or has_matrix or source.options.adjusts or not xyp.has_coordinates:
        notify(
            _("the distances are not in it: convert to a .DST, or with --part distances, as well")
        )
    if source.brings(Kind.FLEET):
        notify(_("the fleet is not in it: convert to a .FRT, or with --part fleet, as well"))
