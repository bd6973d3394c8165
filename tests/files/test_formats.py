"""Every format round-trips, and no bytes get anything but a result or our own error."""

from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.files.instances.test_vrplib import MIXED
from tests.files.tables.test_delimited import POINTS
from wgt_classic.common.errors import WgtError
from wgt_classic.distancias import Problem
from wgt_classic.files import records
from wgt_classic.files.instances.vrp_out import write_instance
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.saving import save_part
from wgt_classic.files.source import Source
from wgt_classic.frota import Frota
from wgt_classic.xyp import Xyp

QUIET = ReadOptions(notify=lambda notice: None)
amounts = st.builds(lambda n, e: n / 10**e, st.integers(0, 9_999_999), st.integers(0, 9))


@st.composite
def cases(draw):
    def several(count, values=amounts):
        return draw(st.lists(values, min_size=count, max_size=count))

    n, types = draw(st.integers(2, 5)), draw(st.integers(1, 4))
    names = several(n, st.sampled_from(["=a", "'=b", 'c,"d"', "é;", "-x", "e f"]))
    xyp = Xyp(-np.array(several(n)), several(n), [0, *several(n - 1)], names)
    dist = np.triu(np.reshape(several(n * n), (n, n)), 1)
    capv = draw(st.lists(amounts.filter(bool), min_size=types, max_size=types, unique=True))
    return Problem(xyp, dist + dist.T), Frota(capv, several(types), several(types))


def figures(xyp, dist, frota):
    return [each.tolist() for each in (xyp.x, xyp.y, xyp.p, dist, frota.capv, frota.cfv, frota.cvv)]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("files")


@pytest.mark.parametrize(
    "names", [("a.XYP", "a.DST", "a.FRT"), ("p.csv", "d.csv", "f.csv"), ("p.tsv", "d.tsv", "f.tsv")]
)
@settings(max_examples=60)
@given(case=cases())
def test_each_part_round_trips(folder, names, case):
    problem, frota = case
    for name, part in zip(names, (problem.xyp, problem.dist, frota), strict=True):
        save_part(folder / name, part)
    points, matrix, fleet = (Source(folder / name, QUIET) for name in names)
    xyp = points.points()
    read = figures(xyp, matrix.distances(xyp), fleet.fleet())
    assert read == figures(problem.xyp, problem.dist, frota)
    assert xyp.names == (() if names[0] == "a.XYP" else problem.xyp.names)


@given(case=cases())
def test_vrplib_round_trips(folder, case):
    problem, frota = case
    (folder / "a.vrp").write_bytes(write_instance(problem, frota))
    source = Source(folder / "a.vrp", QUIET)
    read = figures(source.points(), source.distances(), source.fleet())
    assert read == figures(problem.xyp, problem.dist, frota)
    assert not source.fleet().limited


@st.composite
def damaged(draw):
    sound = [
        POINTS.encode(),
        MIXED.encode(),
        b"capacity;fixed;variable;count\n1;2;3;4\n",
        b",1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n",
        records.write_xyp(Xyp([1, 2], [3, 4], [0, 5])),
        records.write_dst(np.array([[0, 1.0], [1, 0]])),
    ]
    scraps = [b"", b"\n", b",", b";", b'"', b"-", b".", b":", b"#", b" ", b"1e999", b"0", b"x"]
    data = draw(st.sampled_from(sound))
    for _ in range(draw(st.integers(0, 4))):
        at, cut = draw(st.integers(0, len(data))), draw(st.integers(0, 12))
        data = data[:at] + draw(st.sampled_from(scraps) | st.binary(max_size=3)) + data[at + cut :]
    return data


@settings(max_examples=300)
@given(data=st.binary(max_size=80) | damaged())
def test_arbitrary_bytes_give_a_result_or_our_own_error(folder, data):
    for name in ("b.XYP", "b.DST", "b.FRT", "b.csv", "b.vrp"):
        (folder / name).write_bytes(data)
        source = Source(folder / name, QUIET)
        for read in (source.points, source.distances, source.fleet):
            try:
                assert len(read()) >= 1
            except WgtError as error:
                assert name in str(error)
                assert str(error).isprintable()
        with suppress(WgtError):
            source.apparent_kind()
