"""Tables 7.1 to 7.13 as printed. A printed figure is never changed to get a match."""

from wgt_classic.thesis.tables.calibration import TABLE_1, TABLE_2, TABLE_3
from wgt_classic.thesis.tables.costs import TABLE_4, TABLE_5, TABLE_6, TABLE_7, TABLE_8
from wgt_classic.thesis.tables.working_day import TABLE_9, TABLE_10, TABLE_11, TABLE_12, TABLE_13

TABLES = {
    table.number: table
    for table in (
        *(TABLE_1, TABLE_2, TABLE_3, TABLE_4, TABLE_5, TABLE_6, TABLE_7),
        *(TABLE_8, TABLE_9, TABLE_10, TABLE_11, TABLE_12, TABLE_13),
    )
}
ROWS = {key: row for table in TABLES.values() for key, row in table.keyed_rows().items()}
