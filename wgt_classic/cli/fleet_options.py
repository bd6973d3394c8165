"""The options that give a fleet, or change the one that a file gives."""

from argparse import Namespace

from wgt_classic.errors import WgtError
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.language import Notify, _, ngettext

_ROLE_OF_OPTION = {
    "capacity": "capacity",
    "cfv": "fixed",
    "cvv": "variable",
    "available": "available",
}
_PER_TYPE = "cfv", "cvv", "available", "reprice"


def supplied_roles(args: Namespace) -> frozenset[str]:
    """The columns that a fleet's file may do without, since options give them."""
    if getattr(args, "capacity", None) and args.fleet:
        raise WgtError(_("--capacity gives a fleet with no file, so it does not go with --fleet"))
    given = (role for option, role in _ROLE_OF_OPTION.items() if getattr(args, option, None))
    return frozenset(given)


def fleet_from(args: Namespace, from_file: Frota | None, tell: Notify) -> Frota | None:
    if args.capacity:
        return _fleet_with_no_file(args, tell)
    if from_file is None:
        return None
    _check_counts(args, len(from_file))
    return from_file.replace(cfv=args.cfv, cvv=args.cvv, available=args.available)


def _fleet_with_no_file(args: Namespace, tell: Notify) -> Frota:
    """Every list follows the order of --capacity."""
    types = len(args.capacity)
    _check_counts(args, types)
    frota = Frota(args.capacity, args.cfv or [0] * types, args.cvv or [1] * types, args.available)
    if not args.cfv:
        tell(_("no --cfv is given: each fixed cost is 0"))
    if not args.cvv:
        tell(_("no --cvv is given: each variable cost is 1"))
    if frota.reordered:
        tell(
            _(
                "the vehicle types were sorted by capacity, each with its own figures: A is the "
                "smallest"
            )
        )
    if args.reprice:
        args.reprice = Frota(args.capacity, [0] * types, args.reprice).cvv.tolist()
    return frota


def _check_counts(args: Namespace, types: int) -> None:
    for option in _PER_TYPE:
        if (values := getattr(args, option)) and len(values) != types:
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
