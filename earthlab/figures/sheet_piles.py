"""An embedded wall: its section, its blocks of pressure, and its shear and bending moment."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..canvas import DASHED, INK, MUTED, SMALL, WIDTH, Limits, Panel, Scene, pairs
from ..theory.backfill import Backfill
from ..theory.embedded import Balance, Design, checked_site
from ..theory.support.angles import Array
from ..theory.support.blocks import Block, Span
from ..theory.support.checks import InputError, expect
from ..theory.support.pile_site import PileSite
from ..theory.support.report import fixed
from . import parts, scenery
from .backfill import metres
from .pile_site import dimension_chain, draw_ground, draw_sheet, draw_tie
from .style import ACTIVE, PASSIVE, STEEL, WATER, ceiling

__all__ = ["cantilever_pivot", "pile_blocks", "pile_diagrams", "pile_section"]

COLOURS = {"active": ACTIVE, "water": WATER, "passive": PASSIVE}
MOST_LAYERS = 4  # that there is room to describe
BUS = (2.5, 3.1)  # m: its width and height
SWING = 0.09  # radians: the turn of a wall that is shown failing
SMALLEST_WRITTEN = 0.5  # kPa, kN/m or kN·m/m
ROOM_FOR_A_VALUE = 0.42  # of a curve's whole width, left free on each side of it


class Axes(NamedTuple):
    """The usual limits of `pile_diagrams`, which hold it still while a control moves."""

    depth: float
    pressure: Limits
    shear: Limits
    moment: Limits


def _expect_wall(result: object) -> None:
    expect("result", result, Balance, "pass what embedded.solve or embedded.check returns")


def pile_section(
    backfill: Backfill,
    excavation: float,
    *,
    anchor: float | None = None,
    water_in_front: float | None = None,
    road: bool = False,
) -> Scene:
    """An embedded wall as a question would draw it, with its embedment still to be found.

    With `road`, a bus stands on the floor.
    """
    site = checked_site(backfill, excavation, anchor, water_in_front)
    floor, kind = site.excavation, "A cantilever" if anchor is None else "An anchored"
    toe = min(1.7 * floor, backfill.height)
    scene = Scene(
        f"{kind} sheet pile retains {metres(floor)} of ground. Its embedment is to be found.", 320
    )
    headroom = 0.2 if backfill.surcharge else 0.06
    panel = scene.sketch(0, 640, (-toe, toe), (-1.1 * toe, headroom * toe))
    draw_ground(panel, site)
    draw_sheet(panel, toe)
    column = -0.3 * toe
    panel.line([[(1.05 * column, -z), (0, -z)] for z in (0, toe)], MUTED, 0.7)
    dimension_chain(panel, column, (0, floor, toe), (f"H = {metres(floor)}", "embedment?"))
    if site.anchor is not None:
        draw_tie(panel, site.anchor)
        dimension_chain(panel, 0.06 * toe, (0, site.anchor), [f"a = {metres(site.anchor)}"])
        panel.label((0.75 * panel.right, -site.anchor), "tie", INK, "n", SMALL + 1)
    levels = [(0.45 * toe, backfill.water_table), (0.35 * column, site.front_level)]
    for x, level in levels:
        if level < toe and level != floor and (x > 0 or level != backfill.water_table):
            dimension_chain(panel, x, (0, level), [metres(level)])
    if road:
        scenery.vehicle(panel, (0.78 * panel.left, -floor), *BUS)
    _name_soils(panel, scene.sketch(640, WIDTH, (0, 1), (0, 1)), site)
    return scene


def _name_soils(panel: Panel, key: Panel, site: PileSite) -> None:
    """Each layer's name on it, and its data beside the drawing."""
    backfill, entries = site.backfill, []
    spans = zip(backfill.layers[:MOST_LAYERS], pairwise(backfill.boundaries), strict=False)
    for number, (layer, (top, bottom)) in enumerate(spans, 1):
        name = layer.name or f"layer {number}"
        if top < -panel.bottom:
            middle = (top + min(bottom, -panel.bottom)) / 2
            panel.label((0.72 * panel.right, -middle), name)
        facts = layer.properties()
        lines = [", ".join(facts[start : start + 2]) for start in range(0, len(facts), 2)]
        heading = name if bottom == backfill.height else f"{name}, to {metres(bottom)}"
        entries.append("\n   ".join([heading, *lines]))
    if (others := len(backfill.layers) - MOST_LAYERS) > 0:
        entries.append(f"and {others} more below")
    key.note("\n".join(entries), INK, "c", SMALL + 1)


