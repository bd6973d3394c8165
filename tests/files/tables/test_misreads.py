"""Ordinary tables and workbooks that are easy to read wrongly."""

import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text

from tests.workbooks import write_workbook
from wgt_classic import WgtError, load_fleet, load_problem
from wgt_classic.files.tables.grid import MOST_ROWS

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

HEADER = ["name", "x", "y", "demand"]
POINTS = [HEADER, ["Yard", 0, 0, 0], ["Mill", 3, 4, 5], ["Quay", 6, 8, 7]]


@pytest.fixture(autouse=True)
def in_an_empty_folder(wgt):
    pass


def csv(name, rows):
    Path(name).write_text("".join(";".join(map(str, row)) + "\n" for row in rows), "utf-8")
    return name


def ods(rows):
    """A cell is text, or its attributes and what it shows. A number is that many blank rows."""
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="S")
    for row in rows:
        is_blank = isinstance(row, int)
        line = table.TableRow(numberrowsrepeated=row if is_blank else 1)
        for cell in () if is_blank else row:
            if not isinstance(cell, tuple):
                is_text = isinstance(cell, str)
                cell = (
                    {"valuetype": "string"} if is_text else {"valuetype": "float", "value": cell},
                    cell,
                )
            element = table.TableCell(**cell[0])
            if cell[1] is not None:
                element.addElement(text.P(text=str(cell[1])))
            line.addElement(element)
        sheet.addElement(line)
    book.spreadsheet.addElement(sheet)
    book.save("a.ods")
    return "a.ods"


@pytest.mark.parametrize("error", ["#N/DISP", "#¡REF!", "#NV", "#WERT!", "#\u041d/\u0414", "#YOK"])
def test_a_row_of_errors_is_no_remark(error):
    with pytest.raises(WgtError, match="line 4"):
        load_problem(csv("p.csv", [*POINTS[:3], [error] * 4, POINTS[3]]))


def test_a_remark_is_still_one():
    assert len(load_problem(csv("p.csv", [*POINTS[:3], ["#TODO"], POINTS[3]]))) == 3


@pytest.mark.parametrize(
    ("heading", "cvv"),
    [
        ("Cost per 50 km", 0.8),
        ("custo/20km", 2),
        ("cost_per_1.000_km", 0.04),
        ("Cost per 2,5 km", 16),
        ("Cost per km (over 50 km)", 40),
        ("2024 km cost", 40),
    ],
)
def test_a_cost_for_any_length_is_divided_by_it(heading, cvv):
    assert load_fleet(csv("f.csv", [["capacity", heading], [10, 40]])).cvv.tolist() == [cvv]


@pytest.mark.parametrize("heading", ["Fixed cost per shift", "custo por turno", "fixed/shift"])
def test_a_cost_per_shift_is_the_fixed_cost(heading):
    assert load_fleet(csv("f.csv", [["capacity", heading], [10, 40]])).cfv.tolist() == [40]


def test_a_fixed_cost_for_another_time_is_asked_about_and_a_count_is_no_cost():
    with pytest.raises(WgtError, match="fixed=HEADING"):
        load_fleet(csv("f.csv", [["capacity", "Fixed cost per hour"], [10, 40]]))
    assert load_fleet(csv("f.csv", [["capacity", "stops per day"], [10, 40]])).cfv.tolist() == [0]


def test_true_in_an_ods_is_no_count_even_if_it_is_stored_as_1():
    true = {"valuetype": "float", "value": 1, "formula": "of:=TRUE()"}, "TRUE"
    assert load_fleet(ods([["capacity", "available"], [10, true], [20, 1]])).available == (None, 1)


def test_a_bare_formula_in_an_xls_is_no_empty_cell():
    write_workbook(Path("f.xls"), {"S": [["capacity", "available"], [10, xlwt.Formula("1+1")]]})
    with pytest.raises(WgtError, match="B2: this is a formula with no value"):
        load_fleet("f.xls")


def test_a_row_of_an_ods_keeps_its_number_after_blank_rows():
    with pytest.raises(WgtError, match="cell D1009: 'many'"):
        load_problem(ods([2, *POINTS[:2], 3, POINTS[2], 1000, ["Quay", 6, 8, "many"]]))


