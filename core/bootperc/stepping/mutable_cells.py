"""These functions help `Run.mutate` to pick a random cell, and to refuse a given one."""

from bootperc.engine.board import Board
from bootperc.geometry import Cell


def random_mutable_cell(board: Board, seed: int) -> Cell:
    """Return one of the mutable cells, all equally likely. There must be at least one.

    The choice is a hash of the random seed and the number of ones. A generator would have a state
    to keep; a hash makes the same choice again after an undo, or in a trace that is reopened.
    """
    import hashlib  # slow to load, and most runs never get here

    message = f"{seed:x} {board.ones}".encode()
    digest = hashlib.blake2b(message, digest_size=16).digest()
    mutable_count = board.slots.count(1)
    return board.mutable_cell(int.from_bytes(digest) % mutable_count)


def why_not_mutable(board: Board, cell: Cell) -> str:
    """Return a sentence that tells the user why a cell cannot mutate."""
    if board.seeds[cell.row] == cell.col:
        return f"Cell {cell} is a seed: it holds a 1."
    if board.has(*cell):
        return f"Cell {cell} has already mutated: it holds a 1."
    how_many = "only one" if board.neighbours(*cell) else "none"
    return f"Cell {cell} is not mutable: {how_many} of its neighbours is a 1, and it needs two."
