"""The explorer's state with no app around it."""

from bootperc import Run, parse
from bootperc_tui.state.session import Options, Session


class Host:
    """Keeps notices, and holds background work until `catch_up`."""

    def __init__(self):
        self.notices, self.waiting = [], []

    def redraw(self):
        pass

    def tell(self, text, severity="information"):
        self.notices.append(text)

    def in_background(self, work, patience):
        self.waiting.append(work)

    def catch_up(self):
        while self.waiting:
            self.waiting.pop(0)()()


def session_of(permutation="1324", algorithm="left", **options):
    permutation = parse(permutation) if isinstance(permutation, str) else permutation
    return Session(Run(permutation, algorithm, seed=1), Options(**options), Host())


def finish(session):
    """Let every jump and every job come to its end."""
    session.current.host.catch_up()
    while session.player.is_moving:
        session.player.tick()
        session.current.host.catch_up()
