"""What the sections of the validation page share."""

from importlib.util import find_spec
from pathlib import Path

SAMPLES = Path(__file__).resolve().parents[3] / "shared" / "samples"


def table(headers, rows):
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def percent(ours, reference):
    return f"{100 * (ours / reference - 1):+.1f} %".replace("-", "−")


def signed(value, decimals=3):
    return f"{value:+.{decimals}f}".replace("-", "−")


def hourly_weather_files():
    """Name and path of each hourly year at hand: pvlib's, and the samples if they are there."""
    pvlib_data = Path(find_spec("pvlib").origin).parent / "data"
    files = {
        "Greensboro": pvlib_data / "723170TYA.CSV",
        "Sand Point": pvlib_data / "703165TY.csv",
        "Miami": pvlib_data / "12839.tm2",
        "Cairo": SAMPLES / "weather/EGY_Cairo.623660_IWEC.epw",
        "Tunis": SAMPLES / "weather/TUN_Tunis.607150_IWEC.epw",
        "Tehran": SAMPLES / "weather/Tehran.epw",
        "Erbil": SAMPLES / "weather/Erbil.epw",
        "Piedmont (PVGIS)": SAMPLES / "weather/pvgis_tmy_45N_8E.epw",
        "Colorado (NSRDB)": SAMPLES / "weather/nsrdb_psm4.csv",
    }
    return {name: path for name, path in files.items() if path.exists()}
