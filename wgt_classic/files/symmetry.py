"""A road matrix differs a little each way. WGT needs one distance for each pair."""

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _, joined
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import check_distances, check_matrix
from wgt_classic.files.doubts import Doubt
from wgt_classic.files.read_options import ReadOptions


def made_symmetric(dist: Floats, options: ReadOptions) -> Floats:
    if np.array_equal(check_distances(dist), dist.T):
        return dist
    rule = options.symmetric or "mean"
    if options.symmetric is None:
        try:
            check_matrix(dist)
        except WgtError as asymmetry:
            question = joined([asymmetry.phrase, _("WGT needs one distance for both ways")], "; ")
            options.doubt(Doubt(question, "--symmetric", blank=_("mean or max")))
    even: Floats = (dist + dist.T) / 2 if rule == "mean" else np.maximum(dist, dist.T)
    i, j = divmod(int(np.abs(even - dist).argmax()), len(dist))
    cell, old, new = f"d({i + 1},{j + 1})", dist[i, j], even[i, j]
    options.notify(
        _(
            "made symmetric by the {rule}: the largest change is {change:.6g}, in {cell}, from "
            "{old:.8g} to {new:.8g}",
            rule=rule,
            change=abs(new - old),
            cell=cell,
            old=old,
            new=new,
        )
    )
    return even
