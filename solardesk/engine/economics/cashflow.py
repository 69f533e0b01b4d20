"""The owner's money, year by year, against an ordinary heater on the same fuel."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solardesk.design import Design
from solardesk.design.economics import Economics
from solardesk.engine.economics import finance
from solardesk.engine.economics.cost import installed_cost
from solardesk.engine.system.energy import MonthlyEnergy
from solardesk.notices import Notice
from solardesk.text import Phrase
from solardesk.year import Array


@dataclass(frozen=True, eq=False)
class Appraisal:
    """Arrays hold one value for each year of life, in that year's money.

    Payback and rate of return judge the heater itself, so they leave the loan out. With it, any
    heater bought wholly on credit would pay back at once.
    """

    design: Design
    installed_cost: float
    subsidy: float
    net_cost: float  # after subsidy and the credit for the heater not bought
    borrowed: float
    fuel_saved_kwh: float  # a year when new
    pump_kwh: float  # a year
    bill_saved: float  # a year when new, at today's prices
    pump_cost: float  # a year, at today's prices
    solar_kwh: Array
    savings: Array
    pumping: Array
    maintenance: Array
    replacements: Array
    loan_payments: Array
    resale: Array

    @cached_property
    def operating(self) -> Array:
        return self.savings - self.pumping - self.maintenance - self.replacements

    @property
    def currency(self) -> str:
        return self.design.economics.currency

    @property
    def paid_at_start(self) -> float:
        return self.net_cost - self.borrowed

    @property
    def net(self) -> Array:
        return self.operating - self.loan_payments + self.resale

    @property
    def present_worth(self) -> Array:
        return self._discounted(self.net)

    @property
    def running_worth(self) -> Array:
        """From the day of purchase, so one value more than the years."""
        return np.cumsum([-self.paid_at_start, *self.present_worth])

    @property
    def net_present_worth(self) -> float:
        """Also called the life-cycle savings."""
        return float(self.present_worth.sum() - self.paid_at_start)

    @property
    def payback_years(self) -> float | None:
        """Discounted; None if it does not pay back within its life."""
        return finance.payback_years(self.net_cost, self._discounted(self.operating))

    @property
    def simple_payback_years(self) -> float | None:
        """Cost ÷ a year's saving when new and at today's prices, less the running costs."""
        saving = self.bill_saved - self.pump_cost - float(self.maintenance[0])
        return max(self.net_cost, 0) / saving if saving > 0 else None

    @property
    def rate_of_return_pct(self) -> float | None:
        rate = finance.rate_of_return(self.net_cost, self.operating + self.resale)
        return None if rate is None else 100 * rate

    @property
    def heat_cost_per_kwh(self) -> float | None:
        """All costs ÷ all solar heat, both discounted."""
        heat_kwh = self._discounted(self.solar_kwh).sum()
        costs = self._discounted(self.savings).sum() - self.net_present_worth
        return float(costs / heat_kwh) if heat_kwh > 0 else None

    @property
    def break_even_price(self) -> float | None:
        """Today's price of a kWh of fuel at which the net present worth is zero."""
        design = self.design
        saved_kwh = self.solar_kwh / (design.backup.efficiency_pct / 100)
        priced = self.savings
        if design.backup.fuel == "electricity":
            saved_kwh, priced = saved_kwh - self.pump_kwh, priced - self.pumping
        worth_per_price = self._discounted(saved_kwh * price_index(design.economics)).sum()
        if worth_per_price <= 0:
            return None
        rest = self._discounted(priced).sum() - self.net_present_worth
        return max(float(rest / worth_per_price), 0.0)

    def __getitem__(self, key: str) -> object:
        """So that code written against the JSON reads a result too."""
        return self.to_dict()[key]

    def to_dict(self) -> dict[str, object]:
        names = (
            "net_present_worth", "payback_years", "simple_payback_years", "rate_of_return_pct",
            "installed_cost", "net_cost", "fuel_saved_kwh", "bill_saved", "pump_cost",
            "heat_cost_per_kwh", "break_even_price",
        )  # fmt: skip
        return {name: getattr(self, name) for name in ("currency", *names)}

    def _discounted(self, yearly: Array) -> Array:
        return finance.present_worth(yearly, self.design.economics.discount_pct / 100)


def price_index(economics: Economics) -> Array:
    """Each year's energy price as a multiple of today's."""
    rises = np.arange(economics.life_years) + economics.rise_in_first_year
    return np.power(1 + economics.price_rise_pct / 100, rises, dtype=np.float64)


def ageing(economics: Economics) -> Array:
    """Each year's yield as a share of the new one, taken at mid-year."""
    lost_pct = economics.ageing_pct * (np.arange(economics.life_years) + 0.5)
    return np.maximum(100 - lost_pct, economics.ageing_floor_pct) / 100


def monthly_bill(economics: Economics, heater_kwh: Array) -> Array:
    """At today's prices. With blocks it holds the other use too, which cancels in a saving."""
    if economics.tariff == "flat":
        return heater_kwh * economics.energy_price
    starts = np.array([block.from_kwh for block in economics.blocks])
    steps = np.diff([0.0, *(block.price for block in economics.blocks)])
    return np.maximum(heater_kwh[..., None] + economics.other_use_kwh - starts, 0) @ steps


