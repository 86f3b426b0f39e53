"""DB's orders: three languages, diagonal strokes, and no word that the sources lack."""

from tests.forms.test_strokes import page_of


def test_befehl_c_is_trilingual_and_struck_diagonally():
    page = page_of("BefehlC", {"speed": "30", "station": "Montzen"})
    assert not any(map(page.struck, ("mit höchstens", "vitesse maximale", "maximumsnelheid")))
    assert all(map(page.struck, ("auf Sicht", "marche à vue", "op het zicht")))
    page.lines = [(one, other) for one, other in page.lines if one[1] == other[1]]
    assert not page.struck("auf Sicht")


def test_befehl_a_has_the_40_km_h_only_where_the_mast_has_a_distant_signal():
    pages = [page_of("BefehlA", {"passed": "N2"} | more) for more in ({}, {"distant": "yes"})]
    assert [page.struck("mit höchstens 40 km/h") for page in pages] == [True, False]
    assert "1fährt nach Vorbeifahrt" in page_of("BefehlA", {"train": "1", "passed": "N2"}).text


def test_befehl_a_and_b_are_whole_orders_or_refused_and_say_what_they_lack(railway):
    line, a = railway("double"), "4 form BefehlA 1 place=Aachen"
    line.do(f"{a} !F6; {a} signals=N2 distant=yes !F6; {a} back_station=Aachen !F6")
    line.do(f"{a} passed=N2 back_station=Aachen back_signal=N2 !F6")
    for words in (f"{a} signals=N2", "4 form BefehlB 1 place=Aachen from=Aachen to=Montzen"):
        [form] = line.do(words).entries
        assert "Onvolledig dubbel" in page_of(form.kind, form.values).text
