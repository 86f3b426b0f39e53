import gzip
import io
import zipfile

import pytest

from blokpost.errors import FileError
from blokpost.timetable.reader import read_timetable
from tests.support import line_of

LINE = line_of("double")


def zipped(name, text=""):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(name, text)
    return data.getvalue()


KINDS = [
    (b"%PDF-1.7\n", "is a PDF.*Ask for the spreadsheet"),
    (b"\x89PNG\r\n", "a picture or a scan"),
    (b"\xff\xd8\xff\xe0", "a picture or a scan"),
    (zipped("word/document.xml"), "a text document.*Copy its table"),
    (zipped("mimetype", "application/vnd.oasis.opendocument.text"), "a text document"),
    (b"\xd0\xcf\x11\xe0" + "WordDocument\0".encode("utf-16-le"), "a text document"),
    (zipped("Index/Document.iwa"), "Numbers.*Export it"),
    (b"<!DOCTYPE html><title>a, b</title>", "a web page"),
    ("<table><tr><td>1</td>".encode("utf-16"), "a web page"),
    (b'[\n {"train": 1, "post": 3}]', "JSON"),
    (b'<?xml version="1.0"?><!-- a --><n:PublicationDelivery/>', "NeTEx.*GTFS"),
    (b"\xef\xbb\xbf<TransXChange/>", "TransXChange"),
    (b'<railML xmlns="https://www.railml.org/schemas/3.2"/>', "railML 3"),
    (b"<Zusi></Zusi>", r"another kind \(<zusi>\)"),
    ("FileType=OuDia.1.02\n駅".encode("shift_jis"), "OuDia"),
    (b"HDTPS.UDFROC1.PD260301\n", "CIF"),
    (b"% trains\n*Z 01628 000088\n", "HAFAS"),
    (zipped("rohdaten/FPLAN"), "HAFAS"),
    (b"trip_id,arrival_time,stop_id,stop_sequence\n", "one file of a GTFS feed"),
    (zipped("summer/trains.csv"), r"without a GTFS feed \(trains.csv\).*Unpack"),
    (zipped("stops.txt")[:40], "damaged zip"),
    (gzip.compress(b"a"), "an archive.*Unpack"),
    (b"7z\xbc\xaf\x27\x1c", "an archive"),
    (b"MZ\x90\0", "a program"),
    (b"", "is empty"),
    (b"\xef\xbb\xbf\r\n", "is empty"),
]


@pytest.mark.parametrize(("data", "said"), KINDS, ids=[said for _data, said in KINDS])
def test_a_file_that_is_not_read_is_named_by_its_content(tmp_path, data, said):
    (tmp_path / "t.csv").write_bytes(data)
    with pytest.raises(FileError, match=said):
        read_timetable(tmp_path / "t.csv", LINE)


@pytest.mark.parametrize("title", ["MZ 2026", "BM lijn", "<Zomer>", "[2026]", "PK 12", "{zomer}"])
def test_a_title_does_not_make_a_table_another_kind(tmp_path, title):
    (tmp_path / "t.csv").write_text(f"{title}\ntrain,Blok 3,Blok 4\n1628,08:25,08:29\n")
    assert [run.train for run in read_timetable(tmp_path / "t.csv", LINE).runs] == ["1628"]
