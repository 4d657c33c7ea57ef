"""The released code, taken from git."""

import os
import subprocess
import zipfile

import pytest

from tools import ROOT

RELEASES = ["12e222d"]


@pytest.fixture(scope="session", params=RELEASES)
def release(request, tmp_path_factory):
    """A folder that holds the project as it was released."""
    folder = tmp_path_factory.mktemp("release")
    command = ["git", "archive", "--output", folder / "release.zip", request.param]
    try:
        subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    except (OSError, subprocess.CalledProcessError):
        reason = f"git does not have commit {request.param} here: use a full clone"
        (pytest.fail if os.environ.get("NPTESTS_REQUIRE_RELEASE") else pytest.skip)(reason)
    with zipfile.ZipFile(folder / "release.zip") as archive:
        archive.extractall(folder)
    return folder
