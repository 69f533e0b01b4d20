import os

import pytest
from hypothesis import HealthCheck, settings

from tests.validation.common import SAMPLES

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=50,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """No test sees the settings or the library of whoever runs it."""
    monkeypatch.setenv("SOLARDESK_HOME", str(tmp_path / "home"))


@pytest.fixture(scope="session")
def sample():
    """The path of one of other people's files, which are not part of the project."""

    def find(name):
        found = sorted(SAMPLES.glob(name))
        if not found:
            pytest.skip(f"the sample {name} is not in ../shared/samples")
        return found[0]

    return find
