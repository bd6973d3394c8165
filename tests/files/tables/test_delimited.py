import numpy as np
import pytest

from wgt_classic.common.errors import WgtError
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.source import Source
from wgt_classic.xyp import Xyp

POINTS = "x,y,p\n0,0,0\n1.5,-2,7\n1200,4.25,3\n"
EXPECTED = [[0, 1.5, 1200], [0, -2, 4.25], [0, 7, 3]]
MATRIX = [[0, 9, 14, 21], [9, 0, 5.5, 12], [14, 5.5, 0, 7], [21, 12, 7, 0]]


@pytest.fixture
def notices():
    return []


@pytest.fixture
def source(tmp_path, notices):
    def written(content, name="in.csv", **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return Source(path, ReadOptions(notify=lambda notice: notices.append(notice.en), **options))

    return written


def figures(xyp):
    return [xyp.x.tolist(), xyp.y.tolist(), xyp.p.tolist()]


@pytest.mark.parametrize(
    "content",
    [
        POINTS,
        POINTS.replace(",", "\t"),
        POINTS.replace(",", "   "),
        POINTS.replace(",", " , "),
        POINTS.replace(",", ";"),
        POINTS.replace(",", ";").replace(".", ","),
        POINTS.replace(",", "\t").replace(".", ","),
        "sep=;\n" + POINTS.replace(",", ";"),
        POINTS.replace("\n", "\r"),
        POINTS.replace("\n", ",,\r\n\r\n,,,\r\n"),
        *(POINTS.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        ("Entregas de março, 2024\n\n" + POINTS).encode("cp1252"),
        "Demand by customer\n# a remark\n" + POINTS + "# another\n",
        "Entregas;2024\n0;0;0\n1,5;-2;7\n1.200;4,25;3",
        "PESO (kg);Nome;Coord Y;Coord X\n;Depósito;0;0\n7;Silva, J.;\u22122;1,5\n3;B;4,25;1 200\n",
        'x,y,demand\n0,0,0\n"1,5",-2,7\n1200,"4,25",3\n',
        'x,y,demand\n0,0,0\n1.5,-2,7\n"1,200",4.25,3\n',
        "#,x,y,demanda\n1,0,0,0\n2,1.5,-2,7\n3,1.2E3,4.25,3\n",
        "0,0,0,0\n1,1.5,-2,7\n2,1200,4.25,3\n",
        "1;Rua 1 de Maio 20;0;0;0\n2;Av 9 de Julho 3;1,5;-2;7\n3;B 4 5 6 7;1200;4,25;3\n",
        ",x,y,p\n,0,0,0\n,1.5,-2,7\n,1200,4.25,3\n",
    ],
)
def test_points_as_people_save_them(source, content):
    assert figures(source(content).points()) == EXPECTED


def test_names_are_kept_as_inert_text(source):
    text = 'nome;x;y;p\nSão Paulo;0;0;0\n"a\x1b[31m\nb";1;1;1\n\'=1+1;2;2;2\n'
    assert source(text.encode("cp1252")).points().names == ("São Paulo", "a?[31m b", "=1+1")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("x;y;p\n0;0;0\n1.234;5;6\n", r"line 3, column 1: 1\.234 is ambiguous.*--decimal"),
        ('x,y,p\n0,0,0\n"1,234",5,6\n', "1,234 is ambiguous"),
        ("x,y,p\n1,1,5\n2,2,6\n", "line 2: the first point is the depot, but it has demand 5"),
        ("x,y,p\n0,0,0\n1,5,2,5,7\n", "line 3: 5 cells .* decimal commas"),
        ("0,0,0\n7,5,2,5,7\n", "there is no header"),
        ("x,y,p\n0,0,0\n1,nan,7\n", "line 3, column 2: 'nan' is not a number"),
        ("x,y,p\n0,0,0\n1,1e999,7\n", "line 3, column 2: coordinate inf is too large"),
        ("x,y,p\n0,0,0\n1,,7\n", "line 3, column 2: a number is missing"),
        ("x,y,p\n0,0,0\n1,1,-7\n", "line 3, column 3: demand -7 cannot be negative"),
        ("x,y\n0,0\n1,1\n", "no demand column"),
        ("lat,p\n0,0\n1,1\n", "no lon column"),
        ("x,y,peso,demanda\n0,0,0,0\n1,1,1,1\n", "It could be 'peso' .*, 'demanda'"),
        ("a,b,c\n0,0,0\n3,4,5\n", "line 1: which is the demand column"),
        ("x,y,p\n" + "0,0,0\n" * 5000, "5000 points are too many: the limit is 2000"),
        ("", "the file is empty"),
        ("x,y,demand\n", "a header alone"),
        (b"PK\x03\x04...", "workbook is damaged.*save it as CSV"),
    ],
    ids=lambda value: value[:30],
)
def test_doubtful_points_are_refused_with_the_cause(source, content, message):
    with pytest.raises(WgtError, match=rf"in\.csv: .*{message}"):
        source(content).points()


