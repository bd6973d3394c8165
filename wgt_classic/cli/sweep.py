"""`wgt sweep` varies one thing or two, and plans again on the same seeds."""

from collections.abc import Sequence
from functools import cache
from itertools import product

from wgt_classic.cli.case import Case, case_from, tempo_from
from wgt_classic.cli.console import INTERRUPTED, RUNS_SO_FAR, notify, progress_bar, show, show_json
from wgt_classic.cli.input_summary import warning_lines
from wgt_classic.cli.options import CaseOptions, SweepOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.provenance import Provenance
from wgt_classic.cli.sweep_report import Sweep
from wgt_classic.common.errors import ClashError, UnsolvableError, WgtError, errors_at
from wgt_classic.common.language import Notify, _, say
from wgt_classic.common.seeds import checked_seed
from wgt_classic.files.tables.csv_out import table
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.fusion import working_day
from wgt_classic.methods.solving import METHODS
from wgt_classic.methods.study import MethodRun, Series, level, run_study
from wgt_classic.methods.study_wording import interruption
from wgt_classic.methods.sweep import Value, Variation

Change = tuple[Variation, Value]


def run(options: SweepOptions) -> None:
    outputs = Outputs(
        {"csv": options.csv, "latex": options.latex, "svg": options.svg}, options.json
    )
    variations = _variations_from(options)
    _notify_of_what_has_no_effect(options, [variation.name for variation in variations])
    seed = checked_seed(1 if options.runs and options.case.seed is None else options.case.seed)
    tell = cache(notify)  # each notice once, however many values or seeds it comes from
    case, variants = _variants(options.case._replace(seed=seed), variations, outputs, tell)
    study = [_series(case, variant, MethodRun.usual(options.method)) for variant in variants]
    _run_seeds(study, case, options.runs or 1, tell)
    failures = [failure for series in study for failure in series.failures]
    if len(failures) == sum(len(series.trials) for series in study):
        raise WgtError(_("no value gives a plan: {reason}", reason=failures[-1].phrase))
    sweep = Sweep(case, variations, study, Provenance.of(options.typed, seed).credit)
    writers = {"csv": lambda: table(sweep.csv_rows()), "latex": sweep.latex, "svg": sweep.chart}
    with outputs.written(writers):
        if options.json:
            show_json(sweep.as_json())
        elif not outputs.prints_a_document:
            show(sweep.lines(is_summary=bool(options.runs)))
            show(warning_lines(case.inputs))


def _variations_from(options: SweepOptions) -> list[Variation]:
    if len(options.vary) > 2:
        raise WgtError(_("--vary is given more than twice: a sweep varies one thing or two"))
    with errors_at("--vary"):
        variations = [Variation.parse(text) for text in options.vary]
    if len({variation.label for variation in variations}) < len(variations):
        raise WgtError(
            _("--vary {name} is given twice: list all its values in one", name=variations[0].label)
        )
    return variations


def _notify_of_what_has_no_effect(options: SweepOptions, varied: Sequence[str]) -> None:
    name, method = options.method, METHODS[options.method]
    if options.runs and not method.starts:
        notify(_("{method} draws nothing at random, so it runs once for each value", method=name))
    if method.plans_days and {"prize", "tcorte"} & set(varied):
        notify(_("{method} plans for the real cost, so the prize changes nothing", method=name))
    elif "prize" in varied and not options.case.day.fuse:
        notify(
            _("the prize only pays if short trips share a vehicle: to let them, add --fuse pairs")
        )


def _variants(
    options: CaseOptions, variations: Sequence[Variation], outputs: Outputs, tell: Notify
) -> tuple[Case, list[Variant | ClashError]]:
    """Give what `wgt solve` would plan with for each value, or why the value makes no sense."""
    cases: dict[str | None, Case] = {}  # by fleet, since only a new fleet is read anew
    variants: list[Variant | ClashError] = []
    for values in product(*(variation.values for variation in variations)):
        changes = sorted(zip(variations, values, strict=True), key=_has_the_last_word)
        changed = _with_values(options, changes)
        try:
            if (fleet := changed.vehicles.fleet) not in cases:
                cases[fleet] = case_from(changed, tell)
                outputs.protect(cases[fleet].inputs.files)
            case = cases[fleet]
            variants.append(_variant(case, changed, changes))
        except ClashError as clash:
            variants.append(clash)
    clashes = [each for each in variants if isinstance(each, ClashError)]
    if len(clashes) == len(variants):
        raise clashes[0]
    return case, variants


def _variant(case: Case, options: CaseOptions, changes: Sequence[Change]) -> Variant:
    frota, tempo = case.frota, tempo_from(options.day, case.problem)
    if case.fusion:
        working_day(tempo)
    for variation, value in changes:
        frota = variation.fleet(frota, value)
    return Variant(frota, tempo, case.fusion, case.reprice)


def _series(case: Case, variant: Variant | ClashError, method: MethodRun) -> Series:
    if isinstance(variant, ClashError):
        return Series(case.problem, Variant(case.frota), method, UnsolvableError(variant.phrase))
    return Series(case.problem, variant, method)


def _has_the_last_word(change: Change) -> bool:
    """One type's cost overrides that of all types, and prize=none overrides a Tcorte."""
    variation, __ = change
    return variation.vehicle is not None or variation.name == "prize"


def _with_values(options: CaseOptions, changes: Sequence[Change]) -> CaseOptions:
    for variation, value in changes:
        if variation.name == "fleet":
            options = options._replace(vehicles=options.vehicles._replace(fleet=str(value)))
        else:
            options = options._replace(day=options.day._replace(**variation.day_options(value)))
    return options


def _run_seeds(study: Sequence[Series], case: Case, runs: int, tell: Notify) -> None:
    """Run the study.

    Ctrl-C keeps the seeds that every value has had, or the first seed's values so far.
    """
    with progress_bar(say(RUNS_SO_FAR)) as progress:
        is_finished = run_study(study, case.seed, runs, progress)
    if not is_finished:
        done = level(study)
        notify(INTERRUPTED.filled(done=done, count=runs) if done else interruption(study, runs))
    for series in study:
        for trial in series.trials:
            for note in trial.notes:
                tell(note)
