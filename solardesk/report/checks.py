"""What the installer needs: the checks, the sizes, the parts and the commissioning list."""

from __future__ import annotations

from collections.abc import Iterator

from solardesk.engine.result import Result
from solardesk.files.shipped import shown
from solardesk.report.blocks import Block, Column, Paragraph, Row, Table
from solardesk.report.economics import cost_table
from solardesk.report.formats import format_hours
from solardesk.report.installation import amount, installation_table
from solardesk.text import isolate, tr


def check_blocks(result: Result) -> list[Block]:
    rows = [
        Row(
            [
                str(check.title),
                tr("Passes") if check.passed else tr("Warning"),
                str(check.finding) if check.passed else check.notice.message,
            ],
            tone="good" if check.passed else "warning",
            field=check.field,
        )
        for check in sorted(result.checks, key=lambda check: check.passed)
    ]
    columns = [Column(tr("Check")), Column(tr("Result")), Column(tr("Finding and remedy"))]
    caveat = tr(
        "These checks do not cover local plumbing, electrical and hygiene codes, or the strength "
        "of the roof and stands under weight and wind. Those need their own check."
    )
    return [Table(tr("Checks"), columns, rows), Paragraph(caveat, "muted")]


def installation_blocks(result: Result) -> list[Block]:
    return [installation_table(result)]


def parts_blocks(result: Result) -> list[Block]:
    columns = [Column(tr("Part")), Column(tr("Quantity")), Column(tr("Unit")), Column(tr("Size"))]
    parts = Table(tr("Parts to buy"), columns, [Row(part) for part in _parts(result)])
    return [parts, cost_table(result)]


def _both(first: str, second: str) -> str:
    return tr("{first}; {second}", first=first, second=second)


def _parts(result: Result) -> Iterator[tuple[str, float, str, str]]:
    design, sized = result.design, result.installation
    collector, loop, backup = design.collector, design.loop, design.backup
    size = tr(
        "{name}; {area:g} m² each, {length:.2f} × {width:.2f} m",
        name=shown(collector.name),
        area=round(collector.area_m2, 3),
        length=collector.length_m,
        width=collector.width_m,
    )
    yield tr("Collectors"), collector.count, "", size
    stand = tr("Tilt {tilt:g}°", tilt=collector.tilt_deg)
    yield tr("Stands or roof fixings"), collector.count, "", stand
    tank = _both(amount(design.tank.volume_l, 0, "L"), design.chosen("tank.orientation"))
    yield tr("Tank"), 1, "", tank
    if loop.exchanger != "none":
        if loop.exchanger == "external":
            size = tr("Effectiveness {share:g}", share=loop.exchanger_effectiveness)
        else:
            size = amount(loop.exchanger_w_k_m2 * collector.total_area_m2, 0, "W/K")
        yield tr("Heat exchanger"), 1, "", _both(design.chosen("loop.exchanger"), size)
    if loop.pipe_length_m:
        pipe = _both(design.chosen("loop.pipe_material"), sized.piping.entered.name)
        yield tr("Pipe"), loop.pipe_length_m, "m", pipe
        size = tr("At most {loss:g} W/m·K; proof against sun and heat", loss=loop.pipe_loss_w_mk)
        yield tr("Pipe insulation"), loop.pipe_length_m, "m", size
    if sized.pump is not None:
        size = tr(
            "{flow:.2f} m³/h at {head:.2f} m", flow=sized.pump.flow_m3_h, head=sized.pump.head_m
        )
        yield tr("Pump"), 1, "", size
        yield tr("Differential controller"), 1, "", tr("With two sensors")
    if loop.kind == "pumped" or loop.check_valve:
        yield tr("Check valve"), 1, "", isolate(sized.piping.entered.name)
    if loop.fluid_glycol_pct:
        size = tr("{glycol:g} % propylene glycol, with inhibitor", glycol=loop.glycol_pct)
        yield tr("Loop fluid"), round(sized.vessel.charge_l), "L", size
    size = tr(
        "{volume:g} L, pre-charged to {pressure:.1f} bar",
        volume=sized.vessel.size_l,
        pressure=sized.vessel.precharge_bar,
    )
    if loop.exchanger == "none":
        size = tr("{size}; for drinking water. A tank with an open vent needs none.", size=size)
    yield tr("Expansion vessel"), 1, "", size
    yield tr("Relief valve"), 1, "", amount(sized.vessel.relief_bar, 0, "bar")
    if loop.exchanger != "none":
        yield tr("Safety group for the tank"), 1, "", tr("As the tank's maker requires")
    yield tr("Air vent"), 1, "", tr("At the highest point")
    if design.load.mixing_valve:
        yield tr("Mixing valve"), 1, "", amount(design.load.hot_c, 0, "°C")
    if backup.kind != "none":
        size = _both(design.chosen("backup.kind"), design.chosen("backup.fuel"))
        if design.applies("backup.power_kw"):
            size = _both(size, amount(backup.power_kw, 1, "kW"))
        yield tr("Backup heater"), 1, "", size


