"""A heading stays with what it heads, in every format that is set on sheets of paper."""

import re
import shutil
import subprocess

import pytest
from playwright.sync_api import sync_playwright

from bootperc.documents.single_page import SinglePage
from bootperc.pages.page import Page
from bootperc.pages.text import Role, text
from helpers.exporting import command, pages

TOOLS = {"tex": "pdflatex", "rtf": "soffice", "html": "chromium"}


@pytest.fixture(params=["pdf", *TOOLS])
def path(request, tmp_path, monkeypatch):
    """A file to write, in each format that something here can print."""
    tool = TOOLS.get(request.param)
    if tool and not shutil.which(tool):
        pytest.skip(f"needs {tool}")
    monkeypatch.chdir(tmp_path)
    return tmp_path / f"sheets.{request.param}"


def printed(path):
    """The text of each sheet."""
    pdf = path.with_suffix(".pdf")
    if path.suffix == ".tex":
        subprocess.check_output(["pdflatex", "-interaction=nonstopmode", path.name])
    elif path.suffix == ".rtf":
        profile = f"-env:UserInstallation={path.with_name('profile').as_uri()}"
        subprocess.check_output(["soffice", profile, "--headless", "--convert-to", "pdf", path])
    elif path.suffix == ".html":
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            tab = browser.new_page()
            tab.goto(path.as_uri())
            tab.pdf(path=pdf, format="A4")
            browser.close()
    return pages(pdf)


def test_the_tree_is_on_the_sheet_of_its_heading(path):
    command(f"trace 312645798 -o {path.name}")
    sheets = ["".join(sheet.split()) for sheet in printed(path)]
    (sheet,) = (sheet for sheet in sheets if "Treeafter" in sheet)
    assert "312645798" in sheet.partition("8of8merges")[2]


def test_no_heading_of_a_list_ends_a_sheet(path):
    """The help and the glossary are such lists. Sections of mixed lengths move the breaks about."""
    blocks = []
    for number in range(240):
        blocks.append(text(f"Heading{number}x", Role.STATEMENT))
        blocks += [text(f"Item{number}x")] * (1 + (number % 7 == 0))
    SinglePage(lambda _: Page("Lists", tuple(blocks))).save(path)
    sheets = ["".join(sheet.split()) for sheet in printed(path)]
    assert len(sheets) > 5
    for sheet in sheets:
        assert set(re.findall(r"Heading(\d+)x", sheet)) <= set(re.findall(r"Item(\d+)x", sheet))
