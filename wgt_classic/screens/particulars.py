"""What a Resumo was made from, so that its run can be repeated. 1987 did not say."""

from wgt_classic.errors import printable
from wgt_classic.files.finder import Kind
from wgt_classic.language import Phrase, Words, joined
from wgt_classic.rotaleatoria import next_seed
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.seeds import Seed
from wgt_classic.tempo import Tempo

_PARTS = {
    Kind.POINTS: Phrase("Problem", "Problema"),
    Kind.DISTANCES: Phrase("Distances", "Distâncias"),
    Kind.FLEET: Phrase("Fleet", "Frota"),
}
_CORRECTED = Phrase("{file}, with corrections", "{file}, com correções")
_TYPED = Phrase("typed, not saved", "dados digitados, não gravados")
_CALCULATED = Phrase("calculated", "calculadas")
_TIMES = Phrase("Times", "Tempos")
_SEED = Phrase("Seed: {seed}", "Semente: {seed}")
_NEXT_RUN = Phrase("The next RUN: wgt --seed {seed}", "O próximo RUN: wgt --seed {seed}")


def particulars(d: Dialogue, tempo: Tempo | None, seed: Seed) -> list[Phrase]:
    lines = [_origin(d, kind, name) for kind, name in _PARTS.items()]
    if tempo:
        lines.append(joined([_TIMES, tempo.listed()], ": "))
    return [*lines, _SEED.filled(seed=seed)]


def parting_lines(d: Dialogue, seed: Seed) -> list[Phrase]:
    """Those of the last Resumo, or only the seed; and where the 1987 generator has got to."""
    lines = list(d.last_resumo.particulars) if d.last_resumo else [_SEED.filled(seed=seed)]
    if isinstance(seed, str) and d.tour is not None:
        lines.append(_NEXT_RUN.filled(seed=next_seed(seed, len(d.tour))))
    return lines


def _origin(d: Dialogue, kind: Kind, name: Phrase) -> Phrase:
    file = printable(d.files.get(kind, ""))
    origin: Words = file or _CALCULATED
    if kind in d.unsaved:
        origin = _CORRECTED.filled(file=file) if file else _TYPED
    return joined([name, origin], ": ")