def _headroom(result: Balance) -> float:
    return 0.17 if result.site.backfill.surcharge else 0.07


def _sketch(scene: Scene, chart: Panel, result: Balance, right: float) -> Panel:
    """The wall in its ground, level with a chart of depth."""
    site, panel = result.site, scene.beside(chart, 0, right, 0.56 * right)
    draw_ground(panel, site)
    if result.ratio < 1:
        _draw_failure(panel, result)
    draw_sheet(panel, result.toe)
    if site.anchor is not None:
        draw_tie(panel, site.anchor)
    elif result.embedment:
        panel.dot((0, -result.foot), INK, 4, hollow=True)
        panel.label((0, -result.foot), "pivot", INK, "ne", SMALL)
    texts = (metres(site.excavation), f"{fixed(result.embedment)} m")
    dimension_chain(panel, 0.36 * panel.left, (0, site.excavation, result.toe), texts)
    return panel


def _draw_failure(panel: Panel, result: Balance) -> None:
    """Where the wall is going: about its pivot, or about its anchor."""
    anchor, depths = result.site.anchor, np.array([0, result.toe])
    x = SWING * (depths - result.foot if anchor is None else anchor - depths)
    panel.line(pairs(x, -depths), ACTIVE, 2.4, DASHED)
    far_end = 0 if anchor is None else 1
    words = "tips" if anchor is None else "kicks out"
    panel.label((x[far_end], -depths[far_end]), words, ACTIVE, "sn"[1 - far_end], SMALL, bold=True)


def _outline(block: Block, blocks: tuple[Block, ...], foot: float) -> Array:
    """A block's corners as (pressure, depth). A triangle stands on the rectangle beside it."""
    top, bottom = block.top, block.bottom
    if block.shape == "rectangle":
        return parts.box(0, block.pressure, top, bottom)
    inner = sum(
        other.pressure
        for other in blocks
        if (other.source, other.top, other.shape) == (block.source, top, "rectangle")
    )
    wide_end = bottom if foot - block.arm > (top + bottom) / 2 else top
    return np.array([(inner, top), (inner, bottom), (inner + block.pressure, wide_end)])


def pile_blocks(result: Balance) -> Scene:
    """The blocks of a result's table of moments, by their numbers, and the force that closes it."""
    _expect_wall(result)
    scene, blocks = Scene(result.summary), result.blocks
    outlines = [_outline(block, blocks, result.foot) for block in blocks]
    is_wet = any(block.source == "water" for block in blocks)
    columns = [("Soil", 230, 690 if is_wet else WIDTH, ["active", "passive"])]
    if is_wet:
        columns.append(("Net water", 690, WIDTH, ["water"]))

    charts: list[Panel] = []
    for title, left, right, sources in columns:
        keys = [key for key, block in enumerate(blocks) if block.source in sources]
        pressures = np.concatenate([[0.0], *(outlines[key][:, 0] for key in keys)])
        margin = 0.2 * max(np.ptp(pressures), 1)
        limits = (pressures.min() - 0.5 * margin, pressures.max() + margin)
        chart = parts.depth_chart(
            *(scene, left, right, "Pressure (kPa)", limits, result.toe, title),
            ticks=not charts,
            headroom=_headroom(result),
        )
        for key in keys:
            colour = COLOURS[blocks[key].source]
            chart.area(outlines[key], colour, 0.16, colour, 1.4)
            chart.label(outlines[key].mean(axis=0), str(key + 1), colour, "c", SMALL + 1, bold=True)
        chart.line([(0, 0), (0, result.toe)], STEEL, 3)
        charts.append(chart)
    _write_ordinates(charts[0], result)
    _draw_support(charts[0], result)
    _sketch(scene, charts[0], result, 225)
    return scene