def appraise(
    design: Design, energy: MonthlyEnergy, price_scale: float = 1.0, cost_scale: float = 1.0
) -> Appraisal:
    """The scales are for asking what another energy price or cost would do."""
    economics, cost = design.economics, design.cost
    life = economics.life_years
    efficiency = design.backup.efficiency_pct / 100
    shares = np.concatenate([[1.0], ageing(economics)])  # when new, then in each year
    before_kwh = energy.baseline_kwh / efficiency
    after_kwh = before_kwh - shares[:, None] * energy.solar_kwh / efficiency
    bill_after = monthly_bill(economics, after_kwh).sum(axis=1)
    saved = (monthly_bill(economics, before_kwh).sum() - bill_after) * price_scale
    pump_kwh = float(energy.pump_kwh.sum())
    if design.backup.fuel == "electricity":
        pumping = monthly_bill(economics, after_kwh + energy.pump_kwh).sum(axis=1) - bill_after
    else:
        pumping = np.full(life + 1, pump_kwh * economics.electricity_price)
    pumping *= price_scale

    installed = installed_cost(design) * cost_scale
    subsidy = installed * cost.subsidy_pct / 100
    net_cost = installed - subsidy - cost.heater_credit
    borrowed = max(net_cost, 0) * cost.loan_pct / 100
    prices = price_index(economics)
    upkeep = (1 + economics.maintenance_rise_pct / 100) ** np.arange(life)
    replaced, resale = np.zeros(life), np.zeros(life)
    for replacement in economics.replacements:
        if replacement.year <= life:
            replaced[replacement.year - 1] += replacement.cost
    resale[-1] = installed * economics.resale_pct / 100
    solar_kwh = float(energy.solar_kwh.sum())
    return Appraisal(
        design=design,
        installed_cost=installed,
        subsidy=subsidy,
        net_cost=net_cost,
        borrowed=borrowed,
        fuel_saved_kwh=solar_kwh / efficiency,
        pump_kwh=pump_kwh,
        bill_saved=float(saved[0]),
        pump_cost=float(pumping[0]),
        solar_kwh=solar_kwh * shares[1:],
        savings=saved[1:] * prices,
        pumping=pumping[1:] * prices,
        maintenance=installed * economics.maintenance_pct / 100 * upkeep,
        replacements=replaced * upkeep,
        loan_payments=finance.loan_payments(
            borrowed, cost.loan_interest_pct / 100, cost.loan_years, life
        ),
        resale=resale,
    )


def p1_p2(design: Design) -> tuple[float, float]:
    """Brandemuehl and Beckman's factors: savings = P₁ · first bill saved − P₂ · installed cost.

    They equal the cash flow where there is no ageing, no replacement and no heater credit, and
    the loan ends within the life.
    """
    economics, cost = design.economics, design.cost
    life, discount = economics.life_years, economics.discount_pct / 100
    factor = finance.present_worth_factor
    p1 = factor(life, economics.price_rise_pct / 100, discount) * price_index(economics)[0]
    borrowed = cost.loan_pct / 100
    repaid = factor(min(life, cost.loan_years), 0, discount) / factor(
        cost.loan_years, 0, cost.loan_interest_pct / 100
    )
    upkeep = factor(life, economics.maintenance_rise_pct / 100, discount)
    p2 = (
        (1 - cost.subsidy_pct / 100) * (1 - borrowed + borrowed * repaid)
        + economics.maintenance_pct / 100 * upkeep
        - economics.resale_pct / 100 / (1 + discount) ** life
    )
    return float(p1), p2


def p1_p2_savings(appraisal: Appraisal) -> float:
    p1, p2 = p1_p2(appraisal.design)
    return p1 * (appraisal.bill_saved - appraisal.pump_cost) - p2 * appraisal.installed_cost


def money_notices(appraisal: Appraisal) -> list[Notice]:
    design = appraisal.design
    economics, notices = design.economics, []
    price = "economics.energy_price" if economics.tariff == "flat" else "economics.blocks"
    if economics.price_status != "current":
        phrase = (
            Phrase("The prices are only an example. Enter today's energy price and your own cost.")
            if economics.price_status == "example"
            else Phrase("The prices are from an old source. Enter today's before you quote.")
        )
        notices.append(Notice("price_not_current", price, phrase))
    unpriced = design.cost.basis == "items" and any(not i.unit_price for i in design.cost.items)
    field = "cost.items" if design.cost.basis == "items" else "cost.per_m2"
    examples = design.cost.examples_left(economics.currency)
    if economics.price_status == "current" and examples:
        phrase = Phrase(
            "Some or all of the cost is still the example's, in US dollars. Enter your own, or "
            "confirm it."
        )
        notices.append(Notice("cost_example", f"cost.{examples[0]}", phrase))
    if design.cost.priced_for:
        phrase = Phrase(
            "The collector's materials have changed since its price was entered. Enter the new "
            "price before you compare paybacks."
        )
        notices.append(Notice("cost_outdated", field, phrase))
    if appraisal.installed_cost <= 0 or unpriced:
        phrase = Phrase("Some or all of the system has no price, so the payback is too short.")
        notices.append(Notice("cost_missing", field, phrase))
    if appraisal.payback_years is None:
        phrase = Phrase(
            "At these prices the system does not pay back within its life of {years} years.",
            years=economics.life_years,
        )
        notices.append(Notice("never_pays_back", price, phrase))
    if design.backup.kind == "none":
        phrase = Phrase(
            "With no backup, the savings are those against an ordinary heater giving the same heat."
        )
        notices.append(Notice("no_backup", "backup.kind", phrase, "note"))
    if design.backup.fuel in ("gas", "oil") and design.backup.efficiency_pct >= 100:
        phrase = Phrase(
            "A heater that burns fuel is seldom {efficiency:g} % efficient; about 80 is usual.",
            efficiency=design.backup.efficiency_pct,
        )
        notices.append(Notice("burner_efficiency", "backup.efficiency_pct", phrase))
    return notices
