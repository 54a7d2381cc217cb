"""The examples' sheets are as they were last looked at. This shows change; other tests show what is right."""

import pytest
from snapshots import FOLDER, SHEETS, file_of, snapshot


@pytest.mark.parametrize("problem", SHEETS, ids=lambda path: path.stem)
def test_the_sheet_has_not_changed(problem):
    assert snapshot(problem) == file_of(problem).read_text(encoding="utf-8"), "renew with: python tests/snapshots.py"


def test_each_snapshot_has_one_example():
    assert sorted(FOLDER.iterdir()) == sorted(map(file_of, SHEETS))
