import sys
from pathlib import Path

import pytest
from runs import RunFolder

sys.path.insert(0, str(Path(__file__).parents[2] / "plotting"))


@pytest.fixture
def folder(tmp_path):
    return RunFolder(tmp_path / "run")
