"""`figure`, `trace --slides` and the PDF trace, from the commands and from the dialog."""

import re
import shutil
import subprocess

import pypdf
import pytest
from playwright.sync_api import sync_playwright

from bootperc import figure
from bootperc.writers import typst
from helpers.driving import explorer
from helpers.exporting import command, pages

STEPS = ["1 3 2 4", "1 [3 2] 4", "(1 [3 2]) 4", "((1 [3 2]) 4)"]


@pytest.fixture(autouse=True)
def _in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def assert_slides(name):
    box = pypdf.PdfReader(name).pages[0].mediabox
    assert box.width / box.height == pytest.approx(16 / 9, abs=0.001)
    for step, (text, bracketing) in enumerate(zip(pages(name), STEPS, strict=True)):
        assert f"Step {step}" in text and bracketing in text
        assert ("Joined" in text, "fills up" in text.replace("ﬁ", "fi")) == (step > 0, step == 3)


def test_the_command_makes_what_the_library_makes(tmp_path):
    command("trace 1324 --step round -o t.json")
    result = command(
        "figure --file t.json --frames -1,0 --show both --style print --width 9cm -o a.svg"
    )
    figure("1324", step="round", frames=[-1, 0], show="both", style="print", width="9cm").save(
        "b.svg"
    )
    assert (tmp_path / "a.svg").read_bytes() == (tmp_path / "b.svg").read_bytes()
    assert not result.stdout
    assert "--force" in command("figure 1324 -o a.svg", 2).stderr


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("figure 1324", "Name the file"),
        ("figure 1324 -o f.txt", "A figure is written as .pdf"),
        ("figure 1324 -o f.png --frames 9", "no frame 9"),
        ("trace 1324 --slides", "Slides need a file"),
        ("trace 1324 --slides -o t.svg", "not as .svg"),
        ("trace 1324 -o t.png", "Only a figure"),
        ("trace [1..201] --slides -o t.pdf", "stop at n = 200"),
    ],
)
def test_refusals(tmp_path, line, message):
    assert message in command(line, 2).stderr and not list(tmp_path.iterdir())


def test_the_pdf_trace_says_what_the_others_say(tmp_path):
    command("trace 34152 -o t.pdf")
    parts = ["π = 34152", "step 0", "(3 4) 1 5 2", "Forest", "not full", "pattern 3142", "(34152)"]
    assert re.search(".*".join(map(re.escape, parts)), " ".join(pages("t.pdf")))
    assert command("trace 34152 --format pdf").stdout_bytes == (tmp_path / "t.pdf").read_bytes()


def test_text_stays_text_in_typst(tmp_path):
    text = r'a "b" \n #c [d] $e$ *f* // g'
    (tmp_path / "t.pdf").write_bytes(typst.compile_pdf(f"#{typst.quoted(text)}"))
    assert pages("t.pdf") == [text]


def test_pdf_slides():
    command("trace 1324 --slides -o s.pdf")
    assert_slides("s.pdf")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with Beamer")
def test_beamer_slides():
    command("trace 1324 --slides -o s.tex")
    command("trace [1..200] --step full --slides -o wide.tex")
    for name in ("s", "wide"):
        log = subprocess.check_output(["pdflatex", "-interaction=nonstopmode", name])
        assert b"Overfull" not in log
    assert_slides("s.pdf")


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")
@pytest.mark.parametrize("size", [(1280, 720), (360, 740)])
def test_web_slides_in_a_browser(tmp_path, size):
    command("trace 1324 --slides -o s.html")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport=dict(zip(("width", "height"), size, strict=True)))
        fetched, errors = [], []
        page.on("request", lambda request: fetched.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address := (tmp_path / "s.html").as_uri())

        def step():
            assert page.evaluate("document.documentElement.scrollWidth") <= size[0]
            assert page.evaluate("document.documentElement.scrollHeight") <= size[1]
            return STEPS.index(page.locator(".caption:visible").inner_text())

        keys = {"ArrowLeft": 0, "ArrowRight": 1, "Space": 2, "End": 3, "PageDown": 3, "Home": 0}
        for key, expected in keys.items():
            page.keyboard.press(key)
            assert step() == expected
        page.get_by_label("Next slide").click()
        page.keyboard.press("Space")
        assert step() == 2
        page.get_by_label("Previous slide").click()
        page.get_by_role("slider").press("ArrowRight")
        assert step() == 2 and fetched == [address] and not errors
        page.reload()
        assert step() == 2
        browser.close()


@pytest.mark.parametrize(
    ("keys", "choices"),
    [
        (["m", "e", "tab", "down", "tab", "tab", "down", "down"], {"frames": "0,1"}),
        (["m", "v", "e", "down", "down"], {"frames": 1, "overlay": "round"}),
        (
            ["b", "e", "down", "down", *["tab"] * 4, "up", "tab", "down"],
            {"frames": 0, "overlay": "kings", "show": "both", "style": "print"},
        ),
    ],
)
async def test_the_dialog_makes_the_same_figure(tmp_path, keys, choices):
    async with explorer(size=(80, 24)) as user:
        for key in keys:
            await user.press(key)
        assert ("overlay," in user.text("#aside")) == ("overlay" in choices)
        assert "Copy frame" in user.text()
        await user.press("enter")
        await user.until("Wrote")
    figure("1324", **choices).save("own.svg")
    assert (tmp_path / "bootperc-1324.svg").read_bytes() == (tmp_path / "own.svg").read_bytes()


async def test_the_dialog_makes_slides_and_follows_a_typed_extension(tmp_path):
    async with explorer(size=(80, 24)) as user:
        for key in ("e", "tab", "up", "tab", "tab", "down", "enter"):
            await user.press(key)
        await user.until("Wrote")
        await user.press("e", *"run.gif", "enter")
        await user.until(lambda: (tmp_path / "run.gif").exists())
    assert_slides("bootperc-1324.pdf")
