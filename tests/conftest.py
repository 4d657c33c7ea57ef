"""Settings and fixtures that every test may use."""

import os

import pytest
from hypothesis import HealthCheck, settings

# The same examples on every run, and no failure for being slow on a busy machine.
settings.register_profile(
    "nptests", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.register_profile("quick", settings.get_profile("nptests"), max_examples=10)
settings.load_profile("nptests")

pytest.register_assert_rewrite("tests.cases", "tests.methods", "tests.practice")

NO_CHROMIUM = "Chromium is not on the PATH (install it, or set NPTESTS_CHROMIUM)"


@pytest.fixture(scope="session")
def browser():
    from tools.browser import chromium, find_chromium

    if find_chromium() is None:
        if os.environ.get("NPTESTS_REQUIRE_BROWSER"):
            pytest.fail(NO_CHROMIUM, pytrace=False)
        pytest.skip(NO_CHROMIUM)
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def server(browser):
    """JupyterLab on loopback, over a temporary copy of the course."""
    from tools.browser import serve

    with serve() as running:
        yield running


@pytest.fixture
def lab(browser, server):
    """A tab of JupyterLab; see tools/browser. Any error, or stray request, fails the test."""
    from nptests.practice.progress import FILE
    from tools.browser import Lab

    (server.folder / FILE).unlink(missing_ok=True)
    with Lab(browser, server) as tab:
        yield tab
        problems = tab.problems()
    assert not problems, "\n".join(problems)


def pytest_terminal_summary(terminalreporter):
    reports = terminalreporter.stats.get("skipped", [])
    if count := sum(NO_CHROMIUM in str(report.longrepr) for report in reports):
        terminalreporter.write_line(f"Skipped {count} browser tests: {NO_CHROMIUM}.", yellow=True)
