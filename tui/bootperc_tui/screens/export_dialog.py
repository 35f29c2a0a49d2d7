"""The dialog that asks what to export, in which format, and to which file.

The screen beneath describes the possibilities in an `Offer`. The dialog has a file name, then up
to five lists, then the buttons:

    product   what to make: a trace, a figure, slides ...
    scope     how much of it: the steps taken, the whole run, this frame ...
    format    the file types of the chosen product
    content   for a figure: the matrix, the tree or both
    style     for a figure: its colours

The name and the format follow each other. Choosing a format changes the name's extension, and
typing an extension chooses its format.
"""

from collections.abc import Callable
from pathlib import Path

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.widgets import Button, OptionList, Static

from bootperc import BootpercError, FigureContent, FigureStyle
from bootperc.support import saving
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.dialogs import ChoiceDialog, ChoiceList, Dialog
from bootperc_tui.state.export_offers import Choices, Offer, Product, Request

_SAVE_BUTTON = "save"
"""The id of the Save button. Each Copy button has the name of what it copies as its id."""


class ExportDialog(Dialog[Request]):
    """Answers with a document and the path to save it to. The caller does the saving.

    A Copy button instead calls `copy` with the name of what is copied and its text, and closes
    the dialog without an answer.
    """

    KEY_HELP = "↑↓ choose · tab moves on · enter saves · esc cancels"

    def __init__(self, offer: Offer, copy: Callable[[str, str], None]) -> None:
        super().__init__("Export")
        self.add_class("-export")
        self._offer = offer
        self._copy_to_system_clipboard = copy

        first_product, first_scope = offer.preselection
        product_labels = [product.label for product in offer.products]
        self._product_list = ChoiceList(product_labels, first_product, id="products")
        self._scope_list = ChoiceList(offer.scopes, first_scope, id="scopes")
        self._scope_list.display = bool(offer.scopes)
        # Each product has a list of its own, which shows only while the product is chosen.
        self._format_lists = [_format_list_for(product) for product in offer.products]
        self._content_list = ChoiceList(FigureContent, id="shows")
        self._style_list = ChoiceList(FigureStyle, id="styles")
        self._matrix_note = Static(id="aside")
        self._name_field = TextField(f"{offer.stem}.{self._chosen_extension}")
        self._show_what_applies()

    def compose_fields(self) -> ComposeResult:
        yield Static(f"File, in {saving.working_folder()}", markup=False)
        yield self._name_field
        with Horizontal(id="lists"):
            yield Vertical(self._product_list, self._scope_list, id="what")
            yield Vertical(*self._format_lists, self._matrix_note, id="formats")
            yield Vertical(self._content_list, self._style_list, id="looks")
        with Horizontal(id="buttons"):
            yield Button("Save", "primary", id=_SAVE_BUTTON, compact=True)
            for name in self._offer.copies:
                yield Button(f"Copy {name}", id=name, compact=True)

    # What is chosen

    @property
    def _chosen_product(self) -> Product:
        return self._offer.products[self._product_list.chosen]

    @property
    def _visible_format_list(self) -> ChoiceList:
        return self._format_lists[self._product_list.chosen]

    @property
    def _chosen_extension(self) -> str:
        extensions = list(self._chosen_product.formats)
        return extensions[self._visible_format_list.chosen]

    @property
    def _chosen_content(self) -> FigureContent:
        return list(FigureContent)[self._content_list.chosen]

    @property
    def _chosen_style(self) -> FigureStyle:
        return list(FigureStyle)[self._style_list.chosen]

    # Keeping the name and the lists in step

    def action_move(self, down: int, across: int) -> None:
        """Move in the list that has the focus. From the name or a button, move in the formats."""
        # The message about the last character typed may still be on its way.
        self._choose_format_from_name()
        focused = self.focused
        choice_list = focused if isinstance(focused, ChoiceList) else self._visible_format_list
        choice_list.move_choice(down)
        self._follow_choice_in(choice_list)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self._follow_choice_in(event.option_list)

    def on_input_changed(self) -> None:
        self._choose_format_from_name()

    def _follow_choice_in(self, changed_list: OptionList) -> None:
        """Bring the rest of the dialog up to date after a choice in one list."""
        if changed_list is self._product_list or changed_list in self._format_lists:
            self._put_extension_in_name()
        self.show_error(None)
        self._show_what_applies()

    def _choose_format_from_name(self) -> None:
        """Choose the format that the name ends in, with another product if this one lacks it."""
        _, _, typed_extension = self._name_field.value.rpartition(".")
        extension = typed_extension.lower()
        products = self._offer.products
        chosen_one_first = [self._product_list.chosen, *range(len(products))]
        for index in chosen_one_first:
            extensions = list(products[index].formats)
            if extension in extensions:
                self._product_list.highlighted = index
                self._format_lists[index].highlighted = extensions.index(extension)
                self._show_what_applies()
                return

    def _put_extension_in_name(self) -> None:
        """End the name in the chosen extension, in place of any other that is on offer."""
        name = self._name_field.value
        stem, dot, extension = name.rpartition(".")
        is_on_offer = any(extension.lower() in product.formats for product in self._offer.products)
        if dot and is_on_offer:
            name = stem
        self._name_field.reset_to(f"{name}.{self._chosen_extension}")

    def _show_what_applies(self) -> None:
        """Show the lists and the note that belong to the chosen product, and hide the others."""
        product = self._chosen_product
        for format_list in self._format_lists:
            format_list.display = format_list is self._visible_format_list
        self._content_list.display = product.has_figure_options
        self._style_list.display = product.has_figure_options
        has_matrix = self._chosen_content is not FigureContent.TREE
        self._matrix_note.display = bool(product.matrix_note) and has_matrix
        self._matrix_note.update(product.matrix_note)

    # Saving and copying

    def action_confirm(self) -> None:
        """Press the button that has the focus. From anywhere else, save."""
        if isinstance(self.focused, Button):
            self._press_button(self.focused)
        else:
            self._save()

    def on_button_pressed(self, event: Button.Pressed) -> None:
        self._press_button(event.button)

    def _press_button(self, button: Button) -> None:
        assert button.id is not None
        if button.id == _SAVE_BUTTON:
            self._save()
        else:
            self._copy_and_close(button.id)

    def _save(self) -> None:
        """Confirm as any dialog does, by way of `answer` and `accept`."""
        super().action_confirm()

    def answer(self) -> Request:
        name = self._name_field.text.strip()
        if not name:
            raise BootpercError("Type a file name.")
        if not Path(name).suffix:
            # A word that was meant for the explorer opens this dialog at its `e`, and the rest
            # becomes the name. So one `enter` must not save under a name with no extension.
            self._put_extension_in_name()
            raise BootpercError("The name had no extension. Press enter again to save it so.")
        self._choose_format_from_name()
        choices = Choices(self._scope_list.chosen, self._chosen_content, self._chosen_style)
        document = self._chosen_product.make(choices)
        path = saving.destination(name)
        document.check(path)  # Raises if it cannot be written in that format.
        return Request(document, path)

    def accept(self, answer: Request) -> None:
        """Close with the request, but ask first if it would overwrite a file."""
        if not answer.path.exists():
            self.dismiss(answer)
            return

        def close_if_confirmed(overwrite: bool | None) -> None:
            if overwrite:
                self.dismiss(answer)

        question = f"{saving.quoted_path(answer.path)} exists."
        choices = {"No, keep it": False, "Yes, overwrite it": True}
        self.app.push_screen(ChoiceDialog("Overwrite?", question, choices), close_if_confirmed)

    def _copy_and_close(self, name: str) -> None:
        """Copy one of the offer's texts, both through the terminal and through the system."""
        make_text = self._offer.copies[name]
        try:
            text = make_text()
        except BootpercError as error:
            self.show_error(error)
            return
        # Either can fail: a terminal may ignore the request, and over ssh there may be no system
        # clipboard.
        self.app.copy_to_clipboard(text)
        self._copy_to_system_clipboard(name, text)
        self.dismiss()


def _format_list_for(product: Product) -> ChoiceList:
    """Return a list with rows such as "html a web page"."""
    return ChoiceList(f"{extension:<5}{use}" for extension, use in product.formats.items())
