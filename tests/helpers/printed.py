"""Typesets LaTeX, and measures the type and reads the structure of a PDF."""

import math
import shutil
import subprocess
from pathlib import Path

import pypdf
import pytest
from pypdf.generic import ContentStream

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with Beamer")
needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")


def typeset(path, passes=1):
    """Run pdflatex, and return the PDF's path. Nothing may stick out of its box."""
    path = Path(path).absolute()
    for _ in range(passes):
        command = ["pdflatex", "-interaction=nonstopmode", path.name]
        log = subprocess.check_output(command, cwd=path.parent)
    assert b"Overfull" not in log
    assert passes == 1 or b"undefined" not in log
    return path.with_suffix(".pdf")


def smallest_type(path):
    """Return the size of the smallest type on each page, in points, as it is finally scaled."""
    reader = pypdf.PdfReader(path)
    return [min(_type_sizes(page.get_contents(), page, reader, 1)) for page in reader.pages]


def _type_sizes(contents, owner, reader, scale):
    saved_scales = []
    font_size = text_scale = 1
    for operands, operator in ContentStream(contents, reader).operations:
        if operator == b"q":
            saved_scales.append(scale)
        elif operator == b"Q":
            scale = saved_scales.pop()
        elif operator == b"cm":
            scale *= _scale_of(operands)
        elif operator == b"BT":
            text_scale = 1
        elif operator == b"Tm":
            text_scale = _scale_of(operands)
        elif operator == b"Tf":
            font_size = operands[1]
        elif operator in (b"Tj", b"TJ"):
            yield font_size * text_scale * scale
        elif operator == b"Do":
            form = owner["/Resources"]["/XObject"][operands[0]]
            if form["/Subtype"] == "/Form":
                form_scale = _scale_of(form.get("/Matrix", [1, 0, 0, 1]))
                yield from _type_sizes(form, form, reader, scale * form_scale)


def _scale_of(matrix):
    a, b, c, d = matrix[:4]
    return math.sqrt(abs(a * d - b * c))


def bookmarks(path):
    """Return the title of each bookmark with the number of its page, from 1."""
    reader = pypdf.PdfReader(path)

    def flattened(outline):
        for item in outline:
            if isinstance(item, list):
                yield from flattened(item)
            else:
                yield item.title, reader.get_destination_page_number(item) + 1

    return list(flattened(reader.outline))


def tags(path):
    """Return every element of a PDF's structure, such as its headings and its figures."""

    def descendants(node):
        node = node.get_object()
        if isinstance(node, list):
            for child in node:
                yield from descendants(child)
        elif isinstance(node, dict):
            if "/S" in node:
                yield node
            if "/K" in node:
                yield from descendants(node["/K"])

    return list(descendants(pypdf.PdfReader(path).trailer["/Root"]["/StructTreeRoot"]))
