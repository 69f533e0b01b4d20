"""The one year that everything uses: 365 days from a Monday, in local standard time."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solardesk.text import Joined, Phrase, mark

Array = NDArray[np.float64]

HOURS_IN_YEAR = 8760
DAYS_IN_MONTH = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
FIRST_DAY_OF_MONTH = np.cumsum(DAYS_IN_MONTH) - DAYS_IN_MONTH  # counted from 0
MONTH_OF_DAY = np.repeat(np.arange(12), DAYS_IN_MONTH)
MONTH_OF_HOUR = np.repeat(MONTH_OF_DAY, 24)
# Klein's mean days, counted from 1: their extraterrestrial radiation is nearest the month's mean.
MEAN_DAY_OF_MONTH = np.array([17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344])

MONTH_NAMES = (
    mark("Jan"), mark("Feb"), mark("Mar"), mark("Apr"), mark("May"), mark("Jun"),
    mark("Jul"), mark("Aug"), mark("Sep"), mark("Oct"), mark("Nov"), mark("Dec"),
)  # fmt: skip


def monthly_sums(hourly: NDArray[Any]) -> Array:
    return np.add.reduceat(hourly, FIRST_DAY_OF_MONTH * 24, dtype=np.float64)


def monthly_means(hourly: NDArray[Any]) -> Array:
    return monthly_sums(hourly) / (DAYS_IN_MONTH * 24)


def annual_mean(monthly: Iterable[float]) -> float:
    """The mean of twelve monthly means, weighted by days."""
    return float(np.fromiter(monthly, float) @ DAYS_IN_MONTH / 365)


def month_list(chosen: NDArray[np.bool_]) -> Joined:
    """The names of the chosen months, for a message."""
    return Joined([Phrase(MONTH_NAMES[month]) for month in np.flatnonzero(chosen)])
