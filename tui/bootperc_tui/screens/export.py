"""The export dialog."""

from collections.abc import Callable
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.widgets import Button, OptionList, Static

from bootperc import BootpercError, FigureContent, FigureStyle, Run, StepKind, saving
from bootperc.figures import wording
from bootperc.figures.scene import View
from bootperc_tui import formats
from bootperc_tui.drawing.text_trace import frame_text
from bootperc_tui.formats import Format
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.dialogs import Choose, Dialog, Options
from bootperc_tui.state.export_request import ExportRequest, Product, Scope

_FORMATS = {
    Product.TRACE: {
        "html": "a web page",
        "svg": "one picture",
        "tex": "a LaTeX article",
        "pdf": "A4 pages",
        "rtf": "word processors",
        "ansi": "coloured text",
        "txt": "plain text",
        "json": "reopens here",
    },
    Product.FIGURE: {
        "pdf": "for print",
        "tex": "to \\input",
        "svg": "for the web",
        "png": "an image",
        "gif": "an animation",
    },
    Product.SLIDES: {"html": "in any browser", "pdf": "16:9 pages", "tex": "Beamer"},
}


class ExportDialog(Dialog[ExportRequest]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", "Up", priority=True),
        Binding("down", "move(1)", "Down", priority=True),
    ]
    keys = "↑↓ choose · tab moves on · enter saves · esc cancels"

    def __init__(
        self, run: Run, kind: StepKind, view: View, copy: Callable[[str, str], None]
    ) -> None:
        super().__init__("Export")
        self.add_class("-export")
        self._run, self._kind, self._view, self._copy = run, kind, view, copy
        n, is_pictured = run.permutation.n, run.permutation.n <= formats.PICTURED_N
        # Only a figure can show an overlay, or a large matrix.
        product = Product.TRACE if is_pictured and view is View.TILES else Product.FIGURE
        scope = Scope.FRAME if product is Product.FIGURE else Scope(int(not run.position))
        scopes = (
            f"The steps taken ({run.position:,})",
            f"The whole run, {wording.step_size(kind)}",
            "This frame alone",
        )
        products = "A trace, with its words", "A figure, for a paper", "Slides, for a talk"
        self._products = Options(products, product.value, "products")
        self._scopes = Options(scopes, scope.value, "scopes")
        self._formats = {
            each: Options(f"{name:<5}{use}" for name, use in names.items())
            for each, names in _FORMATS.items()
        }
        self._shows = Options(FigureContent, id="shows")
        self._styles = Options(FigureStyle, id="styles")
        self._aside = Static(id="aside")
        stem = f"bootperc-{run.permutation if n < 10 else f'n{n}'}"
        self._field = TextField(f"{stem}.{self._extension}")
        self._reveal()

    @property
    def _product(self) -> Product:
        return Product(self._products.chosen)

    @property
    def _extension(self) -> str:
        return list(_FORMATS[self._product])[self._formats[self._product].chosen]

    def fields(self) -> ComposeResult:
        yield Static(f"File, in {saving.working_folder()}", markup=False)
        yield self._field
        with Horizontal(id="lists"):
            yield Vertical(self._products, self._scopes, id="what")
            yield Vertical(*self._formats.values(), self._aside, id="formats")
            yield Vertical(self._shows, self._styles, id="looks")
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
        self._follow_name()
        request = ExportRequest(
            self._run,
            self._kind,
            Scope(self._scopes.chosen),
            saving.destination(name),
            self._product,
            list(FigureContent)[self._shows.chosen],
            list(FigureStyle)[self._styles.chosen],
            self._view,
        )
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
        """From the name or a button, the arrows choose the format."""
        self._follow_name()
        focused = self.focused
        options = focused if isinstance(focused, Options) else self._formats[self._product]
        options.move(step)
        self._chose(options)

    def on_button_pressed(self, event: Button.Pressed) -> None:
        self._press(event.button.id)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self._chose(event.option_list)

    def on_input_changed(self) -> None:
        self._follow_name()

    def _chose(self, options: OptionList) -> None:
        if options is self._products or options in self._formats.values():
            self._rename()
        self.complain(None)
        self._reveal()

    def _follow_name(self) -> None:
        """A typed extension picks its format, and another product if this one has none such."""
        extension = self._field.value.rpartition(".")[2].lower()
        for product in (self._product, *Product):
            if extension in _FORMATS[product]:
                self._products.highlighted = product.value
                self._formats[product].highlighted = list(_FORMATS[product]).index(extension)
                self._reveal()
                return

    def _reveal(self) -> None:
        is_figure = self._product is Product.FIGURE
        for product, options in self._formats.items():
            options.display = product is self._product
        self._shows.display = self._styles.display = is_figure
        has_matrix = list(FigureContent)[self._shows.chosen] is not FigureContent.TREE
        self._aside.display = is_figure and has_matrix and self._view is not View.TILES
        self._aside.update(f"With the {self._view} overlay, as on screen.")

    def _rename(self) -> None:
        stem, dot, extension = self._field.value.rpartition(".")
        is_known = any(extension.lower() in names for names in _FORMATS.values())
        self._field.start(f"{stem if dot and is_known else self._field.value}.{self._extension}")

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
