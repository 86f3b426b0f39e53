import sys

import pytest

from tests.trials.timetable_fuzz import fuzz


@pytest.mark.skipif(sys.platform != "linux", reason="the caps on time and memory are Linux's")
def test_a_damaged_file_gives_a_result_or_a_clear_error():
    files, findings = fuzz(seconds=0.5)
    assert files
    assert findings == []
