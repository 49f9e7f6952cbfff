"""Small workbooks for the tests, and readers that are not ours."""

import io
import zipfile

import openpyxl
import xlsxwriter
from pytest import approx

# What every formula is saved with, and no result may keep.
STALE = 987654


def write_book(path, cells, extra=None, sheet="Sheet"):
    """A range as the key makes an array formula. `extra` is given the workbook and the sheet."""
    with xlsxwriter.Workbook(path) as workbook:
        page = workbook.add_worksheet(sheet)
        for address, value in cells.items():
            if ":" in address:
                page.write_array_formula(address, f"{{{value}}}", None, STALE)
            elif str(value).startswith("="):
                page.write_formula(address, value, None, STALE)
            else:
                page.write(address, value)
        if extra:
            extra(workbook, page)
    return path


def stored(path, sheet=0):
    book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    page = book[sheet] if isinstance(sheet, str) else book.worksheets[sheet]
    page.reset_dimensions()
    return {cell.coordinate: cell.value for row in page for cell in row if cell.value is not None}


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def edit_part(path, name, change):
    content = parts(path)
    content[name] = change(content[name].decode()).encode()
    with zipfile.ZipFile(path, "w") as archive:
        for part, data in content.items():
            archive.writestr(part, data)


def about(values):
    """Those cells, with their numbers allowed the last digits of another machine or program."""
    return {
        cell: approx(value, rel=1e-6, abs=1e-6) if type(value) in (int, float) else value
        for cell, value in values.items()
    }