def _write_ordinates(chart: Panel, result: Balance) -> None:
    last = result.strips[-1]
    for pressure, colour in (
        (last.soil_behind.lower, ACTIVE),
        (-last.soil_in_front.lower, PASSIVE),
    ):
        if abs(pressure) > SMALLEST_WRITTEN:
            side = "ne" if pressure > 0 else "nw"
            chart.label((pressure, result.foot), fixed(abs(pressure), 1), colour, side, SMALL + 1)


def _draw_support(chart: Panel, result: Balance) -> None:
    """The anchor's pull or the toe force, where a wall has been solved for it."""
    if not isinstance(result, Design) or result.stands_alone:
        return
    if result.anchor_force is not None:
        words = f"T = {fixed(result.anchor_force, 1)} kN/m"
        chart.force((0, result.site.anchor), 0, words, INK, 50)
    else:
        level = chart.shifted((0, result.foot), (0, -8))
        chart.force(level, 180, f"R = {fixed(result.toe_force or 0, 1)} kN/m", INK, 40)


def _net_outline(spans: list[Span]) -> tuple[Array, Array]:
    tops, bottoms, upper, lower = np.array(spans).T
    return pairs(tops, bottoms).ravel(), pairs(upper, lower).ravel()


def _draw_net(chart: Panel, spans: list[Span]) -> None:
    """The net pressure: in the colour of active where it pushes, and of passive where it holds."""
    pieces = [span.part(*ends) for span in spans for ends in pairwise(span.cuts())]
    for colour, sign in ((ACTIVE, 1), (PASSIVE, -1)):
        outlines = [
            [(0, top), (upper, top), (lower, bottom), (0, bottom)]
            for top, bottom, upper, lower in pieces
            if sign * (upper + lower) > 0
        ]
        chart.area(outlines, colour, 0.25)
    _draw_curve(chart, *_net_outline(spans), tinted=False)


def _draw_curve(chart: Panel, depths: Array, values: Array, *, tinted: bool = True) -> None:
    outline = np.vstack([(0, depths[0]), pairs(values, depths), (0, depths[-1])])
    chart.area(outline, STEEL, 0.14 if tinted else 0, INK, 1.6)


def _peaks(depths: Array, values: Array) -> Iterator[tuple[float, float]]:
    """The greatest value of each sign, and its depth."""
    for sign in (1, -1):
        index = (sign * values).argmax()
        if sign * values[index] > SMALLEST_WRITTEN:
            yield values[index], depths[index]


def _write_peaks(chart: Panel, depths: Array, values: Array, places: int = 0) -> None:
    for value, depth in _peaks(depths, values):
        side = "e" if value > 0 else "w"
        if depth == depths[-1]:
            side = "s"
        chart.label((value, depth), fixed(value, places), INK, side, SMALL + 1)


def _limits(values: Array, usual: Limits | None) -> Limits:
    low, high = min(values.min(), 0), max(values.max(), 0)
    if usual:
        return -ceiling(-low, -usual[0]), ceiling(high, usual[1])
    margin = ROOM_FOR_A_VALUE * max(high - low, 1)
    return low - margin, high + margin


def pile_diagrams(result: Balance, *, axes: Axes | None = None) -> Scene:
    """The wall beside its net pressure, shear and bending moment, drawn on the stretched side."""
    _expect_wall(result)
    scene, beam = Scene(result.summary), result.beam
    depths, shears, moments = beam.curves()
    turns = np.array(beam.turning_points())
    turn_moments = np.array([beam.moment(depth) for depth in turns.tolist()])
    corners, pressures = _net_outline(result.spans)

    deepest = ceiling(result.toe, axes.depth) if axes else 1.08 * result.toe
    headroom = 0.12 if axes else _headroom(result)
    columns = (
        (215, 475, "Net pressure", "kPa", _limits(pressures, axes and axes.pressure)),
        (475, 687, "Shear", "kN/m", _limits(shears, axes and axes.shear)),
        (687, WIDTH, "Moment", "kN·m/m", _limits(turn_moments, axes and axes.moment)),
    )
    net, shear, moment = (
        parts.depth_chart(
            scene, left, right, unit, limits, deepest, title, ticks=unit == "kPa", headroom=headroom
        )
        for left, right, title, unit, limits in columns
    )
    _draw_net(net, result.spans)
    _write_peaks(net, corners, pressures, 1)
    _draw_curve(shear, depths, shears)
    _write_peaks(shear, depths, shears)
    _draw_curve(moment, depths, moments)
    _write_moments(moment, result, turns, turn_moments)
    _declare_handles(_sketch(scene, net, result, 210), result)
    return scene


