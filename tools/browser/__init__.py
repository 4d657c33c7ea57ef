"""Drive real JupyterLab in Chromium, for the tests, the screenshots and the benchmarks.

with serve() as server, chromium() as browser, Lab(browser, server) as lab:
    lab.run("from nptests import widgets", "widgets.rejection_region()")
    with lab.changing(lab.image):
        lab.slide("df", +2)
    assert lab.problems() == []
"""

from tools.browser.launch import Server, chromium, find_chromium, serve
from tools.browser.page import Lab
from tools.browser.view import View

__all__ = ["Lab", "Server", "View", "chromium", "find_chromium", "serve"]
