"""The usual pictures on a slide: a scene as a matrix or as a tree, under a title."""

from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import start_of
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import merging_name
from bootperc.permutation import Permutation


def matrix_panel(scene: Scene, *, bracketed: bool = False) -> Panel:
    """Return the matrix under the name of its permutation.

    If `bracketed` is set, the bracketing is written beneath it.
    """
    return Panel(name(scene.frame.permutation), scene, bracketed=bracketed)


def tree_panel(scene: Scene, title: str | None = None) -> Panel:
    """Return the tree, with its bracketing beneath. The default title names its merging."""
    if title is None:
        title = merging_name(scene.frame.merging)
    return Panel(title, scene, is_tree=True, bracketed=True)


def matrix_and_tree(scene: Scene, tree_title: str | None = None) -> tuple[Panel, Panel]:
    """Return the matrix of a scene, and its tree to stand beside it."""
    return matrix_panel(scene), tree_panel(scene, tree_title)


def condensed_panel(pi: Permutation) -> Panel:
    """Return the matrix that is left when each final tile of `pi` is shrunk to one cell."""
    return Panel(f"condensed: {name(pi.condensed, beside=pi.n)}", start_of(pi.condensed))
