"""The shape of the tank's layers, which all hold the same mass."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from solardesk.year import Array

# A lying cylinder, by the angle at its axis between straight down and the waterline.
_ANGLE = np.linspace(0, math.pi, 1441)
_FILLED = (_ANGLE - np.sin(2 * _ANGLE) / 2) / math.pi


@dataclass(frozen=True, eq=False)
class Layers:
    """For a tank of diameter 1. Layer 0 is the top."""

    edges: Array  # heights of the layers' tops, and then of the bottom
    surface: Array  # outside area of each
    link: Array  # area shared with the next ÷ distance between their middles; 0 for the last


@lru_cache(maxsize=256)
def unit_layers(count: int, lying: bool, slenderness: float) -> Layers:
    filled = np.linspace(1, 0, count + 1)
    if lying:
        angle = np.interp(filled, _FILLED, _ANGLE)
        edges = (1 - np.cos(angle)) / 2
        surface = -np.diff(angle) * slenderness + math.pi / 2 / count
        shared = np.sin(angle[1:-1]) * slenderness
    else:
        edges = filled * slenderness
        surface = np.full(count, math.pi * slenderness / count)
        surface[0] += math.pi / 4
        surface[-1] += math.pi / 4
        shared = np.full(count - 1, math.pi / 4)
    return Layers(edges, surface, np.append(shared / ((edges[:-2] - edges[2:]) / 2), 0.0))


def volume_below(height_share: float, lying: bool) -> float:
    """The share of the tank's volume that lies below a share of its height."""
    if not lying:
        return height_share
    angle = math.acos(1 - 2 * height_share)
    return (angle - math.sin(2 * angle) / 2) / math.pi
