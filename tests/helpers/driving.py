"""Drives the explorer with Textual's Pilot, and reads what is on the screen."""

import asyncio
from contextlib import asynccontextmanager

from textual import events
from textual.keys import _character_to_key

from bootperc import Permutation, Run, parse
from bootperc_tui.app import BootpercApp
from bootperc_tui.state.session import Options


def app_for(permutation, seed=1, algorithm="left", **options):
    permutation = parse(permutation) if isinstance(permutation, str) else Permutation(permutation)
    return BootpercApp(Run(permutation, algorithm, seed=seed), Options(**options))


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def session(self):
        return self.app.session

    @property
    def run(self):
        return self.session.current.run

    async def press(self, *keys):
        """Send all the keys in one burst, as a fast typist would, then let the screen settle."""
        for key in keys:
            name = _character_to_key(key) if len(key) == 1 else key
            self.app.post_message(events.Key(name, key if len(key) == 1 else None))
        await self.settle()

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.settle()

    async def settle(self):
        done = asyncio.Event()
        if self.app.call_later(done.set):
            waits = [asyncio.ensure_future(done.wait()), asyncio.ensure_future(self._ended())]
            await asyncio.wait(waits, return_when=asyncio.FIRST_COMPLETED)
            for wait in waits:
                wait.cancel()
        for _ in range(2):
            await self.pilot.pause()

    async def until(self, condition):
        """Wait for background work, which ends with a text on screen or a condition met."""
        for _ in range(3000):
            if condition in self.text() if isinstance(condition, str) else condition():
                return await self.settle()
            await self.pilot.pause(0.02)
        raise AssertionError(f"never reached {condition!r}:\n{self.text()}")

    def text(self, selector=None):
        """The whole screen, or what one widget covers."""
        screen = self.app.screen
        lines = [strip.text for strip in screen._compositor.render_strips()]
        if selector:
            x, y, width, height = screen.query_one(selector).region
            lines = [line[x : x + width] for line in lines[y : y + height]]
        return "\n".join(lines)

    def marks(self):
        """The grid as rows of its marks."""
        rows = (
            "".join(c for c in line if c in "●■◆+·★*")
            for line in self.text("#matrix").splitlines()[1:-1]
        )
        return " ".join(row for row in rows if row)

    def place_of(self, text, selector):
        lines = self.text(selector).splitlines()
        y = next(y for y, line in enumerate(lines) if text in line)
        return lines[y].index(text), y

    async def _ended(self):
        while self.app.return_code is None:
            await asyncio.sleep(0.05)


@asynccontextmanager
async def explorer(permutation="1324", size=(120, 40), **options):
    async with app_for(permutation, **options).run_test(size=size, notifications=True) as pilot:
        user = User(pilot)
        await user.settle()
        yield user
