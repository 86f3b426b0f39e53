from contextlib import ExitStack

import pytest

from tests.watch.watched import Watched


@pytest.fixture
def watched(tmp_path):
    with ExitStack() as stack:
        yield lambda *arguments: Watched(tmp_path, stack, *arguments)
