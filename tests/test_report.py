import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from sbmlneuron import Experiment, save, simulate
from sbmlneuron.experiment import plan_of

MARKUP = '</title></pre><script>document.title="x"</script><img src=x> & $\\x$ 神経 =1+1'
CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM and not os.environ.get("CI"):
        pytest.skip("Chromium is not on PATH")
    flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=flags)


@pytest.mark.parametrize(
    "settings",
    [
        {"model": "ccn", "duration": 2},
        {"model": "dcn", "duration": 3e4},
        {"model": "dcn", "duration": 3e4, "semantics": "detailed"},
    ],
    ids=str,
)
def test_the_report_stands_alone_fits_a_phone_and_keeps_markup_as_text(browser, tmp_path, settings):
    experiment = Experiment(**settings, title=MARKUP, author=MARKUP)
    result = simulate(experiment, method="ode", points=51)
    save(result, tmp_path / "report.html")
    for width in (1280, 375):
        page, requests = browser.new_page(viewport={"width": width, "height": 800}, offline=True), []
        page.on("request", lambda request, seen=requests: seen.append(request.url.split(":")[0]))
        page.goto((tmp_path / "report.html").as_uri())
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        assert page.title() == page.inner_text("h1") == MARKUP
        assert (page.locator("script").count(), set(requests) - {"data"}) == (0, {"file"})
        assert page.evaluate("[...document.images].map(image => image.width / image.naturalWidth > 0.4)") == [True] * 3
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert result.metrics().verdict in page.inner_text("#verdict")
    equations = [text for text in page.locator("td code").all_inner_texts() if " → " in text or " ⇌ " in text]
    network = plan_of(experiment).network
    clocks = int(network.counted)
    assert sum(1 + ("⇌" in text) for text in equations) == len(network.reactions) + clocks


def test_notebook_summaries_keep_markup_as_text():
    experiment = Experiment("cn", duration=1, title=MARKUP)
    result = simulate(experiment, points=11)
    for html in (experiment._repr_html_(), result._repr_html_()):
        assert "&lt;script&gt;" in html
        assert "<script>" not in html
    assert result.metrics().verdict in result._repr_html_()
