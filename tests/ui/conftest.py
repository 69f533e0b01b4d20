import gc

import pytest

from solardesk.ui.tasks import stop_all


@pytest.fixture(autouse=True, scope="module")
def garbage_is_collected_on_the_windows_thread():
    """As in the program: a widget that is collected on a worker hangs or crashes Qt."""
    gc.disable()
    yield
    stop_all()
    gc.collect()
    gc.enable()
