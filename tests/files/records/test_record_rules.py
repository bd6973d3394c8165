"""The edges of the 1987 files' rules, worked by hand."""

import numpy as np
import pytest

from tests.test_procedure_rules import refusal
from wgt_classic import Frota, Xyp
from wgt_classic.distancias import calcula
from wgt_classic.files import records
from wgt_classic.files.records import binary, real, version_1
from wgt_classic.files.records.eighth_digit import read_back
from wgt_classic.files.records.versions import VERSION_1, VERSION_2, decode, encode

# Every distance between them is under 0.1, where a record holds seven digits.
NEAR = Xyp([0, 0.01, 0.03, 0.02], [0, 0.01, 0.01, 0.05], [0, 1, 1, 1])


@pytest.mark.parametrize(
    ("action", "english", "portuguese"),
    [
        (lambda: records.read_xyp(bytes(20)), "20 bytes are not three", "20 bytes não são três"),
        (lambda: records.read_frt(b""), "0 bytes are not three", "0 bytes não são três"),
        (lambda: records.read_dst(bytes(30)), "30 bytes are not a square", "não são uma matriz"),
        (lambda: records.read_dst(b""), "0 bytes are not a square", "não são uma matriz"),
        (
            lambda: decode(bytes(6) + b"\xff" * 6),
            "record 2: the bytes FF",
            "registro 2: os bytes FF",
        ),
        (lambda: encode(np.array([np.inf])), "does not fit", "não cabe"),
        (lambda: records.write_frt(Frota([9e9 - 1], [1], [1])), "rounds to 9E9", "arredonda"),
        (lambda: records.write_xyp(Xyp([0, 1 - 9e9], [0, 0], [0, 1])), "rounds to", "arredonda"),
    ],
)
def test_a_refusal_names_its_cause_in_both_languages(action, english, portuguese):
    message = refusal(action)
    assert english in message.en
    assert portuguese in message.pt


@pytest.mark.parametrize(
    ("record", "is_sound"),
    [
        ("99 99 99 99 01 81", True),
        ("10 00 00 00 02 81", False),
        ("A0 00 00 00 00 81", False),
        ("10 00 00 A0 00 81", False),
        ("10 00 00 0A 00 81", False),
        ("01 00 00 00 00 81", False),
    ],
)
def test_a_record_of_version_1_has_decimal_digits_and_one_sign_bit(record, is_sound):
    assert version_1.are_sound(np.array([list(bytes.fromhex(record))], np.uint8)) == [is_sound]


def test_more_records_than_are_handled_at_once_read_back():
    values = np.arange(40_000.0)
    assert np.array_equal(decode(encode(values))[0], values)


@pytest.mark.parametrize(("agreeing", "is_restored"), [(3, False), (4, True)])
def test_digits_are_restored_only_if_most_distances_were_calculated(agreeing, is_restored):
    dist = calcula(NEAR)
    for pair in list(zip(*np.triu_indices(4, 1), strict=True))[agreeing:]:
        dist[pair] = dist[pair[::-1]] = 7
    assert real.as_stored(dist)[0, 1] != dist[0, 1]
    assert (records.read_dst(records.write_dst(dist), [NEAR])[0, 1] == dist[0, 1]) == is_restored


def test_a_detour_factor_is_found_among_short_distances():
    dist = np.array([[float(f"{each:.7e}") for each in row] for row in 2 * calcula(NEAR)])
    restored = records.read_dst(records.write_dst(dist), [NEAR])
    assert restored == pytest.approx(dist, rel=5e-8)
    assert not np.array_equal(restored, real.as_stored(restored))


@pytest.mark.parametrize("has_points", [False, True])
def test_read_back_foretells_every_distance_that_a_saved_file_changes(has_points):
    xyp = Xyp(*np.random.default_rng(1).uniform(0, 6, (2, 600)), np.zeros(600))
    dist = calcula(xyp)
    dist[0, 1] = dist[1, 0] = 1.2345678
    dist[598, 599] = dist[599, 598] = float(real.as_stored(dist)[598, 599])
    points = xyp if has_points else None
    saved = records.read_dst(records.write_dst(dist), filter(None, [points]))
    foretold = np.concatenate([back[given != back] for given, back in read_back(dist, points)])
    assert sorted(foretold) == sorted(saved[np.triu(saved != dist)])


def test_points_that_do_not_fit_are_passed_over_and_a_corrected_distance_stays():
    xyp = Xyp(*np.random.default_rng(1).uniform(0, 6, (2, 600)), np.zeros(600))
    dist = calcula(xyp)
    dist[0, 1] = dist[1, 0] = 7
    others = Xyp(xyp.y * 3, xyp.x[::-1], xyp.p)
    assert np.array_equal(records.read_dst(records.write_dst(dist), [NEAR, others, xyp]), dist)


def test_a_stored_diagonal_is_9e9_or_0():
    assert records.read_dst(encode(np.array([0.0, 1, 1, 9e9]))).tolist() == [[0, 1], [1, 0]]
    assert "cannot be 5 away" in refusal(records.read_dst, encode(np.array([5.0, 1, 1, 0]))).en


@pytest.mark.parametrize(("last", "version"), [("63", VERSION_2), ("64", VERSION_1)])
def test_a_last_byte_above_99_tells_version_1(last, version):
    assert decode(bytes.fromhex(f"82 01 25 00 00 {last}"))[1] is version


@pytest.mark.parametrize(("last_byte", "is_sound"), [(0, True), (1, False), (255, False)])
def test_a_binary_real_ends_in_a_zero_byte(last_byte, is_sound):
    record = np.array([[0x24, 0, 0, 0x80, 0x3F, last_byte]], np.uint8)  # 1.0 as an IEEE single
    assert binary.are_sound(record).tolist() == [is_sound]
