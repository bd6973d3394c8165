import errno
import os
import struct
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tests import version_1
from tests.manual import ROOT
from tests.test_procedures import assert_equals_the_listing
from wgt_classic import load_problem
from wgt_classic.common.errors import WgtError
from wgt_classic.distancias import calcula
from wgt_classic.files import records, storage
from wgt_classic.files.bundled import BEST_KNOWN, best_known
from wgt_classic.files.finder import DATA, Kind, find, listing, save_path
from wgt_classic.files.loading import bundled_case, load_fleet
from wgt_classic.files.records import real, versions
from wgt_classic.files.saving import save_part
from wgt_classic.frota import Frota
from wgt_classic.tempo import Tempo
from wgt_classic.xyp import Xyp

SAVED = ROOT / "tests" / "saved"


def encoded(*values):
    return versions.encode(np.array(values, dtype=float))


def decoded(data):
    return versions.decode(data)[0].tolist()


# What the interpreter's READ RECORD gave for these bytes.
INTERPRETER = {
    0: "00 00 00 00 00 00",
    1: "02 01 01 00 00 00",
    37: "02 01 25 00 00 00",
    100: "02 02 01 00 00 00",
    160: "03 02 01 3C 00 00",
    1216: "03 02 0C 10 00 00",
    0.5: "02 00 32 00 00 00",
    0.67: "02 00 43 00 00 00",
    1.1454: "04 01 01 0E 36 00",
    0.005: "02 FF 32 00 00 00",
    -12.25: "83 01 0C 19 00 00",
    13.892444: "05 01 0D 59 18 2C",
    5.385165: "05 01 05 26 33 41",
    122.4194: "05 02 01 16 29 5E",
    -46.703: "84 01 2E 46 1E 00",
    99999999: "05 04 63 63 63 63",
    9e9: "02 05 5A 00 00 00",
}


@pytest.mark.parametrize(("value", "record"), [*INTERPRETER.items(), (-0.0, INTERPRETER[0])])
def test_a_record_is_the_interpreters(value, record):
    assert encoded(value) == bytes.fromhex(record)
    assert decoded(bytes.fromhex(record)) == [value]


@given(st.binary(min_size=5, max_size=5))
def test_the_uncounted_bytes_may_hold_anything(rubbish):
    records = [bytes.fromhex(record) for record in INTERPRETER.values()]
    counted = [record[: 1 + record[0] % 128] for record in records]
    assert decoded(b"".join((each + rubbish)[:6] for each in counted)) == list(INTERPRETER)


def test_a_count_may_include_zero_pairs():
    assert decoded(bytes.fromhex("05 01 25 00 00 00")) == [37]


