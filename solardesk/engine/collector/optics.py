"""Light through a stack of covers, and into the plate below them.

Reflection and absorption are taken one after the other, as Duffie and Beckman do for collector
covers. It holds for sheets that absorb little; a full trace of the rays gives slightly less.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solardesk.design.construction import Cover
from solardesk.year import Array

# The plate throws light back evenly, and the covers meet that as they would a beam at 60°.
_DIFFUSE_COSINE = np.array(0.5)
# α/αₙ of a flat black surface against the angle in degrees, highest power first (Duffie and
# Beckman). It falls from 1 at 0° to 0.93 at 60° and 0 at 90°.
_ABSORPTANCE_FIT = (
    -6.9937e-13, 1.7734e-10, -1.8e-8, 9.0244e-7, -2.3026e-5, 2.7314e-4, -1.5879e-3, 1.0
)  # fmt: skip


class Split(NamedTuple):
    """Shares of the light that falls on the covers."""

    transmitted: Array
    reflected: Array
    absorbed: Array


def through_covers(covers: Sequence[Cover], cosine: Array) -> Split:
    """At any cosine of incidence from 0 to 1.

    Snell: sin θ₂ = sin θ / n. Fresnel gives each face's reflectance r in each polarisation.
    With R = Σ 2r/(1 − r) over the covers, 1/(1 + R) gets through and R/(1 + R) is thrown back.
    Bouguer: τₐ = exp(−Σ K·L / cos θ₂).
    """
    cosine = np.clip(cosine, 1e-6, 1)
    across, along, depth = (np.zeros_like(cosine) for _ in range(3))
    for cover in covers:
        n = cover.refractive_index
        inside = np.sqrt(n * n - 1 + cosine**2) / n
        # 2r/(1 − r) for r = ((a − b)/(a + b))² is (a − b)²/(2ab).
        across = across + (cosine - n * inside) ** 2 / (2 * n * cosine * inside)
        along = along + (n * cosine - inside) ** 2 / (2 * n * cosine * inside)
        depth = depth + cover.extinction_per_m * cover.thickness_mm / 1000 / inside
    clear = np.exp(-depth)
    return Split(
        clear * (1 / (1 + across) + 1 / (1 + along)) / 2,
        clear * (across / (1 + across) + along / (1 + along)) / 2,
        -np.expm1(-depth),
    )


def tau_alpha(covers: Sequence[Cover], absorptance: float, cosine: Array) -> Array:
    """(τα) = τ·α / (1 − (1 − α)·ρ_d), where ρ_d is the covers' reflectance for diffuse light."""
    angle_deg = np.degrees(np.arccos(np.clip(cosine, 0, 1)))
    slanting = absorptance * np.maximum(np.polyval(_ABSORPTANCE_FIT, angle_deg), 0)
    returned = through_covers(covers, _DIFFUSE_COSINE).reflected
    return (
        through_covers(covers, cosine).transmitted * slanting / (1 - (1 - absorptance) * returned)
    )
