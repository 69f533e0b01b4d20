import pytest

from solardesk.notices import InputError
from solardesk.ui.widgets.paste import cells_as_text, pasted_series
from solardesk.year import MONTH_NAMES

VALUES = [f"{month + 2},5" for month in range(12)]


@pytest.mark.parametrize(
    "text",
    [
        "\t".join(VALUES) + "\r\n",
        "\r\n".join(VALUES),
        "; ".join(VALUES),
        " ".join(VALUES),
        "\t".join(["Irradiation", *VALUES]),
        "\t".join(MONTH_NAMES) + "\n" + "\t".join(VALUES),
        "Month\tH\n" + "\n".join(map("\t".join, zip(MONTH_NAMES, VALUES, strict=True))),
        "\n".join(f"{month}\t{value}" for month, value in enumerate(VALUES, 1)),
    ],
)
def test_a_row_or_a_column_with_or_without_headings(text):
    assert pasted_series(text, 12) == VALUES


@pytest.mark.parametrize("separator", ["\t", "\n"])
@pytest.mark.parametrize("place", [0, 5, 11])
def test_an_empty_cell_shifts_nothing(separator, place):
    values = [*VALUES[:place], "", *VALUES[place + 1 :]]
    assert pasted_series(separator.join(values) + "\n", 12) == values


@pytest.mark.parametrize(
    "text", ["", "no numbers", "\t".join([*VALUES, "60"]), "\n".join(f"{v}\t{v}" for v in VALUES)]
)
def test_what_is_not_one_series_is_refused(text):
    with pytest.raises(InputError):
        pasted_series(text, 12)


def test_one_number_with_a_decimal_comma_stays_one():
    assert pasted_series("2,5\n", 12) == ["2,5"]


def test_copied_text_is_never_a_formula():
    row = ["=1+1", "a\tb", "-5", -1.5, None, float("nan")]
    assert cells_as_text([row]) == "'=1+1\ta b\t-5\t-1.5\t\t\n"