def test_the_decimal_option_settles_an_ambiguous_number(source, notices):
    text = "x;y;p\n0;0;0\n1.234;5;6\n"
    assert source(text, decimal="point").points().x[1] == 1.234
    assert source(text, decimal="comma").points().x[1] == 1234
    assert source(text.replace(";", ",")).points().x[1] == 1.234
    assert "1.234 is read as 1234" in notices[0]
    assert source(text.replace(".", ",")).points().x[1] == 1.234
    assert notices == [notices[0]]
    assert source("x;y;p\n0;0;0\n1;5;1,234\n").points().p[1] == 1.234
    assert "read as a decimal" in notices[1]


def test_a_row_of_totals_is_no_customer(source, notices):
    text = "name,x,y,p\nD,0,0,0\nA,1.5,-2,7\nB,1200,4.25,3\nTotal,1201.5,2.25,10\n"
    assert figures(source(text).points()) == EXPECTED
    assert "line 5: this row of totals" in notices[0]


def test_a_column_that_plays_no_part_is_reported(source, notices):
    source("id,x,y,p,due time\n1,0,0,0,9\n2,1,1,1,9\n").points()
    assert len(notices) == 1
    assert "'due time'" in notices[0]


@pytest.mark.parametrize(
    "content",
    [
        "capacity,fixed_cost,variable_cost\n15,20,0.5\n35,1500,1\n",
        "Veículo;Custo Variável;CAPACIDADE;Custo fixo\nVan;R$ 0,50;15;20\nToco;1;35;R$ 1.500,00\n",
        "Capv\tCfv\tCvv\n35\t1500\t1\n15\t20\t0,5\n",
        "A,15,20,0.5\nB,35,1500,1\n",
    ],
)
def test_fleets_as_people_save_them(source, content):
    frota = source(content).fleet()
    assert np.array_equal([frota.capv, frota.cfv, frota.cvv], [[15, 35], [20, 1500], [0.5, 1]])
    assert not frota.limited


def test_a_fleet_may_count_its_vehicles(source):
    assert source("cap,cfv,cvv,available\n1,1,1,0\n2,2,2,\n").fleet().available == (0, None)


def test_a_cost_column_is_never_replaced_in_silence(source, notices):
    assert source("capacity,fixed\n5,9\n").fleet().cvv.tolist() == [1]
    assert "1 is used" in notices[0]
    with pytest.raises(WgtError, match="which is the variable column"):
        source("capacity,fixed,tolls\n5,9,2\n").fleet()


def matrix_text(keep, labels, top, side, aligned):
    rows = [[""] * side + labels] if top else []
    for i, row in enumerate(MATRIX):
        cells = [str(value) if keep(i, j) else "" for j, value in enumerate(row)]
        rows.append([labels[i]] * side + [cell for cell in cells if cell or aligned])
    return "\n".join(",".join(row) for row in rows)


@pytest.mark.parametrize("title", ["", "Distances in km\n"])
@pytest.mark.parametrize(("top", "side"), [(0, 0), (1, 1), (1, 0), (0, 1)])
@pytest.mark.parametrize("labels", [list("ABCD"), list("1234"), list("0123")])
@pytest.mark.parametrize(
    ("keep", "aligned"),
    [
        (lambda i, j: True, True),
        (int.__ne__, True),
        (int.__ge__, True),
        (int.__gt__, True),
        (int.__le__, True),
        (int.__lt__, True),
        (int.__le__, False),
        (int.__lt__, False),
    ],
)
def test_matrices_as_people_save_them(source, keep, aligned, labels, top, side, title):
    text = title + matrix_text(keep, labels, top, side, aligned)
    assert source(text).distances(Xyp(*np.zeros((3, 4)))).tolist() == MATRIX


def test_a_matrix_follows_its_labels(source, notices):
    points = Xyp(*np.zeros((3, 3)), names=["Depot", "Ana", "Rui"])
    text = ",Rui,Depot,Ana\nRui,-,2,3\nDepot,2,-,1\nAna,3,1,-\n"
    assert source(text).distances(points).tolist() == [[0, 1, 2], [1, 0, 3], [2, 3, 0]]
    assert "by its labels" in notices[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("0,5,6\n5,0,7\n6,8,0\n", r"asymmetric.*d\(2,3\) = 7"),
        ("0,5,6\n5,0,far\n6,7,0\n", "line 2, column 3: 'far' is not a number"),
        ("0,5,6,7\n5,0,7\n6,7,0,8\n7,9,8,0\n", "line 2: 3 distances"),
        (",A,B\nB,0,1\nA,1,0\n", "different orders"),
        ("1\n2,5\n3,4,6\n", "could be labels or distances"),
    ],
)
def test_doubtful_matrices_are_refused_with_the_cause(source, content, message):
    with pytest.raises(WgtError, match=message):
        source(content).distances()
