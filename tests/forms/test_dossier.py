"""A dossier from a folder that has no line file."""

import shutil

import pdfplumber

from blokpost import samples


def test_a_dossier_of_a_replay_or_of_one_of_its_posts(command, tmp_path):
    line_file, script, data = tmp_path / "double.toml", tmp_path / "script.txt", tmp_path / "data"
    line_file.write_text(samples.text_of("double"), "utf-8")
    steps = ("4 sign-on Peeters", "5 sign-on Maes", "4 A 71 @5", "5 B 71 @4", "4 C 71 @5")
    script.write_text("date 2026-03-14\n" + "".join(f"08:0{n} {s}\n" for n, s in enumerate(steps)))
    command("replay", line_file, script, "--data", data)
    asked = ("--date", "2026-03-14", "--language", "en", "-o", tmp_path / "d.pdf")

    def dossier(folder):
        command("dossier", "--data", folder, *asked)
        with pdfplumber.open(tmp_path / "d.pdf") as pdf:
            return pdf.pages[0].extract_text()

    assert "Blok 4 – Blok 5 Exchanges compared: 2. Differing: 0." in dossier(data)
    assert "Blok 5 Its books are not in this dossier." in dossier(data / "4")
    shutil.copytree(data / "4", data / "copy")
    assert "post 4 twice" in command("dossier", "--data", data, *asked, status=2).output
