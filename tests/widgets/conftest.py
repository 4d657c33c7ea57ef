import pytest


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    """Panels keep progress, uploads and reports in the working folder."""
    monkeypatch.chdir(tmp_path)
