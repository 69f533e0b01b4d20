import pytest
from PySide6.QtGui import QRawFont

from solardesk.draw.fonts import FAMILY, install_fonts
from solardesk.draw.languages import load_language
from solardesk.draw.lettering import letter, letter_to_fit, reads_right_to_left, text_width
from solardesk.paths import resource
from solardesk.text import using_language
from tools.translations import catalogues, read_catalogue, source_texts

pytestmark = pytest.mark.usefixtures("qapp")
SCRIPTS = "Ångström Łódź η₀ τα CO₂ m² − ≤ → □ Москва طرابلس ٠١٢ አዲስ አበባ"


@pytest.mark.parametrize("weight", ["Regular", "Bold"])
def test_the_typeface_has_every_letter_that_the_program_shows(weight):
    font = QRawFont(str(resource("fonts", f"SolarDeskSans-{weight}.ttf")), 12)
    translations = (e.translation for path in catalogues() for e in read_catalogue(path).values())
    letters = set("".join((SCRIPTS, *source_texts(), *translations))) - {"\n"}
    assert [each for each in letters if not font.supportsCharacter(ord(each))] == []


def test_the_typeface_is_installed_and_ships_with_its_licence():
    assert QRawFont.fromFont(install_fonts()).familyName() == FAMILY
    assert "SIL OPEN FONT LICENSE" in resource("fonts", "OFL.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("text", ["many short words " * 9, "W" * 120, "كلمة طويلة " * 20])
def test_text_wraps_within_its_width(text):
    wrapped = letter(text, 10, 100)
    assert wrapped.width <= 100.2
    assert wrapped.lines >= 0.9 * text_width(text, 10) / 100


def test_a_unit_stays_with_its_number():
    width = text_width("it freezes at 0", 10) + 1
    assert letter("it freezes at 0 °C", 10, width).width < text_width("it freezes at", 10) + 0.1


def test_text_shrinks_only_when_it_must():
    assert letter_to_fit("short", 10, 100, 20).size == 10
    assert letter_to_fit("many short words " * 9, 10, 100, 20).height <= 20.01


def test_a_paragraph_takes_its_direction_from_its_letters():
    assert reads_right_to_left("شركة ABC")
    assert not reads_right_to_left("Client: شركة")
    with using_language(load_language("ar")):
        assert reads_right_to_left("250 L يوميًا")
        assert not reads_right_to_left("\u2066−5 °C\u2069")
