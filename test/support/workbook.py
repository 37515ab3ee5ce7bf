"""Excel workbooks with merged and per-cent cells."""

import io

import xlsxwriter


def book(rows, merged=(), percent=()):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as workbook:
        sheet, share = workbook.add_worksheet(), workbook.add_format({"num_format": "0%"})
        for cells in merged:
            sheet.merge_range(cells, "")
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if value is not None:
                    sheet.write(number, column, value, share if column in percent else None)
    return data.getvalue()
