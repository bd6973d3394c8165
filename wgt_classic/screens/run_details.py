"""What a Resumo was made from, so that its run can be repeated. 1987 did not say."""

from wgt_classic.common.errors import printable
from wgt_classic.common.language import Phrase, Words, _, joined
from wgt_classic.common.seeds import Seed
from wgt_classic.files.finder import Kind
from wgt_classic.rotaleatoria import next_seed
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.tempo import Tempo

_PARTS = {
    Kind.POINTS: _("Problem"),
    Kind.DISTANCES: _("Distances"),
    Kind.FLEET: _("Fleet"),
}


def run_details(d: Dialogue, tempo: Tempo | None, seed: Seed) -> list[Phrase]:
    lines = [_origin(d, kind, name) for kind, name in _PARTS.items()]
    if tempo:
        lines.append(joined([_("Times"), tempo.listed()], ": "))
    return [*lines, _("Seed: {seed}", seed=seed)]


def parting_lines(d: Dialogue, seed: Seed) -> list[Phrase]:
    """Describe the last Resumo, or only the seed, and where the 1987 generator has got to."""
    lines = list(d.last_resumo.run_details) if d.last_resumo else [_("Seed: {seed}", seed=seed)]
    if isinstance(seed, str) and d.tour is not None:
        lines.append(_("The next RUN: wgt --seed {seed}", seed=next_seed(seed, len(d.tour))))
    return lines


def _origin(d: Dialogue, kind: Kind, name: Phrase) -> Phrase:
    file = printable(d.files.get(kind, ""))
    origin: Words = file or _("calculated")
    if kind in d.unsaved:
        origin = _("{file}, with corrections", file=file) if file else _("typed, not saved")
    return joined([name, origin], ": ")