def _write_moments(chart: Panel, result: Balance, depths: Array, moments: Array) -> None:
    """The peaks, and whatever is left at the foot of a wall that does not balance."""
    for moment, depth in _peaks(depths, moments):
        if depth < depths[-1]:
            side = "e" if moment > 0 else "w"
            chart.label((moment, depth), fixed(moment, 0), INK, side, SMALL + 1)
    if not isinstance(result, Design):
        foot = (moments[-1], result.foot)
        words, colour = ("not resisted", ACTIVE) if result.ratio < 1 else ("to spare", PASSIVE)
        chart.dot(foot, colour)
        chart.label(foot, f"{fixed(abs(moments[-1]), 0)} {words}", colour, "s", SMALL, bold=True)


def _declare_handles(panel: Panel, result: Balance) -> None:
    floor = result.site.excavation
    panel.handle("embedment", lambda depth: (0, -floor - depth))
    panel.handle("anchor", lambda depth: (0.4 * panel.right, -depth))
    panel.handle("water_in_front", lambda depth: (0.88 * panel.left, -depth))


def cantilever_pivot(result: Design) -> Scene:
    """How a cantilever turns, how its pressure reverses, and the one force that stands for that."""
    expect("result", result, Design, "pass what embedded.solve returns")
    if result.site.anchor is not None or result.stands_alone:
        raise InputError("result has no pivot: pass a cantilever wall that needs some embedment")
    scene = Scene(
        "A cantilever turns about a pivot near its toe. Below the pivot the net pressure "
        "reverses, and the simplified method replaces that part by one force, R."
    )
    below = [strip.net for strip in result.site.reversed_strips(result.theoretical_embedment)]
    _, pressures = _net_outline(result.spans + below)
    limits = (1.25 * pressures.min(), 1.15 * pressures.max())
    full, simple = (
        parts.depth_chart(
            *(scene, left, right, "Net pressure (kPa)", limits, result.toe, title),
            ticks=left < 600,
            headroom=0.12,
        )
        for left, right, title in ((280, 615, "At the limit"), (615, WIDTH, "Simplified"))
    )
    _draw_net(full, result.spans + below)
    full.label((0.55 * limits[1], result.foot), "reversed", ACTIVE, "n", SMALL + 1)
    _draw_net(simple, result.spans)
    simple.force((0, result.foot), 180, "R", INK, 70)
    simple.dimension(
        (0, result.site.excavation), (0, result.foot), "d₀", (0.8 * limits[1] * simple.scale[0], 0)
    )
    _draw_turning(scene.beside(full, 0, 275, 138), result)
    return scene


def _draw_turning(panel: Panel, result: Design) -> None:
    """The wall as it moves, and the state of the soil on each side, above the pivot and below."""
    draw_ground(panel, result.site)
    panel.line([(0, 0), (0, -result.toe)], MUTED, 1.2, DASHED)
    depths = np.array([0, 1.03 * result.toe])
    panel.line(pairs(SWING * (depths - result.foot), -depths), STEEL, 5)
    panel.dot((0, -result.foot), INK, 4, hollow=True)
    panel.line([(panel.left, -result.foot), (panel.right, -result.foot)], MUTED, 0.8, DASHED)
    panel.label((0, -result.foot), "pivot", INK, "ne", SMALL)
    above, below = -(result.site.excavation + result.foot) / 2, (panel.bottom - result.foot) / 2
    for x, level, state in (
        (panel.right, -result.foot / 2, "active"),
        (panel.left, above, "passive"),
        (panel.right, below, "passive"),
        (panel.left, below, "active"),
    ):
        panel.label((x / 2, level), state, COLOURS[state], "c", SMALL + 1, bold=True)
