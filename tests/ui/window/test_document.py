import threading

import pytest

from solardesk.files.designs import read_example
from solardesk.notices import InputError
from solardesk.ui.document import Document
from solardesk.ui.tasks import Latest, Task


@pytest.fixture
def document():
    document = Document(read_example("tripoli-apartment"), start=False)
    yield document
    document.shut_down()


def test_each_edit_is_one_step_and_a_new_edit_ends_redo(document):
    first = document.design
    document.edit({"collector.count": 4, "tank.volume_l": 500})
    document.edit({"collector.count": 4})  # changes nothing, so it is no step
    document.undo()
    assert (document.design, document.undo_text) == (first, None)
    document.redo()
    assert document.design.tank.volume_l == 500
    document.undo()
    document.edit({"collector.count": 7})
    assert document.redo_text is None


def test_a_refused_edit_changes_nothing(document):
    with pytest.raises(InputError):
        document.edit({"collector.count": 4, "collector.tilt_deg": 200})
    assert document.design.collector.count == 1
    assert document.undo_text is None


def test_one_gesture_is_one_step(document):
    drag = object()
    for tilt in (10, 20, 30):
        document.enter("collector.tilt_deg", tilt, drag)
    document.undo()
    assert document.design.collector.tilt_deg == 32.7


def test_values_that_depend_on_each_other_can_be_entered_in_the_wrong_order(document):
    document.edit({"method": "simulation", "loop.kind": "pumped"})
    document.enter("load.people", "many")
    document.enter("loop.pump_off_k", "9")
    assert set(document.errors) == {"load.people", "loop.pump_off_k"}
    document.enter("loop.pump_on_k", "12")
    assert (document.design.loop.pump_off_k, document.design.loop.pump_on_k) == (9, 12)
    assert document.pending == {"load.people": "many"}


def test_a_refused_value_goes_when_its_input_no_longer_applies(document):
    document.enter("economics.energy_price", "-1")
    document.enter("economics.tariff", "blocks")
    assert not document.errors


def test_after_quick_edits_only_the_last_result_arrives(document, qtbot):
    results = []
    document.result_ready.connect(results.append)
    for count in range(2, 40):
        document.edit({"collector.count": count})
    qtbot.waitUntil(lambda: document.current, timeout=60_000)
    assert [result.design.collector.count for result in results] == [39]


def test_a_task_reports_on_the_windows_thread(qtbot):
    def job(progress, _cancelled):
        progress(1, 2)
        return threading.current_thread()

    heard = []
    task = Task(job)
    task.progress.connect(lambda value: heard.append((value, threading.current_thread())))
    with qtbot.waitSignal(task.finished) as finished:
        task.start()
    assert heard == [((1, 2), threading.main_thread())]
    assert finished.args[0] is not threading.main_thread()


def test_a_cancelled_task_stops_and_does_not_finish(qtbot):
    def job(_progress, cancelled):
        while not cancelled():
            pass
        return "so far"

    task = Task(job)
    with qtbot.assertNotEmitted(task.finished), qtbot.waitSignal(task.stopped) as stopped:
        task.start()
        task.cancel()
    assert stopped.args == ["so far"]


def test_a_failure_is_handed_over_and_the_next_job_still_runs(qtbot):
    latest = Latest()
    with qtbot.waitSignal(latest.failed) as failed:
        latest.submit(lambda: 1 / 0)
    with qtbot.waitSignal(latest.finished) as finished:
        latest.submit(lambda: 5)
    assert isinstance(failed.args[0], ZeroDivisionError)
    assert finished.args == [5]
