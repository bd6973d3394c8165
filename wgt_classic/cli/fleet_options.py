"""These options give a fleet, or change the one that a file gives."""

from wgt_classic.cli.options import FleetOptions
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Notify, _, ngettext
from wgt_classic.frota import LETTERS, Frota

_ROLE_OF_OPTION = {
    "capacity": "capacity",
    "cfv": "fixed",
    "cvv": "variable",
    "available": "available",
}
_PER_TYPE = "cfv", "cvv", "available", "reprice"


def supplied_roles(options: FleetOptions) -> frozenset[str]:
    """List the columns that a fleet's file may do without, since options give them."""
    if options.capacity and options.fleet:
        raise WgtError(_("--capacity gives a fleet with no file, so it does not go with --fleet"))
    given = (role for option, role in _ROLE_OF_OPTION.items() if getattr(options, option))
    return frozenset(given)


def fleet_from(options: FleetOptions, from_file: Frota | None, tell: Notify) -> Frota | None:
    if options.capacity:
        return _fleet_with_no_file(options.capacity, options, tell)
    if from_file is None:
        return None
    _check_counts(options, len(from_file))
    return from_file.replace(cfv=options.cfv, cvv=options.cvv, available=options.available)


def _fleet_with_no_file(capacity: list[float], options: FleetOptions, tell: Notify) -> Frota:
    """Make the fleet of --capacity. Every list follows the order of --capacity."""
    types = len(capacity)
    _check_counts(options, types)
    frota = Frota(
        capacity, options.cfv or [0] * types, options.cvv or [1] * types, options.available
    )
    if not options.cfv:
        tell(_("no --cfv is given: each fixed cost is 0"))
    if not options.cvv:
        tell(_("no --cvv is given: each variable cost is 1"))
    if frota.reordered:
        tell(
            _(
                "the vehicle types were sorted by capacity, each with its own figures: A is the "
                "smallest"
            )
        )
    return frota


def sorted_reprice(options: FleetOptions) -> list[float] | None:
    """Give --reprice in the sorted fleet's order, even if it was typed in that of --capacity."""
    if not (options.reprice and options.capacity):
        return options.reprice
    pairs = sorted(zip(options.capacity, options.reprice, strict=True), key=lambda pair: pair[0])
    return [cvv for __, cvv in pairs]


def _check_counts(options: FleetOptions, types: int) -> None:
    for option in _PER_TYPE:
        if (values := getattr(options, option)) and len(values) != types:
            letters = ",".join(LETTERS[:types])
            has = ngettext("{count} vehicle type", "{count} vehicle types", count=types)
            raise WgtError(
                ngettext(
                    "--{option} has {count} value, but the fleet has {types}: give {letters}, "
                    "with decimal points",
                    "--{option} has {count} values, but the fleet has {types}: give {letters}, "
                    "with decimal points",
                    option=option,
                    letters=letters,
                    count=len(values),
                    types=has,
                )
            )
