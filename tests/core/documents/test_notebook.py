"""What a real Jupyter kernel sends to its notebook, and what IPython makes in a terminal."""

import base64
import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from jupyter_client.manager import start_new_kernel

from bootperc import parse

SVG = "image/svg+xml"
PDF = "application/pdf"


@pytest.fixture(scope="module")
def shown(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        for name in ("IPYTHONDIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR"):
            patch.setenv(name, str(tmp_path_factory.mktemp("jupyter")))
        manager, client = start_new_kernel()

    def show(code):
        messages = []
        client.execute_interactive(f"from bootperc import *\n{code}", output_hook=messages.append)
        assert not [each["content"] for each in messages if each["msg_type"] in ("error", "stream")]
        (result,) = (each for each in messages if each["msg_type"] == "execute_result")
        return result["content"]["data"]

    yield show
    client.stop_channels()
    manager.shutdown_kernel(now=True)


@pytest.mark.parametrize(
    ("code", "last_words"),
    [
        ("parse('1324')", "1324"),
        ("run = Run([1, 3, 2, 4]); run.merge(); run", "1 [3 2] 4"),
        ("Merging([1, 3, 2, 4], 'right')", "(1 ([3 2] 4))"),
        ("figure([1, 3, 2, 4], frames=[0, 2])", "(1 [3 2]) 4"),
        ("Permutation(range(1, 1_000_001))", "more"),
        ("Run(sample(50_000, seed=1))", "step 0"),
        ("Merging(sample(50_000, 'full', 1))", "step 49,999"),
        ("figure(sample(50_000, 'full', 1), step='mutation')", "step 2,499,950,000"),
    ],
)
def test_it_shows_as_a_picture_of_bounded_size(shown, code, last_words):
    data = shown(code)
    assert "".join(ElementTree.fromstring(data["image/svg+xml"]).itertext()).endswith(last_words)
    assert base64.b64decode(data["application/pdf"]).startswith(b"%PDF-1.4")
    assert len(json.dumps(data)) < 1_000_000 and len(data["text/plain"]) < 200


def test_a_figure_that_would_take_long_shows_as_text(shown):
    code = "figure(sample(20_000, 'full', 1), step='mutation', order='random')"
    assert set(shown(code)) == {"text/plain"}


@pytest.mark.parametrize(
    ("code", "kind", "words"),
    [
        ("distribution(8, 'rounds', 'full')", "image/svg+xml", "rounds of full permutations of 8"),
        ("paper('6.1')", "text/html", "<munderover>"),
        ("paper('2.1', sample(5_000, 'full', 1))", "text/html", "Percolation"),
        ("document(Run(range(1, 31)), step='mutation')", "text/html", "step 870 "),
    ],
)
def test_distributions_and_documents_show(shown, code, kind, words):
    data = shown(code)
    assert words in data[kind] and len(json.dumps(data)) < 1_000_000


@pytest.mark.parametrize(
    ("options", "made"),
    [
        ([], "drawn False, typeset False"),
        (
            [
                "--DisplayFormatter.active_types=text/plain",
                f"--DisplayFormatter.active_types={SVG}",
            ],
            "drawn True, typeset False",
        ),
    ],
)
def test_a_terminal_gets_no_picture_that_it_cannot_show(tmp_path, monkeypatch, options, made):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    lines = [
        "import sys; from bootperc import *",
        "events = []; sys.addaudithook(lambda event, _: events.append(event))",
        "parse('1324')",
        "Run([2, 1])",
        "Merging([2, 1])",
        "distribution(4, 'rounds', 'full')",
        "figure('21')",
        "drawn = 'bootperc.documents.notebook' in sys.modules",
        "print(f\"drawn {drawn}, typeset {'subprocess.Popen' in events}\")",
    ]
    command = [sys.executable, "-m", "IPython", "--simple-prompt", *options]
    output = subprocess.check_output(command, input="\n".join(lines), text=True)
    assert repr(parse("1324")) in output and made in output


@pytest.mark.parametrize(
    ("asked", "made"),
    [
        ({}, {SVG, PDF}),
        ({"include": ["text/plain"]}, set()),
        ({"include": [PDF]}, {PDF}),
        ({"exclude": [PDF]}, {SVG}),
    ],
)
def test_only_the_types_that_are_asked_for_are_made(asked, made):
    assert set(parse("1324")._repr_mimebundle_(**asked)) == made
