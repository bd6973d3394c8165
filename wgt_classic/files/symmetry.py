"""A road matrix differs a little each way. WGT needs one distance for each pair."""

import numpy as np

from wgt_classic.distancias import check_distances, check_matrix
from wgt_classic.errors import WgtError
from wgt_classic.files.doubts import Doubt
from wgt_classic.files.reading import Reading
from wgt_classic.language import Phrase, joined
from wgt_classic.reals import Floats

_ONE_DISTANCE = Phrase(
    "WGT needs one distance for both ways",
    "o WGT precisa de uma só distância para os dois sentidos",
)
_RULES = Phrase("mean or max", "mean ou max")


def made_symmetric(dist: Floats, reading: Reading) -> Floats:
    if np.array_equal(check_distances(dist), dist.T):
        return dist
    rule = reading.symmetric or "mean"
    if reading.symmetric is None:
        try:
            check_matrix(dist)
        except WgtError as asymmetry:
            question = joined([asymmetry.phrase, _ONE_DISTANCE], "; ")
            reading.doubt(Doubt(question, "--symmetric", blank=_RULES))
    even: Floats = (dist + dist.T) / 2 if rule == "mean" else np.maximum(dist, dist.T)
    i, j = divmod(int(np.abs(even - dist).argmax()), len(dist))
    cell, old, new = f"d({i + 1},{j + 1})", dist[i, j], even[i, j]
    reading.notify(
        Phrase(
            f"made symmetric by the {rule}: the largest change is {abs(new - old):.6g}"
            f", in {cell}, from {old:.8g} to {new:.8g}",
            f"matriz simetrizada ({rule}): a maior mudança é {abs(new - old):.6g}"
            f", em {cell}, de {old:.8g} para {new:.8g}",
        )
    )
    return even
