"""The counts pane: this run, and all permutations of its size."""

from collections.abc import Iterator

from textual.message import Message

from bootperc import Frame, PermutationClass
from bootperc.characters.lines import Line, Segment, ink, plain
from bootperc.counting.counts import count_limit
from bootperc.pages import wording
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.state.class_counts import ClassCounts


class CountsPane(Pane):
    class Opened(Message):
        """The user asked for the full screen of counts."""

    counts: ClassCounts | None = None
    """None while they are being computed."""

    def draw(self, width: int, height: int) -> list[Line]:
        n = self.scene.frame.permutation.n
        lines = self._run_lines(width)
        self.retitle(self._title(height), "✓ π is one of these · n opens")
        kinds = list(PermutationClass)
        if height >= 8:
            lines.append(
                [
                    Segment(
                        f"all permutations of {n:,} ".ljust(width, "─"),
                        ink(self.scene.palette.tint(self.scene.palette.muted, 0.8)),
                    )
                ]
            )
        elif height < 7:
            kinds.remove(PermutationClass.ANY)
        return lines + self._rows(kinds, width)

    def _run_lines(self, width: int) -> list[Line]:
        """The present step on one line, and the whole run on the next."""
        frame, muted = self.scene.frame, ink(self.scene.palette.muted)
        now, pi = frame.configuration, frame.permutation

        def line(heading: str, *facts: str) -> Line:
            found = [Segment(f"{heading:<7}", muted)]
            for fact in facts:
                number, _, words = fact.partition(" ")
                more = [
                    Segment(" · " if len(found) > 1 else "", muted),
                    Segment(number, ink(bold=True)),
                    Segment(f" {words}", muted),
                ]
                if len(plain(found + more)) <= width:
                    found += more
            return found

        plural = wording.plural
        present = plural(now.ones, "one"), f"{now.mutable_count:,} mutable"
        whole = plural(pi.rounds, "round"), plural(frame.merging.total, "merge")
        tiles = plural(count := pi.n - frame.merges, "tile")
        first = line("now", *present, tiles)
        if 2 * count < width and plain(first).endswith(tiles):
            sizes = Segment(f" ({' '.join(_tile_sizes(frame))})", muted)
            first += [sizes] if len(plain([*first, sizes])) <= width else []
        return [first, line("in all", *whole, plural(pi.mutations, "mutation"))]

    def _title(self, height: int) -> str:
        """Where there is no room for its row, n! stands in the title."""
        if height >= 7 or not self.counts:
            return "Counts"
        digits = self.counts[PermutationClass.ANY].digits
        return f"Counts · n! = {wording.shortened(digits, 22)}"

    def on_click(self) -> None:
        self.post_message(self.Opened())

    def _rows(self, kinds: list[PermutationClass], width: int) -> list[Line]:
        palette, permutation = self.scene.palette, self.scene.frame.permutation
        counts = self.counts or {}
        shares = max([6, *(len(count.density) + 1 for count in counts.values())])
        needed = max([9, *(len(wording.shortened(count.digits, 20)) for count in counts.values())])
        # Names give way to numbers: first they are shortened, then only the symbol is left.
        names = next((names for names in (20, 13) if names + 5 + needed + shares <= width), 0)
        room, lines = width - names - 5 - shares, []
        for kind in kinds:
            name, member = wording.CLASSES[kind], permutation.belongs_to(kind)
            words = name.within(names - 1)
            colour = None if member else palette.muted
            if count := counts.get(kind):
                number = Segment(
                    wording.shortened(count.digits, room).rjust(room), ink(colour, bold=member)
                )
            else:
                limit = count_limit(kind)
                why = f"up to n = {limit:,}" if permutation.n > limit else "counting…"
                number = Segment(why.rjust(room), ink(palette.muted))
            lines.append(
                [
                    Segment("✓ " if member else "  ", ink(palette.good, bold=True)),
                    Segment(f"{words[:names]:<{names}}{name.symbol} ", ink(colour)),
                    number,
                    Segment(count.density.rjust(shares) if count else "", ink(palette.muted)),
                ]
            )
        return lines


def _tile_sizes(frame: Frame) -> Iterator[str]:
    col = 1
    while col <= frame.permutation.n:
        size = frame.merging.meld_at(col, frame.merges).size
        yield str(size)
        col += size