@pytest.mark.parametrize(
    ("form", "shown"), [("00000000", "01310100"), ("00000\\-000", "01310-100")]
)
def test_a_code_keeps_the_zeros_that_the_spreadsheet_shows(form, shown):
    rows = [[*HEADER, "code"], [*POINTS[1], "D"], [*POINTS[2], 1310100]]
    book = openpyxl.load_workbook(write_workbook(Path("a.xlsx"), {"S": rows}))
    book["S"]["E3"].number_format = book["S"]["D3"].number_format = form.replace("\\-", "")
    book["S"]["E3"].number_format = form
    book.save("a.xlsx")
    old = xlwt.Workbook()
    sheet = old.add_sheet("S")
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            sheet.write(i, j, cell, xlwt.easyxf(num_format_str=form if j == 4 else "General"))
    old.save("a.xls")
    rows[2][4] = {"valuetype": "float", "value": 1310100}, shown
    for name in ("a.xlsx", "a.xls", ods(rows)):
        xyp = load_problem(name).xyp
        assert (xyp.codes[1], xyp.p[1]) == (shown, 5)


def test_a_huge_duration_in_an_unused_column_does_no_harm():
    rows = [[*HEADER, "wait"], [*POINTS[1], 0.5], [*POINTS[2], 1e15]]
    book = openpyxl.load_workbook(write_workbook(Path("a.xlsx"), {"S": rows}))
    book["S"]["E2"].number_format = book["S"]["E3"].number_format = "[h]:mm:ss"
    book.save("a.xlsx")
    assert load_problem("a.xlsx").xyp.details["wait"] == ["12:00:00", str(10**15)]


@pytest.mark.parametrize(
    "distances",
    [
        [["", "Quay", "Yard", "Mill"], ["Quay", 0, 9, 3], ["Yard", 9, 0, 5], ["Mill", 3, 5, 0]],
        [["from", "to", "km"], ["Quay", "Yard", 9], ["Quay", "Mill", 3], ["Yard", "Mill", 5]],
    ],
)
def test_several_orders_may_go_to_one_site(distances):
    orders = [["order", "place", "demand"], ["K0", "Yard", 0]]
    orders += [["K1", "Mill", 4], ["K2", "Quay", 5], ["K3", "Mill", 2]]
    dist = load_problem(csv("p.csv", orders), csv("km.csv", distances)).dist
    assert dist.tolist() == [[0, 5, 9, 5], [5, 0, 3, 0], [9, 3, 0, 3], [5, 0, 3, 0]]


def test_numbers_that_repeat_are_not_taken_for_sites():
    orders = [["name", "priority", "demand"], ["Yard", 1, 0], ["Mill", 2, 4], ["Quay", 2, 5]]
    with pytest.raises(WgtError, match="do not match"):
        load_problem(csv("p.csv", orders), csv("km.csv", [["", 1, 2], [1, 0, 7], [2, 7, 0]]))


def test_a_list_may_repeat_a_distance_but_not_contradict_it():
    pairs = [["from", "to", "km"], ["Yard", "Mill", 5], ["Yard", "Quay", 9], ["Mill", "Quay", 3]]
    points = csv("p.csv", POINTS)
    assert load_problem(points, csv("km.csv", [*pairs, pairs[1]])).dist[0, 1] == 5
    with pytest.raises(WgtError, match=r"line 5: .* already given, as 5"):
        load_problem(points, csv("km.csv", [*pairs, ["Yard", "Mill", 6]]))


def test_a_depot_in_degrees_is_given_latitude_first():
    rows = [["name", "lon", "lat", "demand"], ["Mill", -47.1, -22.9, 5]]
    xyp = load_problem(csv("p.csv", rows), depot="-22.8,-47.0").xyp
    assert (xyp.x[0], xyp.y[0]) == (-47.0, -22.8)
    xyp = load_problem(csv("p.csv", [HEADER, POINTS[2]]), depot="1,2").xyp
    assert (xyp.x[0], xyp.y[0]) == (1, 2)


@pytest.mark.parametrize("name", ["Total", ""])
def test_a_total_may_be_written_with_thousands_marks(name):
    rows = [*POINTS[:2], ["Mill", 3, 4, 800], ["Quay", 6, 8, 450], [name, "", "", "1.250"]]
    assert load_problem(csv("p.csv", rows)).xyp.p.tolist() == [0, 800, 450]


