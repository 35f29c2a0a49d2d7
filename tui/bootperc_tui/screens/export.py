"""The export dialog."""

from collections.abc import Callable
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.widgets import Button, Input, OptionList, Static

from bootperc import BootpercError, Run, StepKind, saving
from bootperc.figures import wording
from bootperc_tui import formats
from bootperc_tui.drawing.text_trace import frame_text
from bootperc_tui.formats import Format
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.dialogs import Choose, Dialog, Options
from bootperc_tui.state.export_request import ExportRequest, Scope

_FORMATS = {
    Format.HTML: "a web page",
    Format.SVG: "one picture",
    Format.TEX: "TikZ figures",
    Format.RTF: "word processors",
    Format.ANSI: "coloured text",
    Format.TXT: "plain text",
    Format.JSON: "reopens here",
}


class ExportDialog(Dialog[ExportRequest]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", "Up", priority=True),
        Binding("down", "move(1)", "Down", priority=True),
    ]
    keys = "↑↓ format · tab moves on · enter saves · esc cancels"

    def __init__(self, run: Run, kind: StepKind, copy: Callable[[str, str], None]) -> None:
        super().__init__("Export")
        self._run, self._kind, self._copy = run, kind, copy
        n = run.permutation.n
        format = Format.HTML if n <= formats.PICTURED_N else Format.JSON
        self._field = TextField(f"bootperc-{run.permutation if n < 10 else f'n{n}'}.{format}")
        names = (f"{name:<5}{use}" for name, use in _FORMATS.items())
        self._formats = Options(names, list(_FORMATS).index(format), "formats")
        scopes = (
            f"The steps taken ({run.position:,})",
            f"The whole run, {wording.step_size(kind)}",
            "This frame alone",
        )
        self._scopes = Options(
            scopes, (Scope.TAKEN if run.position else Scope.WHOLE).value, "scopes"
        )

    def fields(self) -> ComposeResult:
        yield Static(f"File, in {saving.working_folder()}", markup=False)
        yield self._field
        with Horizontal(id="lists"):
            yield self._scopes
            yield self._formats
        with Horizontal(id="buttons"):
            yield Button("Save", "primary", id="save", compact=True)
            yield Button("Copy bracketing", id="bracketing", compact=True)
            yield Button("Copy frame", id="frame", compact=True)

    def answer(self) -> ExportRequest:
        name = self._field.text.strip()
        if not name:
            raise BootpercError("Type a file name.")
        if not Path(name).suffix:
            # Letters that were meant for the explorer end up here, so one enter must not save.
            self._rename()
            raise BootpercError("The name had no extension. Press enter again to save it so.")
        scope = Scope(self._scopes.chosen)
        request = ExportRequest(self._run, self._kind, scope, saving.destination(name))
        request.check()
        return request

    def accept(self, answer: ExportRequest) -> None:
        def decided(overwrite: bool | None) -> None:
            if overwrite:
                self.dismiss(answer)

        if answer.path.exists():
            options = {"No, keep it": False, "Yes, overwrite it": True}
            question = f"{saving.shown(answer.path)} exists."
            self.app.push_screen(Choose("Overwrite?", question, options), decided)
        else:
            self.dismiss(answer)

    def action_accept(self) -> None:
        self._press(self.focused.id if isinstance(self.focused, Button) else "save")

    def action_move(self, step: int) -> None:
        options = self._scopes if self.focused is self._scopes else self._formats
        options.move(step)
        if options is self._formats:
            self._rename()

    def on_button_pressed(self, event: Button.Pressed) -> None:
        self._press(event.button.id)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if event.option_list is self._formats:
            self._rename()

    def on_input_changed(self, event: Input.Changed) -> None:
        extension = self._field.value.rpartition(".")[2].lower()
        if extension in _FORMATS:
            self._formats.highlighted = list(_FORMATS).index(Format(extension))

    def _rename(self) -> None:
        stem, dot, extension = self._field.value.rpartition(".")
        stem = stem if dot and extension.lower() in _FORMATS else self._field.value
        self._field.start(f"{stem}.{list(_FORMATS)[self._formats.chosen]}")

    def _press(self, button: str | None) -> None:
        if button == "save":
            super().action_accept()
            return
        try:
            text = self._run.bracketing if button == "bracketing" else self._frame()
        except BootpercError as error:
            self.complain(error)
            return
        self.app.copy_to_clipboard(text)
        self._copy(button or "", text)
        self.dismiss()

    def _frame(self) -> str:
        formats.check_steps(self._run, Format.TXT, last_only=True)
        return frame_text(self._run.frame())
