"""Writes ready-made cells with XlsxWriter, and prints the seconds that the writing took."""

import json
import sys
import time
from pathlib import Path

import xlsxwriter

# A row, a column, text or a number, and the number's decimals.
Cell = tuple[int, int, str | float, int]
Sheet = tuple[str, list[Cell]]


def write(path: Path, sheets: list[Sheet]) -> None:
    with xlsxwriter.Workbook(path) as workbook:
        formats = [workbook.add_format({"num_format": f"{0:.{n}f}"}) for n in range(10)]
        for name, cells in sheets:
            sheet = workbook.add_worksheet(name)
            for row, column, value, decimals in cells:
                if isinstance(value, str):
                    sheet.write_string(row, column, value)
                else:
                    sheet.write_number(row, column, value, formats[decimals])


def main(cells: Path, out: Path) -> None:
    workbooks: list[list[Sheet]] = json.loads(cells.read_text(encoding="utf-8"))
    started = time.perf_counter()
    for index, sheets in enumerate(workbooks):
        write(out / f"{index}.xlsx", sheets)
    print(time.perf_counter() - started)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