def commissioning_blocks(result: Result) -> list[Block]:
    columns = [Column(tr("Step")), Column(tr("Setting")), Column(tr("Found")), Column(tr("Done"))]
    rows = [Row([step, setting, "", "□"]) for step, setting in _steps(result)]
    return [Table(tr("Commissioning checklist"), columns, rows)]


def _steps(result: Result) -> Iterator[tuple[str, str]]:
    design, sized = result.design, result.installation
    collector, loop, backup, vessel = design.collector, design.loop, design.backup, sized.vessel
    yield tr("Roof and stands can carry the filled weight"), amount(sized.roof.total_kg, 0, "kg")
    yield (
        tr("Collectors fixed, and covered until the loop is full"),
        tr(
            "Tilt {tilt:g}°, facing {azimuth:g}°",
            tilt=collector.tilt_deg,
            azimuth=collector.azimuth_deg,
        ),
    )
    if collector.rows > 1:
        yield tr("Row pitch"), amount(collector.row_pitch_m, 2, "m")
    if loop.kind == "thermosyphon":
        yield tr("Tank above collectors"), amount(loop.tank_height_m, 2, "m")
        yield tr("Pipes rise all the way to the tank, with no air traps"), ""
    yield tr("Loop flushed, and tight under pressure"), amount(vessel.highest_bar, 1, "bar")
    yield tr("Vessel pre-charged before filling"), amount(vessel.precharge_bar, 1, "bar")
    if loop.fluid_glycol_pct:
        yield (
            tr("Glycol measured with a refractometer"),
            tr(
                "{glycol:g} %, freezing at {freezing:.0f} °C",
                glycol=loop.glycol_pct,
                freezing=sized.frost.freezing_c,
            ),
        )
    yield tr("Loop filled cold, and vented"), amount(vessel.fill_bar, 1, "bar")
    yield tr("Relief valve fitted, and piped to a safe place"), amount(vessel.relief_bar, 0, "bar")
    if sized.pump is not None:
        yield tr("Flow set"), amount(sized.pump.flow_m3_h * 1000 / 60, 1, "L/min")
        yield (
            tr("Controller set, with sensors at the collector outlet and low in the tank"),
            tr(
                "On at {on:g} K, off at {off:g} K, tank limit {limit:g} °C",
                on=loop.pump_on_k,
                off=loop.pump_off_k,
                limit=design.tank.max_c,
            ),
        )
    if design.applies("backup.thermostat_c"):
        yield tr("Thermostat"), amount(backup.thermostat_c, 0, "°C")
        if len(backup.timer_hours) < 24:
            yield tr("Timer"), format_hours(backup.timer_hours)
        if backup.disinfection:
            yield (
                tr("Disinfection cycle"),
                tr(
                    "{hot:g} °C every {days} days",
                    hot=backup.disinfection_c,
                    days=backup.disinfection_days,
                ),
            )
    if design.load.mixing_valve:
        yield tr("Mixing valve set, and tried at a tap"), amount(design.load.hot_c, 0, "°C")
    yield tr("All hot pipes insulated"), ""
    yield tr("In sunshine, the pipe to the tank is warmer than the one from it"), ""
    yield tr("Owner shown how to wash the collectors, and what to do before frost or a holiday"), ""
