"""The baseline: a Textual app that updates one label."""

from textual.app import App
from textual.widgets import Label


class Bare(App):
    presses = 0

    def compose(self):
        yield Label("step 0")

    def on_key(self):
        self.presses += 1
        self.query_one(Label).update(f"step {self.presses}")


if __name__ == "__main__":
    Bare().run()
