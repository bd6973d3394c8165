import errno
import os
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.test_procedures import assert_equals_the_listing
from wgt_classic.distancias import calcula
from wgt_classic.errors import WgtError
from wgt_classic.files import records, storage
from wgt_classic.files.bundled import BEST_KNOWN, best_known
from wgt_classic.files.finder import DATA, Kind, find, listing, save_path
from wgt_classic.files.loading import bundled_case, load_fleet, load_problem
from wgt_classic.files.records import real
from wgt_classic.files.saving import save_part
from wgt_classic.frota import Frota
from wgt_classic.tempo import Tempo
from wgt_classic.xyp import Xyp

SAVED = Path(__file__).parent / "saved"


def encoded(*values):
    return real.encode(np.array(values, dtype=float))


@pytest.mark.parametrize(
    ("value", "record"),
    [
        (12345678, "12 34 56 78 00 88"),
        (9e9, "90 00 00 00 00 8A"),
        (-0.5, "50 00 00 00 01 80"),
        (0, "00 00 00 00 00 00"),
        (-0.0, "00 00 00 00 00 00"),
    ],
)
def test_record_examples(value, record):
    assert encoded(value) == bytes.fromhex(record)
    assert real.decode(bytes.fromhex(record)).tolist() == [value]


@given(st.floats(1e-128, 9.9e126), st.sampled_from([1, -1]))
def test_any_value_survives_to_eight_digits(magnitude, sign):
    value = sign * magnitude
    assert real.decode(encoded(value)).tolist() == [float(f"{value:.7e}")]


@pytest.mark.parametrize("value", [1e127, 1e-130, float("nan"), float("inf")])
def test_what_no_record_holds_is_refused(value):
    with pytest.raises(WgtError, match="does not fit"):
        encoded(value)


def test_record_order():
    assert records.write_xyp(Xyp([1, 2], [3, 4], [0, 6])) == encoded(1, 2, 3, 4, 0, 6)
    assert records.write_frt(Frota([1, 2], [3, 4], [5, 6])) == encoded(1, 2, 3, 4, 5, 6)
    assert records.write_dst(np.array([[0, 7.0], [7, 0]])) == encoded(9e9, 7, 7, 9e9)


def test_files_saved_by_the_first_release_open_whole():
    """Never regenerate these three files: they stand for the ones on users' disks."""
    problem = load_problem(SAVED / "FIRST.XYP", SAVED / "FIRST.DST")
    assert problem.xyp.x.tolist() == [0, -0.5, 12345678]
    assert problem.xyp.y.tolist() == [1.25, 1e-5, -300]
    assert problem.xyp.p.tolist() == [0, 7, 0.125]
    assert problem.dist.tolist() == [[0, 1.4142136, 20], [1.4142136, 0, 0], [20, 0, 0]]
    frota = load_fleet(SAVED / "FIRST.FRT")
    assert np.array_equal([frota.capv, frota.cfv, frota.cvv], [[7.5, 120], [0, 2500], [0.49, 11.3]])


@pytest.mark.parametrize(
    ("read", "data", "message"),
    [
        (records.read_xyp, b"", "0 bytes"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0, 1)[:-1], "35 bytes"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0) + b"\x1a\0\0\0\0\x81", "record 6: .* 1A 00"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0) + b"\x10\0\0\0\2\x81", "record 6"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0) + b"\x01\0\0\0\0\x81", "record 6"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0, -1), "point 2: demand -1"),
        (records.read_xyp, bytes(18 * 2001), "2001 points"),
        (records.read_dst, encoded(9e9, 1, 1), "not a square matrix"),
        (records.read_dst, encoded(9e9, 1, 2, 9e9), r"asymmetric.*d\(1,2\)"),
        (records.read_dst, encoded(9e9, -1, -1, 9e9), "row 1, column 2: distance -1"),
        (records.read_dst, encoded(9e9, 1, 1, 4), "row 2, column 2"),
        (records.read_frt, encoded(1, -2, 1), "vehicle 1: fixed cost -2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damage_is_placed_and_named(read, data, message):
    with pytest.raises(WgtError, match=message):
        read(data)


def test_a_value_that_would_round_to_infinity_is_not_saved(tmp_path):
    with pytest.raises(WgtError, match=r"A\.FRT: .* rounds to 9E9"):
        save_part(tmp_path / "A.FRT", Frota([8999999999], [1], [1]))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("fault", "raised"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), WgtError),
        (OSError(errno.EROFS, "Read-only file system"), WgtError),
        (KeyboardInterrupt(), KeyboardInterrupt),
    ],
)
def test_a_failed_save_leaves_the_old_file_whole(tmp_path, monkeypatch, fault, raised):
    def fail(_):
        raise fault

    path = tmp_path / "A.XYP"
    path.write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        storage.save(path, b"new")
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


