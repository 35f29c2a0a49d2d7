"""Runs a command that writes a file, and reads a PDF back."""

import pypdf
from typer.testing import CliRunner

from bootperc_tui.cli.headless import app


def command(line, status=0):
    result = CliRunner().invoke(app, line.split())
    assert result.exit_code == status, result.output
    return result


def pages(name):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(name).pages]
