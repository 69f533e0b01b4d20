"""Seeded designs of the kind that people build, for the studies of the simulation."""

import numpy as np

from solardesk.design import Design


def ordinary_designs(count, seed):
    rng = np.random.default_rng(seed)

    def one_of(*options):
        return options[rng.integers(len(options))]

    for number in range(count):
        litres = rng.uniform(120, 600)
        area_m2 = litres / rng.uniform(45, 130)
        yield Design().with_values(
            {
                "load.litres_per_day": litres,
                "load.hot_c": one_of(45, 50),
                "load.profile": one_of("household", "daytime", "morning", "evening", "hotel"),
                "collector.kind": one_of("rated", "rated", "built"),
                "collector.area_m2": area_m2 / 2,
                "collector.tilt_deg": rng.uniform(15, 55),
                "tank.volume_l": area_m2 * rng.uniform(40, 110),
                "tank.orientation": one_of("upright", "lying"),
                "tank.location": one_of("indoors", "outdoors"),
                "loop.kind": ("thermosyphon", "pumped")[number % 2],
                "loop.exchanger": one_of("none", "none", "coil", "mantle", "external"),
                "loop.flow_kg_h_m2": rng.uniform(12, 80),
                "loop.tank_height_m": rng.uniform(0, 0.8),
                "backup.kind": one_of("tank", "tank", "inline", "none"),
                "backup.height_pct": rng.uniform(40, 75),
                "backup.power_kw": litres / 100,
            }
        )
