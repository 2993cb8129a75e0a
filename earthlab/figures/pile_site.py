"""The ground on both sides of a sheet pile, and the pile with its tie."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ..canvas import INK, SMALL, Panel, pairs
from ..theory.support.pile_site import PileSite
from . import parts
from .style import EARTH, STEEL, SURCHARGE

HALF_SHEET = 3  # pixels


def draw_ground(panel: Panel, site: PileSite) -> None:
    """The layers, the water on each side and the surcharge, out to the panel's edges."""
    backfill, floor = site.backfill, -site.excavation
    left, right, base = panel.left, panel.right, panel.bottom
    for index, (layer, depth) in enumerate(zip(backfill.layers, backfill.boundaries, strict=False)):
        if -depth <= base:
            break
        in_front = min(-depth, floor)
        top = [(left, in_front), (0, in_front), (0, -depth), (right, -depth)]
        parts.soil_area(panel, [*top, (right, base), (left, base)], parts.soil_kind(layer), index)
        if index:
            panel.line([(left if -depth < floor else 0, -depth), (right, -depth)], EARTH, 0.9)
    parts.ground_line(panel, [(left, floor), (0, floor)])
    parts.ground_line(panel, [(0, 0), (right, 0)])
    if -backfill.water_table > base:
        parts.water_table(panel, 0, right, -backfill.water_table, base)
    if -site.front_level > base:
        parts.water_table(panel, left, 0, -site.front_level, base)
    if backfill.surcharge:
        count = int(right * panel.scale[0] / parts.SURCHARGE_SPACING) + 2
        feet = pairs(np.linspace(0.04 * right, 0.96 * right, count), 0)
        tails = parts.load_arrows(panel, feet, np.full(count, parts.SURCHARGE_HEIGHT))
        panel.label(tails.mean(axis=0), f"q = {backfill.surcharge:.4g} kPa", SURCHARGE, "n", SMALL)


def draw_sheet(panel: Panel, toe: float, x: float = 0) -> None:
    half = HALF_SHEET / panel.scale[0]
    panel.area(parts.box(x - half, x + half, -toe, 0), STEEL, edge=INK)


def draw_tie(panel: Panel, depth: float) -> None:
    """A wale on the wall's face, and a tie that leaves the picture: its anchorage is far back."""
    wale = panel.shifted((0, -depth), parts.box(-HALF_SHEET - 7, -HALF_SHEET, -5, 5))
    panel.area(wale, STEEL, edge=INK)
    panel.line([(0, -depth), (panel.right, -depth)], STEEL, 2.4)


def dimension_chain(panel: Panel, x: float, levels: Sequence[float], texts: Sequence[str]) -> None:
    """Dimensions down the line at `x`, each written on the side away from the wall."""
    for (top, bottom), text in zip(pairwise(levels), texts, strict=True):
        if bottom > top:
            panel.dimension((x, -top), (x, -bottom), text, (0.01 * np.sign(x), 0))
