"""The names of the months, in the languages that tables come in."""

from __future__ import annotations

from functools import lru_cache

from solardesk.files.tables.grid import fold

_NAMES = (
    "january february march april may june july august september october november december",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "januar februar märz april mai juni juli august september oktober november dezember",
    "jänner feber mrz april mai juni juli august september oktober november dezember",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart april mei juni juli augustus september oktober november december",
    "يناير فبراير مارس أبريل مايو يونيو يوليو أغسطس سبتمبر أكتوبر نوفمبر ديسمبر",
    "جانفي فيفري مارس أفريل ماي جوان جويلية أوت شتنبر أكتوبر نونبر دجنبر",
    "كانون_الثاني شباط آذار نيسان أيار حزيران تموز آب أيلول تشرين_الأول تشرين_الثاني كانون_الأول",
    "يناير فبراير مارس إبريل مايو يونيه يوليه غشت سبتمبر أكتوبر نوفمبر ديسمبر",
    "ጃንዩወሪ ፌብሩወሪ ማርች ኤፕሪል ሜይ ጁን ጁላይ ኦገስት ሴፕቴምበር ኦክቶበር ኖቬምበር ዲሴምበር",
)
_MONTH_OF_NAME = {
    fold(name): month for names in _NAMES for month, name in enumerate(names.split(), 1)
}


@lru_cache(maxsize=512)
def month_named(text: str) -> int | None:
    """1 to 12 for a month's name, or for three letters or more that begin only that month."""
    name = fold(text)
    if name in _MONTH_OF_NAME or len(name) < 3:
        return _MONTH_OF_NAME.get(name)
    months = {month for full, month in _MONTH_OF_NAME.items() if full.startswith(name)}
    return months.pop() if len(months) == 1 else None
