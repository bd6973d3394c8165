"""A 2,000-point .DST, written and read in format version 2, as a ratio to version 1."""

import tracemalloc
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.speed import Work, large_case, ratios, report
from tests import version_1
from wgt_classic.common.reals import round8
from wgt_classic.distancias import check_matrix
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.saving import save_part
from wgt_classic.files.source import Source
from wgt_classic.files.storage import read_bytes, save
from wgt_classic.files.symmetry import made_symmetric


def peak_bytes(work: Work) -> int:
    tracemalloc.start()
    work()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak


def run() -> None:
    print("A 2,000-point .DST, against format version 1")
    problem, _ = large_case(2000)
    xyp, dist = problem.xyp, problem.dist
    with TemporaryDirectory() as folder:
        old, new = Path(folder, "old.DST"), Path(folder, "new.DST")

        def write_old() -> None:
            save(old, version_1.encode(dist))
            assert not any((round8(row) != row).any() for row in dist)  # to warn of rounding

        def read_old() -> object:
            stored = version_1.decode(read_bytes(old)).reshape(dist.shape)
            return check_matrix(made_symmetric(stored, ReadOptions()))

        def write_new() -> None:
            save_part(new, dist, points=xyp)

        def read_new() -> object:
            return Source(new, ReadOptions()).distances(xyp)

        for name, ours, baseline in (
            ("Writing", write_new, write_old),
            ("Reading", read_new, read_old),
        ):
            report(name, ratios([ours], baseline, 5), "x the time", most=1.5)
            report(name, [peak_bytes(ours) / peak_bytes(baseline)], "x the memory", most=1.5)
        assert np.array_equal(read_new(), read_old())
