import numpy as np
import pandas as pd
import pvlib
import pytest

from solardesk.engine.climate.sun import direction_angles, sun_hours, sun_path, sun_position

HOURS = np.arange(8760) + 0.5
PLACES = {
    "Tripoli": (32.88, 13.19, 2),
    "Addis Ababa": (9.03, 38.74, 3),
    "Sydney": (-33.87, 151.21, 10),
    "Kathmandu": (27.7, 85.3, 5.75),
    "Kashgar": (39.47, 75.99, 8),
    "Kiritimati": (1.87, -157.43, 14),
    "Svalbard": (78.22, 15.63, 1),
    "Arctic circle": (66.5, 25.7, 2),
    "South Pole": (-90, 0, 12),
}


def vector(zenith_deg, azimuth_deg):
    zenith, azimuth = np.radians(zenith_deg), np.radians(azimuth_deg)
    level = np.sin(zenith)
    return np.array([level * np.sin(azimuth), level * np.cos(azimuth), np.cos(zenith)])


@pytest.mark.parametrize("name", PLACES)
def test_position_is_that_of_the_solar_position_algorithm(name):
    latitude, longitude, offset = PLACES[name]
    hours = HOURS[::5]
    times = pd.Timestamp("2018-01-01", tz="UTC") + pd.to_timedelta(hours - offset, unit="h")
    peer = pvlib.solarposition.get_solarposition(times, latitude, longitude)
    ours = vector(*sun_position(latitude, longitude, offset, hours))
    apart = np.linalg.norm(ours - vector(peer.zenith.values, peer.azimuth.values), axis=0)
    assert np.degrees(apart).max() < 0.02


def test_one_instant_needs_no_array():
    zenith, azimuth = sun_position(32.88, 13.19, 2, 4000.5)
    year = sun_position(32.88, 13.19, 2, HOURS)
    assert (zenith, azimuth) == pytest.approx((year[0][4000], year[1][4000]), abs=1e-3)


@pytest.mark.parametrize("name", PLACES)
def test_an_hour_is_the_mean_of_its_minutes(name):
    middles = HOURS[::7]
    sun = sun_hours(*PLACES[name], middles)
    minutes = middles[:, None] + (np.arange(60) - 29.5) / 60
    up = vector(*sun_position(*PLACES[name], minutes))[2]
    assert sun.horizontal_w_m2 == pytest.approx(sun.normal_w_m2 * up.clip(0).mean(axis=1), abs=0.2)
    assert np.abs(sun.daylit - (up > 0).mean(axis=1)).mean() < 0.002
    assert ((direction_angles(sun.direction)[0] < 90) == (sun.daylit > 0)).all()


def test_the_earths_distance_is_pvlibs():
    times = pd.Timestamp("2018-01-01", tz="UTC") + pd.to_timedelta(HOURS[::97], unit="h")
    peer = pvlib.irradiance.get_extra_radiation(times, 1367, method="nrel")
    assert sun_hours(0, 0, 0, HOURS[::97]).normal_w_m2 == pytest.approx(peer.values, rel=3e-4)


def test_noon_at_the_solstice():
    assert sun_path(40, 172, 12) == pytest.approx((90 - 40 + 23.44, 180), abs=0.02)
