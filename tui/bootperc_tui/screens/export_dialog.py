"""The export dialog."""

from collections.abc import Callable
from pathlib import Path

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.widgets import Button, OptionList, Static

from bootperc import BootpercError, FigureContent, FigureStyle
from bootperc.support import saving
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.dialogs import Choose, Dialog, Options
from bootperc_tui.state.export_offers import Choices, Offer, Product, Request


class ExportDialog(Dialog[Request]):
    keys = "↑↓ choose · tab moves on · enter saves · esc cancels"

    def __init__(self, offer: Offer, copy: Callable[[str, str], None]) -> None:
        super().__init__("Export")
        self.add_class("-export")
        self._offer, self._copy = offer, copy
        labels = (product.label for product in offer.products)
        self._products = Options(labels, offer.first[0], "products")
        self._scopes = Options(offer.scopes, offer.first[1], "scopes")
        self._scopes.display = bool(offer.scopes)
        self._formats = [
            Options(f"{name:<5}{use}" for name, use in product.formats.items())
            for product in offer.products
        ]
        self._shows = Options(FigureContent, id="shows")
        self._styles = Options(FigureStyle, id="styles")
        self._aside = Static(id="aside")
        self._field = TextField(f"{offer.stem}.{self._extension}")
        self._reveal()

    @property
    def _product(self) -> Product:
        return self._offer.products[self._products.chosen]

    @property
    def _extension(self) -> str:
        return list(self._product.formats)[self._formats[self._products.chosen].chosen]

    @property
    def _choices(self) -> Choices:
        show, style = (
            list(FigureContent)[self._shows.chosen],
            list(FigureStyle)[self._styles.chosen],
        )
        return Choices(self._scopes.chosen, show, style)

    def fields(self) -> ComposeResult:
        yield Static(f"File, in {saving.working_folder()}", markup=False)
        yield self._field
        with Horizontal(id="lists"):
            yield Vertical(self._products, self._scopes, id="what")
            yield Vertical(*self._formats, self._aside, id="formats")
            yield Vertical(self._shows, self._styles, id="looks")
        with Horizontal(id="buttons"):
            yield Button("Save", "primary", id="save", compact=True)
            for what in self._offer.copies:
                yield Button(f"Copy {what}", id=what, compact=True)

    def answer(self) -> Request:
        name = self._field.text.strip()
        if not name:
            raise BootpercError("Type a file name.")
        if not Path(name).suffix:
            # Letters that were meant for the explorer end up here, so one enter must not save.
            self._rename()
            raise BootpercError("The name had no extension. Press enter again to save it so.")
        self._follow_name()
        request = Request(self._product.make(self._choices), saving.destination(name))
        request.document.check(request.path)
        return request

    def accept(self, answer: Request) -> None:
        def decided(overwrite: bool | None) -> None:
            if overwrite:
                self.dismiss(answer)

        if answer.path.exists():
            options = {"No, keep it": False, "Yes, overwrite it": True}
            question = f"{saving.shown(answer.path)} exists."
            self.app.push_screen(Choose("Overwrite?", question, options), decided)
        else:
            self.dismiss(answer)

    def action_confirm(self) -> None:
        self._press(self.focused.id if isinstance(self.focused, Button) else "save")

    def action_move(self, down: int, across: int) -> None:
        """From the name or a button, the arrows choose the format."""
        self._follow_name()
        focused = self.focused
        options = focused if isinstance(focused, Options) else self._formats[self._products.chosen]
        options.move(down)
        self._chose(options)

    def on_button_pressed(self, event: Button.Pressed) -> None:
        self._press(event.button.id)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self._chose(event.option_list)

    def on_input_changed(self) -> None:
        self._follow_name()

    def _chose(self, options: OptionList) -> None:
        if options is self._products or options in self._formats:
            self._rename()
        self.complain(None)
        self._reveal()

    def _follow_name(self) -> None:
        """A typed extension picks its format, and another product if this one has none such."""
        extension = self._field.value.rpartition(".")[2].lower()
        for at in (self._products.chosen, *range(len(self._formats))):
            if extension in (formats := list(self._offer.products[at].formats)):
                self._products.highlighted = at
                self._formats[at].highlighted = formats.index(extension)
                self._reveal()
                return

    def _reveal(self) -> None:
        for at, options in enumerate(self._formats):
            options.display = at == self._products.chosen
        self._shows.display = self._styles.display = self._product.has_looks
        self._aside.display = bool(self._product.aside) and self._choices.show != "tree"
        self._aside.update(self._product.aside)

    def _rename(self) -> None:
        stem, dot, extension = self._field.value.rpartition(".")
        is_known = any(extension.lower() in each.formats for each in self._offer.products)
        self._field.start(f"{stem if dot and is_known else self._field.value}.{self._extension}")

    def _press(self, button: str | None) -> None:
        if button == "save":
            super().action_confirm()
            return
        try:
            text = self._offer.copies[button or ""]()
        except BootpercError as error:
            self.complain(error)
            return
        self.app.copy_to_clipboard(text)
        self._copy(button or "", text)
        self.dismiss()
