"""A road matrix differs a little each way. WGT needs one distance for each pair."""

import numpy as np

from wgt_classic.distancias import check_distances, check_matrix
from wgt_classic.errors import WgtError
from wgt_classic.files.text import Reading
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats


def made_symmetric(dist: Floats, reading: Reading) -> Floats:
    if np.array_equal(check_distances(dist), dist.T):
        return dist
    if reading.symmetric is None:
        try:
            check_matrix(dist)
        except WgtError as error:
            raise WgtError(
                f"{error.phrase.en}; to use one distance both ways, give --symmetric mean or max",
                f"{error.phrase.pt}; para igualar os dois sentidos, use --symmetric mean ou max",
            ) from None
    even: Floats = (dist + dist.T) / 2 if reading.symmetric == "mean" else np.maximum(dist, dist.T)
    i, j = divmod(int(np.abs(even - dist).argmax()), len(dist))
    cell, old, new = f"d({i + 1},{j + 1})", dist[i, j], even[i, j]
    reading.notify(
        Phrase(
            f"made symmetric by the {reading.symmetric}: the largest change is {abs(new - old):.6g}"
            f", in {cell}, from {old:.8g} to {new:.8g}",
            f"matriz simetrizada ({reading.symmetric}): a maior mudanca e {abs(new - old):.6g}"
            f", em {cell}, de {old:.8g} para {new:.8g}",
        )
    )
    return even
