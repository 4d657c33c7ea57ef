"""Crawl what `python3 run.py site` built, as a phone in the dark theme would show it."""

import re
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

import nptests

ROOT = Path(__file__).parents[2]
SITE = ROOT / "site"

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not SITE.exists(), reason="Build the site first: python3 run.py site"),
]

FAULTS = r"""() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    for (const fold of all("article details")) fold.open = true;
    const faults = [];
    const width = document.documentElement.scrollWidth;
    if (width > innerWidth) faults.push(`${width} px wide`);
    for (const image of all("article img"))
        if (!image.naturalWidth || !image.alt) faults.push(`picture ${image.src.slice(0, 80)}`);
    for (const part of all("mfrac, msub, msup, mover, munder"))
        if (part.children.length !== 2) faults.push(`math ${part.outerHTML}`);
    for (const output of all(".text_html"))
        if (getComputedStyle(output).color !== getComputedStyle(document.body).color)
            faults.push("an output ignores the theme");
    for (const text of all("pre, code, script, .text_html span:not([class])")) text.remove();
    const raw = /.{0,30}(\$(?!\d)|\\[a-zA-Z]|run the cells down).{0,30}/g;
    return faults.concat(document.querySelector("main").textContent.match(raw) ?? []);
}"""


@cache
def text_of(path):
    return path.read_text(encoding="utf-8")


def pages():
    return sorted(path for path in SITE.rglob("*.html") if "_static" not in path.parts)


@pytest.fixture(scope="module")
def origin():
    """The site on loopback, below the host's root as a project's pages usually are."""

    class Files(SimpleHTTPRequestHandler):
        def translate_path(self, path):
            return super().translate_path(path[5:] if path.startswith("/book/") else "/absent")

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Files, directory=SITE)) as server:
        Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/book/"
        server.shutdown()


@pytest.fixture
def phone(browser, origin):
    """A tab in which a script's error, or a request for what is not in the site, fails the test."""
    problems = []
    size = {"width": 390, "height": 800}
    with browser.new_page(base_url=origin, viewport=size, color_scheme="dark") as page:
        page.on("request", lambda x: x.url.startswith(origin) or problems.append(x.url))
        page.on("response", lambda x: x.status < 400 or problems.append(x.url))
        page.on("pageerror", lambda error: problems.append(str(error)))
        yield page
    assert problems == []


def test_every_page_fits_a_phone_with_its_math_and_pictures(phone):
    faults = {}
    for path in pages():
        name = path.relative_to(SITE).as_posix()
        phone.goto(name)
        faults[name] = phone.evaluate(FAULTS)
    assert len(faults) > 35
    assert {name: found for name, found in faults.items() if found} == {}


def test_every_link_leads_somewhere():
    links = {
        ((page.parent / unquote(url.path)).resolve() if url.path else page, unquote(url.fragment))
        for page in pages()
        for url in map(urlsplit, re.findall(r'<a\b[^>]*? href="([^"]*)"', text_of(page)))
        if not url.scheme
    }
    assert len(links) > 300
    assert [file for file, _ in links if not file.is_file()] == []
    assert [(file, to) for file, to in links if to and f'id="{to}"' not in text_of(file)] == []


def test_the_side_bar_has_every_notebook_and_page_of_the_manual(phone, origin):
    phone.goto("index.html")
    listed = phone.locator(".bd-docs-nav a").evaluate_all("all => all.map(a => a.href)")
    sources = [*ROOT.glob("course/*.ipynb"), *ROOT.glob("docs/*.md")]
    assert {f"{origin}{path.parent.name}/{path.stem}.html" for path in sources} <= set(listed)
    phone.locator(".primary-toggle:visible").click()
    blocks = phone.locator(".bd-docs-nav p:has(:text-is('Blocks')) + ul")
    blocks.get_by_text("Friedman").click()
    phone.locator("article h1", has_text="Friedman").wait_for()


def test_a_solution_is_folded_until_it_is_asked_for(phone):
    phone.goto("course/02_kruskal_wallis.html")
    cell = phone.locator(".cell", has_text="Exercise 02.2")
    expect(cell.locator(".cell_input")).to_have_count(0)
    solution = cell.locator("details").last
    expect(solution.locator("math").first).to_be_hidden()
    solution.locator("summary").click()
    expect(solution.locator("math").first).to_be_visible()


def test_search_finds_a_lesson_the_manual_and_a_function(phone):
    phone.goto("search.html?q=tukey")
    for found in ("course/15_many_comparisons", "docs/methods", "#nptests.tukey_hsd"):
        phone.locator(f"#search-results a[href*='{found}']").first.wait_for()


def test_the_reference_has_every_public_function_and_class():
    reference = text_of(SITE / "tools/site/reference.html")
    names = [
        f"{module.__name__}.{name}"
        for module in (nptests, nptests.datasets, nptests.practice, nptests.widgets)
        for name in module.__all__
        if callable(getattr(module, name))
    ]
    assert [name for name in names if f'id="{name}"' not in reference] == []
    assert 'id="nptests.practice.Problem.check"' in reference
    assert "is_own_slip" not in reference  # the manual does not name it
