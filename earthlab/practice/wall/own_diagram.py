"""The ordinates that a student has typed, drawn on the sketch of the wall."""

from collections.abc import Mapping
from typing import NamedTuple

from ...canvas import DASHED, INK, PAPER, SMALL, WIDTH, Panel, Scene
from ...figures import parts
from ...figures.style import ACTIVE, WATER
from ...theory.support.angles import tand
from ...theory.support.report import fixed
from ..feedback import BoxMark
from ..marking import Verdict
from .stresses import Level, Stresses, metres

PICTURE_HEIGHT = 300  # pixels
MARGIN = 110  # pixels
# In wall heights: the greatest ordinate, and the soil that is shown.
WIDEST, REACH = 1.1, 1.9
HEADROOM, FOOTROOM = 0.22, 0.08


class Ordinate(NamedTuple):
    depth: float
    value: float
    slip: bool


def own_diagram(stresses: Stresses, marks: Mapping[str, BoxMark]) -> Scene | None:
    """Only the student's own numbers are drawn, so the picture gives no answer away."""

    def typed(name: str, level: Level) -> Ordinate | None:
        mark = marks.get(name)
        if mark is None or mark.value is None:
            return None
        return Ordinate(level.depth, mark.value, mark.verdict == Verdict.WRONG)

    ends = [level for band in stresses.bands for level in (band.top, band.bottom)]
    if not any(typed(level.pressure, level) for level in ends):
        return None
    soil = [
        typed(end.pressure, end) if end.pressure else Ordinate(end.depth, 0, False) for end in ends
    ]
    water = [typed(end.u, end) if end.u else Ordinate(end.depth, 0, False) for end in ends]
    given = [ordinate for ordinate in (*soil, *water) if ordinate and ordinate.value]
    backfill, height = stresses.backfill, stresses.backfill.height
    scale = WIDEST * height / max([abs(ordinate.value) for ordinate in given], default=1)
    pressures = dict.fromkeys(
        f"{fixed(ordinate.value, 1)} kPa at {metres(ordinate.depth)}"
        for ordinate in soil
        if ordinate
    )
    scene = Scene(
        f"Your soil pressures, drawn on the wall: {', '.join(pressures)}.", PICTURE_HEIGHT
    )
    left = min([-0.4 * height, *(scale * ordinate.value - 0.4 * height for ordinate in given)])
    rise = HEADROOM * height + max(REACH * height * float(tand(backfill.slope)), 0)
    limits = (left, REACH * height), (-(1 + FOOTROOM) * height, rise)
    panel = scene.sketch(MARGIN, WIDTH - MARGIN, *limits, "Your own ordinates (kPa)")
    parts.soil(panel, backfill)
    parts.wall(panel, height)
    _draw(panel, soil, scale, INK, "")
    if any(ordinate and ordinate.value for ordinate in water):
        _draw(panel, water, scale, WATER, "u = ")
    return scene


def _draw(panel: Panel, ends: list[Ordinate | None], scale: float, colour: str, name: str) -> None:
    """`ends` has the top and the bottom of each band in turn."""
    for top, bottom in zip(ends[::2], ends[1::2], strict=True):
        if top and bottom and (top.value or bottom.value):
            edge = [(scale * end.value, -end.depth) for end in (top, bottom)]
            outline = [(0, -top.depth), *edge, (0, -bottom.depth)]
            if not name:
                panel.area(outline, PAPER, 0.6)
            panel.line(outline, colour, 2, DASHED if name else ())
    for end in dict.fromkeys(end for end in ends if end and end.value):
        point, ink = (scale * end.value, -end.depth), ACTIVE if end.slip else colour
        text = name + fixed(end.value, 1) + (": check this" if end.slip else "")
        panel.dot(point, ink, 4, hollow=end.slip)
        panel.label(point, text, ink, "ne" if end.value > 0 else "nw", SMALL + 1, bold=end.slip)