@pytest.mark.skipif(os.name != "posix", reason="needs links and modes")
def test_a_save_keeps_the_mode_and_follows_a_link(tmp_path):
    path, link = tmp_path / "A.XYP", tmp_path / "B.XYP"
    path.write_bytes(b"old")
    path.chmod(0o640)
    link.symlink_to(path)
    storage.save(link, b"new")
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (b"new", 0o640)
    assert link.is_symlink()


def test_an_oversized_file_is_refused_unread(tmp_path):
    with (tmp_path / "big.csv").open("wb") as stream:
        stream.truncate(storage.MAX_MEGABYTES * 10**6 + 1)
    with pytest.raises(WgtError, match=r"big\.csv: .* 100 MB"):
        load_problem(tmp_path / "big.csv")


def test_names_are_found_in_any_case_and_on_the_disk_first(tmp_path):
    (tmp_path / "Ce51.xyp").touch()
    for name in ("CE51", "ce51.XYP"):
        assert find(name, Kind.POINTS, tmp_path).samefile(tmp_path / "Ce51.xyp")
    assert save_path("CE51", Kind.POINTS, tmp_path).samefile(tmp_path / "Ce51.xyp")
    assert save_path("v1.2", Kind.FLEET, tmp_path) == tmp_path / "v1.2.FRT"
    for name in ("15", "frota15", "#15", "FROTA15.frt"):
        assert find(name, Kind.FLEET, tmp_path).samefile(DATA / "FROTA15.FRT")
    with pytest.raises(WgtError, match="no such file"):
        find("./CE76", Kind.POINTS, tmp_path)


def test_a_matrix_beside_the_points_is_never_dropped_silently(tmp_path):
    save_part(tmp_path / "A.XYP", Xyp([0, 3], [0, 4], [0, 1]))
    save_part(tmp_path / "A.DST", np.array([[0, 9.0], [9, 0]]))
    with pytest.warns(UserWarning, match="--distances"):
        assert load_problem(tmp_path / "A").dist[0, 1] == 5
    save_part(tmp_path / "A.XYP", Xyp([0, 0], [0, 0], [0, 1]))
    assert load_problem(tmp_path / "A").dist[0, 1] == 9


def test_the_bundled_data_is_whole():
    problems = [load_problem(path) for path in listing(Kind.POINTS, DATA)]
    assert sorted(map(len, problems)) == [13, 21, 21, 31, 51, 51, 76, 101]
    for problem in problems:
        assert problem.name.startswith("CW") or np.array_equal(problem.dist, calcula(problem.xyp))
    types = [len(load_fleet(number)) for number in range(1, 21)]
    assert types == [3, 3, 5, 3, 5, 3, 5, 4, 5, 4, 4, 6, 6, 3, 3, 3, 4, 6, 3, 3]


def test_a_best_known_cost_belongs_to_the_unchanged_problem():
    problem, frota = bundled_case("CE21-51B", 5)
    assert best_known(problem, frota) == 1007.05
    assert best_known(problem, frota.replace(cvv=[1, 1, 1, 1, 2])) is None


@pytest.mark.parametrize(("name", "fleet"), [*BEST_KNOWN, ("CW31", 7)])
def test_the_thesis_problems_run_as_in_the_listing(name, fleet):
    tempo = Tempo(tmax=10, tcorte=5, tfixo=20, ttaxa=0.8, velocidade=30)
    for seed in range(12 if name == "CW31" else 2):
        assert_equals_the_listing(*bundled_case(name, fleet), tempo if seed % 2 else None, seed)
