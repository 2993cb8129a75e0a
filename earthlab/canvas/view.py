"""A picture in a live notebook: the kernel's side of `browser/picture.js`."""

from base64 import b64encode
from pathlib import Path
from typing import Any, Protocol

import traitlets
from anywidget import AnyWidget
from ipywidgets import Widget

from .style import WIDTH

BROWSER = Path(__file__).with_name("browser")
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def browser_module() -> str:
    return (BROWSER / "picture.js").read_text("utf-8")


def style_sheet() -> str:
    """The styles, with the font inside them, so that the page has nothing to fetch."""
    styles = (BROWSER / "picture.css").read_text("utf-8")
    for font in BROWSER.glob("*.woff2"):
        content = b64encode(font.read_bytes()).decode()
        styles = styles.replace(font.name, f"data:font/woff2;base64,{content}")
    return styles


def reference_to(widget: Widget) -> dict[str, Any]:
    """The part of a notebook's output that points to a live widget."""
    return {WIDGET_VIEW: {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}}


class Showable(Protocol):
    """What a view needs of a `Scene`."""

    width: int
    height: int

    @property
    def svg(self) -> str: ...

    def fitted(self, room: float) -> "Showable": ...


def frame_of(picture: Showable) -> dict[str, Any]:
    """What the browser module needs to paint a picture."""
    return {"svg": picture.svg, "width": picture.width, "height": picture.height}


class PictureView(AnyWidget):
    """A picture that follows the theme and the room that it has.

    The browser sends requests, each with a `ticket`, and every frame names the ticket that it
    answers. So the browser can keep several in flight, and knows when it has the last.
    """

    _esm = traitlets.Unicode(browser_module()).tag(sync=True)
    _css = traitlets.Unicode(style_sheet()).tag(sync=True)
    frame = traitlets.Any().tag(sync=True)

    def __init__(self, picture: Showable, **traits: object) -> None:
        self.picture = picture
        self.room: float = WIDTH
        super().__init__(frame=self.next_frame(), **traits)
        self.on_msg(self._answer)

    def next_frame(self) -> dict[str, Any]:
        return frame_of(self.picture.fitted(self.room))

    def show(self, picture: Showable) -> None:
        self.picture = picture
        self.frame = self.next_frame()

    def obey(self, request: dict[str, Any]) -> None:
        self.room = request["room"]

    def _answer(self, _view: object, request: dict[str, Any], _buffers: object) -> None:
        frame = self.frame
        try:
            self.obey(request)
            frame = self.next_frame()
        finally:  # even after a bug, so that the browser does not wait for ever
            self.frame = frame | {"ticket": request["ticket"]}