def test_two_sheets_of_depots_are_asked_about():
    depot = [HEADER[:3], ["Yard", 1, 1]]
    book = {"Shops": [HEADER, *POINTS[2:]], "Depot A": depot, "Depot B": [depot[0], ["Hub", 2, 2]]}
    with pytest.raises(WgtError, match=r"'Depot A' \(name x y; Yard 1 1\).*--sheet NAME"):
        load_problem(write_workbook(Path("a.xlsx"), book))
    assert load_problem("a.xlsx", sheet="Depot B").xyp.x[0] == 2


def test_reading_stops_past_the_limit_on_points_but_a_list_of_distances_may_be_longer():
    rows = [HEADER, *[POINTS[1]] * (MOST_ROWS + 5), ['"never closed']]
    with pytest.raises(WgtError, match="too large"):
        load_problem(csv("p.csv", rows))
    pairs = [["from", "to", "km"], *[["Yard", "Mill", 5]] * MOST_ROWS, ["Yard", "Quay", 9]]
    book = write_workbook(Path("a.xlsx"), {"P": POINTS, "D": [*pairs, ["Mill", "Quay", 3]]})
    assert load_problem(book).dist[1, 2] == 3


@pytest.mark.parametrize("second", ["Mill2", "Mill.1", "mill (north)"])
def test_namesakes_do_not_share_a_site_if_each_may_have_its_own_label(second):
    orders = [["name", "demand"], ["Yard", 0], ["Mill", 3], ["Mill", 4], ["Quay", 2]]
    labels = ["Yard", "Quay", "Mill", second]
    rows = [[label, *(abs(i - j) for j in range(4))] for i, label in enumerate(labels)]
    with pytest.raises(WgtError, match=r"do not match the points: the label .* names no point"):
        load_problem(csv("p.csv", orders), csv("km.csv", [["", *labels], *rows]))


def test_namesakes_share_a_site_only_if_their_coordinates_agree():
    matrix = [["", "Quay", "Yard", "Mill"], ["Quay", 0, 9, 3], ["Yard", 9, 0, 5], ["Mill", 3, 5, 0]]
    together = load_problem(csv("p.csv", [*POINTS, ["Mill", 3, 4, 2]]), csv("km.csv", matrix))
    assert together.dist[3].tolist() == [5, 0, 3, 0]
    with pytest.raises(WgtError, match="'Mill' is there twice"):
        load_problem(csv("p.csv", [*POINTS, ["Mill", 40, 4, 2]]), "km.csv")


@pytest.mark.parametrize("name", ["Yard\0", "Yards\0"])
def test_a_stray_zero_byte_is_not_taken_for_utf_16(name):
    with pytest.raises(WgtError, match="this is not text"):
        load_problem(csv("p.csv", [HEADER, [name, 0, 0, 0], *POINTS[2:]]))


def test_a_formula_that_gives_empty_text_in_an_ods_is_an_empty_cell():
    empty, uncalculated = ({"formula": "of:=T(1)"}, ""), ({"formula": "of:=T(1)"}, None)
    assert load_problem(ods([*POINTS, [empty] * 4])).xyp.p.tolist() == [0, 5, 7]
    with pytest.raises(WgtError, match="D5: this is a formula with no value"):
        load_problem(ods([*POINTS, ["Dock", 1, 1, uncalculated]]))
    with pytest.raises(WgtError, match="D5: a number is missing"):
        load_problem(ods([*POINTS, ["Dock", 1, 1, empty]]))


@pytest.mark.parametrize("shown", ["01310-100", "20040-020", "20.040-020"])
def test_a_postcode_keeps_the_format_that_the_spreadsheet_shows(shown):
    number = int(re.sub(r"\D", "", shown))
    cell = {"valuetype": "float", "value": number}, shown
    book = openpyxl.Workbook()
    for row in ([*HEADER, "CEP"], POINTS[1], [*POINTS[2], number]):
        book.active.append(row)
    book.active["E3"].number_format = re.sub(r"(\D)", r"\\\1", re.sub(r"\d", "0", shown))
    book.save("a.xlsx")
    for name in ("a.xlsx", ods([[*HEADER, "CEP"], POINTS[1], [*POINTS[2], cell]])):
        assert load_problem(name).xyp.details["CEP"] == ["", shown]