@given(st.floats(1e-250, 9e250) | st.floats(0.01, 1e4), st.sampled_from([1, -1]))
@example(5.38516449, 1)
@example(5.3851645, 1)
@example(9.9999996, 1)
@example(99.9999996, -1)
def test_any_value_is_stored_to_the_nearest_four_pairs(magnitude, sign):
    exact = Decimal(repr(magnitude))
    last_place = Decimal(100) ** (exact.adjusted() // 2 - 3)
    (stored,) = decoded(encoded(sign * magnitude))
    assert Decimal(repr(stored)) % last_place == 0
    assert abs(Decimal(repr(stored)) - sign * exact) <= last_place / 2
    assert real.as_stored(np.array([sign * magnitude])).tolist() == [stored]


@pytest.mark.parametrize("value", [1e254, 9e-259, float("nan"), float("inf")])
def test_what_no_record_holds_is_refused(value):
    with pytest.raises(WgtError, match="does not fit"):
        encoded(value)


def test_the_extremes_of_a_record():
    assert decoded(encoded(9.9e253, 1e-258)) == [9.9e253, 1e-258]


@given(st.lists(st.floats(1e-20, 8e9) | st.floats(82, 85.99) | st.just(0.0), min_size=1))
def test_version_1_keeps_its_eight_digits(values):
    values = np.array([*values, -values[0]])
    assert decoded(version_1.encode(values)) == [float(f"{value:.7e}") for value in values]


def test_the_whole_file_tells_its_version_where_each_record_could_be_either():
    figures = [0, 82.0125, 0, 0.83011225, 0, 820125]
    assert decoded(version_1.encode(np.array(figures))) == figures
    negative = [-37, -12.25, -1, -37, 0, 0]
    assert decoded(encoded(*negative)) == negative
    either = bytes.fromhex("82 01 25 00 00 82")
    assert decoded(either + encoded(1)) == [-37, 1]
    assert decoded(either + version_1.encode(np.array([1.0]))) == [82.0125, 1]


@pytest.mark.parametrize("encode", [version_1.encode, versions.encode])
@pytest.mark.parametrize("record", range(6))
def test_a_damaged_record_is_named_in_either_version(encode, record):
    data = bytearray(encode(np.array([1, 2, 3, 4, 0, 5.0])))
    data[6 * record : 6 * record + 6] = b"\xff" * 6
    with pytest.raises(WgtError, match=f"record {record + 1}: the bytes FF"):
        records.read_xyp(bytes(data))


@pytest.mark.parametrize(
    "record",
    ["01 01 25 00", "06 01 25 00", "22 01 25 00", "02 01 00 00", "02 01 64 00", "03 01 25 64"],
)
def test_what_the_interpreter_could_not_have_written_is_damage(record):
    with pytest.raises(WgtError, match="record 3"):
        decoded(encoded(1, 2) + bytes.fromhex(f"{record} 00 00"))


def test_record_order():
    assert records.write_xyp(Xyp([1, 2], [3, 4], [0, 6])) == encoded(1, 2, 3, 4, 0, 6)
    assert records.write_frt(Frota([1, 2], [3, 4], [5, 6])) == encoded(1, 2, 3, 4, 5, 6)
    assert records.write_dst(np.array([[0, 7.0], [7, 0]])) == encoded(9e9, 7, 7, 9e9)


@pytest.mark.parametrize(("name", "root_2"), [("FIRST", 1.4142136), ("SECOND", 1.414214)])
@pytest.mark.filterwarnings("ignore:.*cannot belong to these points")
def test_files_saved_in_each_version_open_whole(name, root_2):
    """Never regenerate these files: they stand for the ones on users' disks."""
    problem = load_problem(SAVED / f"{name}.XYP", SAVED / f"{name}.DST")
    assert problem.xyp.x.tolist() == [0, -0.5, 12345678]
    assert problem.xyp.y.tolist() == [1.25, 1e-5, -300]
    assert problem.xyp.p.tolist() == [0, 7, 0.125]
    assert problem.dist.tolist() == [[0, root_2, 20], [root_2, 0, 0], [20, 0, 0]]
    frota = load_fleet(SAVED / f"{name}.FRT")
    assert np.array_equal([frota.capv, frota.cfv, frota.cvv], [[7.5, 120], [0, 2500], [0.49, 11.3]])


@pytest.mark.parametrize(
    ("read", "data", "message"),
    [
        (records.read_xyp, b"", "0 bytes"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0, 1)[:-1], "35 bytes"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0) + b"\x1a\0\0\0\0\x81", "record 6: .* 1A 00"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0) + b"\x10\0\0\0\2\x81", "record 6"),
        (records.read_xyp, encoded(0, 1, 0, 1, 0) + b"\x01\0\0\0\0\x01", "record 6"),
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


def binary_reals(*values):
    return b"".join(b"\x24" + struct.pack("<f", value) + b"\0" for value in values)


def test_the_binary_reals_that_the_interpreter_wrote_are_read():
    written = "240000704100 2400000C4200 240000A04100 2400004A4200 241F852B3F00 24789C923F00"
    frota = records.read_frt(bytes.fromhex(written))
    assert frota.rows() == [[15, 20, 0.67], [35, 50.5, 1.1454]]


@pytest.mark.parametrize("zero", [binary_reals(0), bytes(6)])
def test_a_binary_zero_is_taken_in_both_forms_and_never_for_version_1(zero):
    xyp = records.read_xyp(zero * 5 + zero)
    assert [*xyp.x, *xyp.y, *xyp.p] == [0] * 6
    assert records.read_xyp(zero + binary_reals(-3.5) + zero * 4).x.tolist() == [0, -3.5]


def test_the_authors_first_run_comes_out_of_binary_files(wgt):
    problem = load_problem("CW13")
    Path("B.XYP").write_bytes(binary_reals(*[0] * 26, *problem.xyp.p))
    Path("B.DST").write_bytes(binary_reals(*(problem.dist + 9e9 * np.eye(13)).flat))
    assert wgt("solve B --fleet 1 --seed original --json").json["total_cost"] == 642


def test_a_damaged_binary_record_is_named():
    with pytest.raises(WgtError, match="record 2"):
        records.read_frt(binary_reals(15, float("nan"), 1))
