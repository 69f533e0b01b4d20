"""What is not emitted and not burnt, thanks to the heater when it is new."""

from __future__ import annotations

from dataclasses import dataclass

from solardesk.design import Design
from solardesk.engine.system.energy import MonthlyEnergy
from solardesk.notices import Notice
from solardesk.text import Phrase
from solardesk.year import Array

_LIBYA_LATITUDES, _LIBYA_LONGITUDES = (19.4, 33.3), (9.3, 25.2)
_FUEL_OF_PRESET = {"libya_grid": "electricity", "natural_gas": "gas", "lpg": "gas", "diesel": "oil"}
_FUEL_OF_PRESET["renewable_grid"] = "electricity"


@dataclass(frozen=True)
class AvoidedInYear:
    co2_kg: float
    nox_kg: float | None
    so2_kg: float | None
    ash_kg: float | None
    oil_barrels: float | None


@dataclass(frozen=True, eq=False)
class Avoided:
    """Twelve values each, net of the pump; None where the design has no factor."""

    co2_kg: Array
    nox_kg: Array | None
    so2_kg: Array | None
    ash_kg: Array | None
    oil_barrels: Array | None

    def in_a_year(self) -> AvoidedInYear:
        others = (self.nox_kg, self.so2_kg, self.ash_kg, self.oil_barrels)
        sums = (None if values is None else float(values.sum()) for values in others)
        return AvoidedInYear(float(self.co2_kg.sum()), *sums)


def avoided(design: Design, energy: MonthlyEnergy) -> Avoided:
    factors = design.emissions
    fuel_kwh = energy.solar_kwh / (design.backup.efficiency_pct / 100)
    if design.backup.fuel == "electricity":
        fuel_kwh = fuel_kwh - energy.pump_kwh
        co2_kg = fuel_kwh * factors.co2_kg_kwh
    else:
        co2_kg = fuel_kwh * factors.co2_kg_kwh - energy.pump_kwh * factors.pump_co2_kg_kwh
    nox_kg, so2_kg, ash_kg = (
        None if g_kwh is None else fuel_kwh * g_kwh / 1000
        for g_kwh in (factors.nox_g_kwh, factors.so2_g_kwh, factors.ash_g_kwh)
    )
    barrels = None if factors.kwh_per_barrel is None else fuel_kwh / factors.kwh_per_barrel
    return Avoided(co2_kg, nox_kg, so2_kg, ash_kg, barrels)


def emission_notices(design: Design) -> list[Notice]:
    """A preset stays as the design moves: Libya's grid would credit Ethiopia's hydro with CO₂."""
    site, preset = design.site, design.emissions.preset
    (south, north), (west, east) = _LIBYA_LATITUDES, _LIBYA_LONGITUDES
    abroad = not (south <= site.latitude <= north and west <= site.longitude <= east)
    fits_fuel = _FUEL_OF_PRESET.get(preset) in (None, design.backup.fuel)
    if fits_fuel and not (preset == "libya_grid" and abroad):
        return []
    phrase = Phrase(
        "The emission factors, “{preset}”, are for another country or fuel. Choose your own.",
        preset=Phrase(design.spec("emissions.preset").choices[preset]),
    )
    return [Notice("emissions_elsewhere", "emissions.preset", phrase)]
