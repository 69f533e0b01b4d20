"""If one of the first four fails, run `python -m tools.translations` and translate what is new."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solardesk.draw import languages
from solardesk.files.shipped import shown, shown_to_edit
from solardesk.text import Language, isolate, tr, using_language
from tools import translations
from tools.translations import Entry

CATALOGUES = pytest.mark.parametrize("path", translations.catalogues(), ids=lambda path: path.name)
BACKWARDS = Language("ar", True, lambda source: "")


@CATALOGUES
def test_every_text_is_translated(path):
    missing = translations.untranslated(path, translations.source_texts())
    assert not missing, f"{len(missing)} texts are untranslated, such as {missing[:5]}"


@CATALOGUES
def test_the_compiled_file_is_up_to_date(path):
    assert translations.stale(path) == []


@CATALOGUES
def test_translations_keep_their_placeholders(path):
    assert translations.mismatched(path) == []


def test_no_text_is_put_together_before_it_is_translated():
    assert translations.built_texts() == []


def test_texts_are_found_in_calls_and_declarations(tmp_path):
    (tmp_path / "a.py").write_text(
        'tr("One {n}", n=Phrase("Two"))\nmark("Th" "ree")\ntr("Four" if x else "Five")\n'
        'tr(name)\nprint("no")\ntr(f"{x}")\nPhrase("a" + x)\ntr("{}".format(x))\n'
    )
    found = list(translations.literal_texts(tmp_path))
    assert found == ["One {n}", "Two", "Three", "Four", "Five"]
    assert [place[-1] for place in translations.built_texts(tmp_path)] == ["6", "7", "8"]
    declared = set(translations.declared_texts())
    assert {"Tank volume", "Upright", "Jan", "Who signs for the firm.", "Width"} <= declared
    assert not {"10°", "23"} & declared


def test_shipped_names_are_translated_and_a_users_own_are_not():
    sources = set(translations.source_texts())
    assert {"New design", "Family of four in Tripoli", "200 L, upright"} <= sources
    with using_language(languages.load_language("ar")):
        assert shown("Tripoli, Libya") == "طرابلس، ليبيا"
        assert shown("200 L, upright") == "\u2066200\u00a0L\u2069، رأسي"
        assert shown_to_edit("200 L, upright") == "200\u00a0L، رأسي"
        assert [shown(text) for text in ("May", "Tank", "{x}", "")] == ["May", "Tank", "{x}", ""]
    assert shown("Tripoli, Libya") == "Tripoli, Libya"


def test_a_new_language_needs_no_code(tmp_path, monkeypatch):
    path = tmp_path / "solardesk_am.ts"
    entries = {"Tank {n} <m²>": Entry("ታንክ {n} <m²>", True), "Gone": Entry("x", True)}
    translations.write_catalogue(path, entries | {"Draft": Entry("ረቂቅ", comment="Not sure")})
    sources = ["Tank {n} <m²>", "Draft", "New"]
    translations.update_catalogue(path, sources)
    assert list(translations.read_catalogue(path)) == sources
    assert translations.read_catalogue(path)["Draft"] == Entry("ረቂቅ", False, "Not sure")
    assert translations.untranslated(path, sources) == ["Draft", "New"]
    assert translations.stale(path) == ["Tank {n} <m²>"]
    translations.compile_catalogue(path)
    assert translations.stale(path) == []
    monkeypatch.setattr(languages, "resource", lambda _, *name: tmp_path.joinpath(*name))
    assert languages.available_languages() == {"en": "English", "am": "አማርኛ"}
    amharic = languages.load_language.__wrapped__("am")
    with using_language(amharic):
        assert (tr("Tank {n} <m²>", n=2), tr("Draft")) == ("ታንክ 2 <m²>", "Draft")
    assert not amharic.right_to_left


@pytest.mark.parametrize("wrong", ["{m:.1f}", "{n}", "{n:.1f", "", "{n:.1f} {x}"])
def test_other_placeholders_are_found(tmp_path, wrong):
    path = tmp_path / "solardesk_am.ts"
    entries = {"a {n:.1f}": Entry(f"x {wrong}", True), "{a} {b}": Entry("{b} {a}", True)}
    translations.write_catalogue(path, entries)
    assert translations.mismatched(path) == ["a {n:.1f}"]


@pytest.mark.parametrize(
    "marked",
    [
        "‹−5 °C›",
        "عند ‹−5 °C›.",
        "الخزان (‹250 L›)",
        "قيمة ‹FR(τα)› هي ‹0.7›",
        "أنبوب ‹DN20 (¾″)› بطول ‹6 m›",
        "‹35 kg/h›، ‹10 W›",
        "الخطأ ‹5 %›. ‹400› تجربة",
        "المعادلة: ‹Y · (0.39 + 0.65 exp(−0.139 UA/εC))›",
        "المعادلة ‹(1 + cos β)/2›",
        "الحمل ‹3 kWh› (‹2 kW› مساعد)",
        "‹X · (V/A ÷ 75 L/m²)^−0.25.›\nسطر",
        "المدينة: ‹አዲስ አበባ›",
        "–",
        "ملف (‹&F›)",
    ],
)
def test_numbers_units_and_formulas_stay_in_one_piece(marked):
    plain = marked.translate({ord("‹"): None, ord("›"): None})
    with using_language(BACKWARDS):
        assert isolate(plain).replace("\u2066", "‹").replace("\u2069", "›") == marked
    assert isolate(plain) == plain


@given(st.text("ab1 .()[]−°\nعن،"))
def test_isolating_adds_only_matched_marks_and_can_be_repeated(text):
    with using_language(BACKWARDS):
        once = isolate(text)
        assert isolate(once) == once
    marks = "".join(character for character in once if character in "\u2066\u2069")
    assert marks == "\u2066\u2069" * (len(marks) // 2)
    assert once.translate({0x2066: None, 0x2069: None}) == text