def test_a_value_that_a_merged_cell_hides_is_not_read():
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("D3:D4", "")
        for index, row in enumerate(POINTS):
            sheet.write_row(index, 0, row)
    merged = {"valuetype": "float", "value": 5, "numberrowsspanned": 2}, 5
    for name in ("a.xlsx", ods([*POINTS[:2], ["Mill", 3, 4, merged], POINTS[3]])):
        with pytest.raises(WgtError, match="D4: this cell is merged with D3"):
            load_problem(name)


def test_a_name_that_a_merged_cell_hides_gives_way_to_the_one_shown():
    merged = {"valuetype": "string", "numberrowsspanned": 2}, "Mill"
    xyp = load_problem(ods([*POINTS[:2], [merged, 3, 4, 5], POINTS[3]])).xyp
    assert list(xyp.names) == ["Yard", "Mill", "Mill"]


@pytest.mark.parametrize("ending", ['r:id=""/>', "r:id=''></sheet>", "/>"])
def test_a_module_of_macros_that_is_listed_as_a_sheet_is_passed_over(ending):
    write_workbook(Path("plain.xlsx"), {"Points": POINTS})
    link = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    module = f'<sheets><sheet xmlns:r="{link}" name="Module1" sheetId="9" {ending}'
    with zipfile.ZipFile("plain.xlsx") as plain, zipfile.ZipFile("a.xlsm", "w") as book:
        for name in plain.namelist():
            book.writestr(name, plain.read(name).replace(b"<sheets>", module.encode()))
    assert list(load_problem("a.xlsm").xyp.names) == ["Yard", "Mill", "Quay"]


@pytest.mark.parametrize("heading", ["Disponível", "Ativo", "Status", "Situação do veículo"])
@pytest.mark.parametrize(
    ("on", "off"), [("Ativo", "Inativo"), ("ACTIVE", "Inactive"), ("Disponível", "Indisponível")]
)
def test_a_vehicle_that_is_called_inactive_is_left_out(heading, on, off):
    rows = [["placa", "capacidade", heading], ["AAA0A01", 10, on], ["AAA0A02", 20, off]]
    frota = load_fleet(csv("f.csv", rows))
    assert (frota.capv.tolist(), frota.available) == ([10], (1,))


def test_inactive_under_another_heading_is_asked_about():
    rows = [["placa", "capacidade", "Rastreador"], ["A01", 10, "Ativo"], ["A02", 20, "Inativo"]]
    with pytest.raises(WgtError, match="active=HEADING"):
        load_fleet(csv("f.csv", rows))
    assert len(load_fleet("f.csv", columns={"active": ""})) == 2
    assert len(load_fleet("f.csv", columns={"active": "Rastreador"})) == 1


def test_a_status_that_we_do_not_know_is_refused():
    rows = [["placa", "capacidade", "Status"], ["A01", 10, "Ativo"], ["A02", 20, "Na oficina"]]
    with pytest.raises(WgtError, match="line 3, column 3: 'Na oficina' is neither"):
        load_fleet(csv("f.csv", rows))


def test_a_sheet_that_is_asked_for_is_never_passed_over_for_another():
    odd = [["Ort", "Ost", "Nord", "Menge"], *POINTS[1:], ["Pier", 1, 1, 9], ["Dock", 2, 1, 4]]
    write_workbook(Path("a.xlsx"), {"Monday": POINTS, "Tuesday": odd})
    with pytest.raises(WgtError, match=r"a\.xlsx: sheet 'Tuesday': --sheet names it"):
        load_problem("a.xlsx", sheet="Tuesday")
    columns = {"x": "Ost", "y": "Nord", "demand": "Menge"}
    assert load_problem("a.xlsx", sheet="Tuesday", columns=columns).xyp.p.sum() == 25


def test_a_decimal_mark_that_the_column_contradicts_is_not_ignored_in_silence():
    rows = [*POINTS[:2], ["Mill", 3, 4, "2.5"], ["Quay", 6, 8, "1.200"]]
    with pytest.warns(UserWarning, match="--decimal does not apply to 1.200"):
        assert load_problem(csv("p.csv", rows), decimal="comma").xyp.p.tolist() == [0, 2.5, 1.2]
