"""One timetable, written out in each layout and format."""

import csv
import io
import zipfile
from datetime import time
from itertools import zip_longest
from xml.sax.saxutils import escape

import xlwt
from openpyxl import Workbook

WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def days_of(run, style):
    names = (["maandag", "dinsdag", "woensdag", "donderdag", "vrijdag", "zaterdag", "zondag"], WEEK)
    if style == 0:
        return "".join(map(str, run.days))
    if style == 1:
        return "".join("01"[day in run.days] for day in range(1, 8))
    return ", ".join(names[style % 2][day - 1] for day in run.days)


def time_of(minutes, style):
    hour, minute = minutes // 60 % 24, minutes % 60
    spelt = (f"{hour}:{minute:02}", f"{hour}u{minute:02}", f"({hour:02}.{minute:02})")
    return (*spelt, time(hour, minute))[style]


def times_at(run, post, style):
    call = next((call for call in run.calls if call.post == post), None)
    return [time_of(at, style) for at in (call.arrival, call.departure)] if call else ["|", ""]


def track_at(run, post):
    return next((call.track for call in run.calls if call.post == post), "")


def a_row_a_call(line, runs, style):
    dutch = ["Trein", "Station", "Aankomst", "Vertrek", "Spoor", "Dagen", "Naar"]
    export = ["TrainId", "StationName", "ArrivalTime", "DepartureTime", "Platform", "Days", "To"]
    rows = [export if style % 2 else dutch]
    for run in runs:
        for nth, call in enumerate(run.calls):
            facts = ["", ""] if nth else [days_of(run, style), run.destination]
            times = [*times_at(run, call.post, style), call.track]
            rows.append([run.train * (not nth), line.name_of(call.post), *times, *facts])
    return [rows]


def a_column_a_post(line, runs, style):
    names = [cell for post in line.posts.values() for cell in (post.name, "", "")]
    rows = [["Zomer 2026"], [], ["Trein", "Dagen", *names, "Naar"]]
    rows.append(["", "", *["A", "V", "Spoor"] * len(line.posts)])
    for run in runs:
        times = [c for p in line.posts for c in (*times_at(run, p, style), track_at(run, p))]
        rows.append([run.train, days_of(run, style), *times, run.destination])
    return [rows]


def merged_headings(line, runs, style):
    """A post's name stands over its arrival and its departure, and nothing says which is which."""
    names = [cell for post in line.posts.values() for cell in (post.name, "", "Voie")]
    rows = [["Train", "Jours", *names, "Vers"]]
    return [rows + a_column_a_post(line, runs, style)[0][4:]]


def xpln(line, runs, style):
    """It has no days and no destinations."""
    rows = [["Train number", "enum", "train prefix/ station"][: style or 1]]
    for run in runs:
        rows.append([run.train, 0, "", "", "0:00", "0:00", 60, "", "traindef"])
        for call in run.calls:
            where = [run.train, 10, line.name_of(call.post), call.track]
            rows.append([*where, *times_at(run, call.post, style), "", "", "timetable", "", 0.5])
        rows.append([*where, "9:10", "9:20", "", "", "locomotive"])
    return [rows]


def _printed(line, runs, style, posts):
    rows = [
        ["Trein", "", *(run.train for run in runs)],
        ["Rijdt op", "", *(days_of(run, style) for run in runs)],
        ["Bestemming", "", *(run.destination for run in runs)],
        ["Elders", "V", *["|"] * len(runs)],
    ]
    for post in posts:
        columns = [times_at(run, post, style) for run in runs]
        rows.append([line.name_of(post), "A", *(column[0] for column in columns)])
        rows.append(["", "V", *(column[1] for column in columns)])
        rows.append(["Spoor", "", *(track_at(run, post) for run in runs)])
    return rows if runs else []


def printed_both_ways(line, runs, style):
    return [_printed(line, runs, style, line.posts)]


def printed_a_sheet_a_way(line, runs, style):
    posts = list(line.posts)
    down = [r for r in runs if posts.index(r.calls[0].post) < posts.index(r.calls[-1].post)]
    up = [run for run in runs if run not in down]
    return [_printed(line, down, style, posts), _printed(line, up, style, posts[::-1])]


LAYOUTS = (a_row_a_call, a_column_a_post, merged_headings, printed_both_ways, printed_a_sheet_a_way)


def as_csv(path, sheets):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, delimiter=";").writerows(row for rows in sheets for row in [*rows, []])


def as_xlsx(path, sheets, names=(), merged=()):
    workbook = Workbook()
    for rows, name in zip_longest(sheets, names):
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
    workbook.save(path)


def as_xls(path, sheets):
    workbook, clock = xlwt.Workbook(), xlwt.easyxf(num_format_str="hh:mm")
    for nth, rows in enumerate(sheets):
        sheet = workbook.add_sheet(f"Blad{nth}")
        for y, row in enumerate(rows):
            for x, cell in enumerate(row):
                sheet.write(y, x, cell, *[clock] * isinstance(cell, time))
    workbook.save(str(path))


def as_ods(path, sheets, names=()):
    """A cell that begins with < is written as it is."""

    def cell(value):
        if isinstance(value, time):
            kind = f'office:value-type="time" office:time-value="PT{value:%HH%MM}00S"'
        else:
            kind = 'office:value-type="string"'
        written = (
            f"<table:table-cell {kind}><text:p>{escape(str(value))}</text:p></table:table-cell>"
        )
        return value if str(value).startswith("<") else written

    tables = "".join(
        f'<table:table table:name="{names[nth] if names else nth}">'
        + "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for nth, rows in enumerate(sheets)
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f"<office:document-content {spaces}>{body}</office:document-content>"
        )


FORMATS = (as_csv, as_xlsx, as_xls, as_ods)


def gtfs_tables(line, runs):
    def clock(minutes):
        return f"{minutes // 60}:{minutes % 60:02}:00"

    return {
        "stops": [["stop_id", "stop_name"], *([f"s{p.id}", p.name] for p in line.posts.values())],
        "trips": [
            ["trip_id", "service_id", "trip_short_name", "trip_headsign"],
            *([f"t{n}", n, run.train, run.destination] for n, run in enumerate(runs)),
        ],
        "calendar": [
            ["service_id", *WEEK, "start_date", "end_date"],
            *([n, *days_of(run, 1), 20260101, 20261231] for n, run in enumerate(runs)),
        ],
        "stop_times": [
            ["trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"],
            *(
                [f"t{n}", clock(call.arrival), clock(call.departure), f"s{call.post}", nth]
                for n, run in enumerate(runs)
                for nth, call in enumerate(run.calls)
            ),
        ],
    }


def as_gtfs(path, tables, folder=""):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, rows in tables.items():
            with io.TextIOWrapper(
                archive.open(f"{folder}{name}.txt", "w"), "utf-8", newline=""
            ) as file:
                csv.writer(file).writerows(rows)
    return path
