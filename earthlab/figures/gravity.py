"""A gravity wall: its dimensions, the ways in which it fails, its forces and its checks."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..canvas import DASHED, INK, MUTED, SMALL, WIDTH, Panel, Scene, pairs
from ..theory import gravity
from ..theory.backfill import Backfill, Layer
from ..theory.stability import Stability
from ..theory.support.angles import atan2d, direction
from ..theory.support.checks import expect
from ..theory.support.report import fixed, shown
from ..theory.support.wall_forces import combined
from ..theory.wall import Wall
from . import parts, wall_site
from .bearing import draw_base_pressure, draw_middle_third
from .diagram import block_outlines
from .style import ACTIVE, EARTH, PASSIVE, WATER
from .wall_site import System, draw_site, ground_level, system_of

__all__ = ["gravity_forces", "gravity_section", "wall_failures"]

MOST_LAYERS = 4  # that there is room to describe
LONGEST_BAR = 8  # a greater ratio is drawn to here, and written in full
NARROWEST_LABELLED, FLATTEST_LABELLED = 26, 50  # pixels: a label fits in no smaller piece
WIDEST_PRESSURE = 0.65  # of the wall's height
USUAL_BASE_PRESSURE = 200  # kPa, which is drawn 1 m deep. None is drawn deeper


def _expect_stability(result: object) -> None:
    expect("result", result, Stability, "pass gravity.check(wall, backfill, foundation)")


def gravity_section(result: Stability, *, units: str = "SI") -> Scene:
    """The wall and its ground as a question would draw them, in "SI" or "US" units."""
    _expect_stability(result)
    system, section = system_of(units), result.section
    height, base = section.height, section.wall.base
    scene = Scene(
        f"A wall {system.length(height)} high on a base {system.length(base)} wide, "
        "with its dimensions and its soils.",
        400,
    )
    top = ground_level(result, base + 0.6 * height) + 0.17 * height
    panel = scene.sketch(0, 600, (-0.55 * height, base + 0.5 * height), (-0.25 * top, top))
    draw_site(panel, result)
    wall_site.draw_surcharge(panel, result, section.crest_back + 0.1 * height, system.pressure)
    _dimensions(panel, result, system)
    _soil_names(panel, result)
    _data(scene.sketch(600, WIDTH, (0, 1), (0, 1)), result, system)
    return scene


def _dimensions(panel: Panel, result: Stability, system: System) -> None:
    section, length = result.section, system.length
    wall, height = section.wall, section.height
    corners = sorted({0, wall.toe, wall.base - wall.heel, wall.base})
    if len(corners) > 2:
        for start, end in pairwise(corners):
            panel.dimension((start, 0), (end, 0), length.number(end - start), (0, -12))
    panel.dimension((0, 0), (wall.base, 0), f"B = {length(wall.base)}", (0, -44))
    column = -0.32 * height
    panel.line([(column, height), (section.crest_front, height)], MUTED, 0.7)
    panel.line([(column, 0), (0, 0)], MUTED, 0.7)
    panel.dimension((column, 0), (column, height), length(height), (-1, 0))
    if result.embedment:
        level = result.embedment
        panel.dimension((0, 0), (0, level), length(level), (-16, 0))
    if wall.slab:
        panel.dimension((wall.base, 0), (wall.base, wall.slab), length(wall.slab), (14, 0))
    crest = section.crest_back - section.crest_front
    if crest and not np.isclose(crest, wall.foot):
        ends = (section.crest_front, height), (section.crest_back, height)
        panel.dimension(*ends, length(crest), (0, 12))
    if (depth := result.backfill.water_table) < height and depth:
        x = section.crest_back + 0.16 * height
        panel.dimension((x, height), (x, height - depth), length(depth))
    if slope := result.backfill.slope:
        corner = (section.crest_back, height)
        panel.line([corner, panel.shifted(corner, (170, 0))], INK, 0.8, DASHED)
        panel.angle(corner, 0, slope, f"{slope:g}°", 160)


def _named_layers(result: Stability) -> list[tuple[str, Layer]]:
    layers = result.backfill.layers
    if len(layers) == 1:
        return [(layer.name or "backfill", layer) for layer in layers]
    return [(layer.name or f"layer {key}", layer) for key, layer in enumerate(layers, 1)]


def _soil_names(panel: Panel, result: Stability) -> None:
    section = result.section
    x = (section.wall.base + 0.15 * section.height + panel.right) / 2
    depths = pairwise(result.backfill.boundaries)
    for (name, _), (top, bottom) in zip(_named_layers(result)[:MOST_LAYERS], depths, strict=False):
        panel.label((x, section.height - (top + bottom) / 2), name)
    panel.label((x, panel.bottom / 2), result.foundation.name or "foundation")


def _data(panel: Panel, result: Stability, system: System) -> None:
    """What each material weighs, and how strong it is."""
    is_wet, named = result.backfill.water_depth is not None, _named_layers(result)
    entries = [("wall", [f"γ = {system.weight(result.section.wall.gamma)}"])]
    for name, layer in named[:MOST_LAYERS]:
        heading = name if len(named) == 1 else f"{name}, {system.length(layer.thickness)}"
        entries.append((heading, wall_site.soil_facts(layer, system, wet=is_wet)))
    if len(named) > MOST_LAYERS:
        entries.append((f"and {len(named) - MOST_LAYERS} more below", []))
    facts = wall_site.soil_facts(result.foundation, system, wet=is_wet)
    entries.append((result.foundation.name or "foundation", facts))
    blocks = [
        "\n   ".join([heading, *map(", ".join, _in_twos(facts))]) for heading, facts in entries
    ]
    panel.note("\n".join(blocks), INK, "c", SMALL + 1)


def _in_twos(facts: list[str]) -> list[list[str]]:
    return [facts[start : start + 2] for start in range(0, len(facts), 2)]


def wall_failures() -> Scene:
    """The four ways in which the ground can let a wall down."""
    scene = Scene(
        "Four failures of a wall: it slides on its base, tips about its toe, sinks at its toe, "
        "or is carried away on a deep slip.",
        250,
    )
    fill, sand = Backfill([Layer(5, 18, phi=32)]), Layer(10, 18, phi=34)
    result = gravity.check(Wall(3.2, toe=0.8, heel=1.8, slab=0.6), fill, sand)
    titles = ("Sliding", "Overturning", "Bearing", "A deep slip")
    columns = pairwise(np.linspace(0, WIDTH, len(titles) + 1))
    slides, tips, sinks, slips = (
        scene.sketch(left + 4, right - 4, (-3, 5.6), (-2.6, 5.6), title)
        for title, (left, right) in zip(titles, columns, strict=True)
    )

    draw_site(slides, result, ("sliding",))
    slides.arrow((2.4, -0.6), (0, -0.6), ACTIVE, 2.6)

    draw_site(tips, result, ("overturning",))
    swing = 4.2 * direction(np.linspace(97, 122, 8))
    _curved_arrow(tips, swing)
    tips.dot((0, 0), ACTIVE)

    draw_site(sinks, result, ("bearing",))
    _curved_arrow(sinks, (-0.3, 1.2) + 2.7 * direction(np.linspace(-33, -153, 24)))

    draw_site(slips, result)
    _curved_arrow(slips, (0.7, 3.2) + 4.7 * direction(np.linspace(22, -137, 36)))
    return scene


def _curved_arrow(panel: Panel, points: np.ndarray) -> None:
    panel.line(points[:-1], ACTIVE, 2.2)
    panel.arrow(points[-3], points[-1], ACTIVE, 2.2)


def gravity_forces(result: Stability, *, units: str = "SI") -> Scene:
    """Each row of the result's tables where it acts, and the whole block as a free body."""
    _expect_stability(result)
    system, height, base = system_of(units), result.section.height, result.section.wall.base
    scene = Scene(
        f"The forces on the wall: V = {system.force(result.vertical)} and "
        f"H = {system.force(result.horizontal)}, with e = {system.length(result.eccentricity)}.",
        400,
    )
    levels = (-0.3 * height, ground_level(result, base) + 0.1 * height)
    reach = base + (WIDEST_PRESSURE + 0.2) * height
    rows = scene.sketch(0, 480, (-0.14 * height, reach), levels, "The rows of the tables")
    _weights(rows, result)
    _pressure_blocks(rows, result, system)
    _uplift(rows, result, system)
    across = (-0.4 * height, base + 0.6 * height)
    body = scene.sketch(480, WIDTH, across, levels, f"The free body ({system.force.name})")
    _free_body(body, result, system)
    return scene


def _block(panel: Panel, result: Stability) -> None:
    """The wall and the soil that it carries."""
    section, base = result.section, result.section.wall.base
    foot = (section.back_at(section.wall.slab), section.wall.slab)
    carried = [foot, (base, section.wall.slab), (base, ground_level(result, base))]
    kind = parts.soil_kind(result.backfill.layers[0])
    parts.soil_area(panel, [*carried, (section.crest_back, section.height)], kind)
    parts.concrete(panel, section.outline)
    wall_site.draw_virtual_back(panel, result)


def _weights(panel: Panel, result: Stability) -> None:
    _block(panel, result)
    for key, force in enumerate(result.main.weights, 1):
        if not force.outline:  # the thrust's vertical part
            head = (force.arm, 0.6 * result.section.height)
            panel.force(head, -90, f"W{key}", ACTIVE, 34)
            continue
        if force.name.startswith("water"):
            panel.area(force.outline, WATER, 0.15)
        panel.line([*force.outline, force.outline[0]], INK, 0.7)
        centroid = np.mean(force.outline, axis=0)
        panel.dot(centroid, INK, 2)
        is_flat = np.ptp(force.outline, axis=0)[1] * panel.scale[1] < FLATTEST_LABELLED
        panel.label(centroid, f"W{key}", INK, "e" if is_flat else "n", SMALL, bold=True)
    panel.dot((0, 0), INK, 3.5)
    panel.label((0, 0), "toe", INK, "w", SMALL)


def _pressure_blocks(panel: Panel, result: Stability, system: System) -> None:
    """The pressure on the virtual back, in the blocks of the table."""
    diagram, section = result.diagram, result.section
    blocks = list(block_outlines(diagram))
    if not blocks:
        return
    greatest = max(outline[:, 0].max() for _, outline in blocks)
    scale = WIDEST_PRESSURE * section.height / greatest
    for key, (block, outline) in enumerate(blocks, 1):
        pressures, depths = outline.T
        corners = pairs(section.wall.base + scale * pressures, diagram.backfill.height - depths)
        colour = WATER if block.source == "water" else ACTIVE
        panel.area(corners, colour, 0.16, colour, 1.2)
        place, side = (corners[:, 0].mean(), block.arm), "c"
        if key == 1 and np.ptp(corners[:, 0]) * panel.scale[0] < NARROWEST_LABELLED:
            place, side = (corners[:, 0].mean(), corners[:, 1].max()), "n"
        elif np.ptp(corners[:, 0]) * panel.scale[0] < 2 * NARROWEST_LABELLED:
            middle = (corners[:, 0].min() + corners[:, 0].max()) / 2
            place = panel.shifted((middle, corners[:, 1].min()), (-1, 12)).tolist()
        panel.label(place, f"P{key}", colour, side, SMALL, bold=True)
    at_base = diagram.at(diagram.backfill.height).sigma_h
    text = system.pressure(result.factors.permanent * at_base)
    panel.label((section.wall.base + scale * at_base, 0), text, INK, "s", SMALL)
    if result.front_water_level:
        level, width = result.front_water_level, 0.13 * section.height
        panel.area([(0, level), (0, 0), (-width, 0)], WATER, 0.16, WATER, 1.2)
        panel.label((0, level), f"P{len(blocks) + 1}", WATER, "w", SMALL, bold=True)


def _uplift(panel: Panel, result: Stability, system: System) -> None:
    if not result.uplift:
        return
    section, base = result.section, result.section.wall.base
    behind = section.height - result.backfill.water_table
    depths = 0.2 * section.height * np.array([result.front_water_level / behind, 1])
    panel.area([(0, 0), (0, -depths[0]), (base, -depths[1]), (base, 0)], WATER, 0.16, WATER, 1.2)
    panel.label((0.7 * base, -0.3 * depths[1]), "U", WATER, "c", SMALL, bold=True)
    at_heel = result.factors.permanent * result.backfill.gamma_w * behind
    panel.label((base, -depths[1]), system.pressure(at_heel), WATER, "s", SMALL)


def _free_body(panel: Panel, result: Stability, system: System) -> None:
    """The totals, and the ground's answer to them."""
    case, base, height = result.main, result.section.wall.base, result.section.height
    _block(panel, result)
    if result.section.wall.heel:
        panel.label((base, ground_level(result, base)), "virtual\nback", MUTED, "se", SMALL)

    def arrow(name: str, size: float, head: Sequence[float], angle: float, colour: str) -> None:
        text = f"{name} {system.force.number(size)}"
        length = 30 if name == "U" else 52
        panel.force(head, angle, text, colour, length, on="wall", size=size)

    weight = combined(force for force in case.weights if force.outline)
    arrow("W", weight.size, (weight.arm, 0.36 * height), -90, INK)
    behind = combined(force for force in case.thrusts if force.size > 0)
    if behind.size:
        arrow("Pₕ", behind.size, (base, behind.arm), 180, ACTIVE)
    for drag in (force for force in case.weights if not force.outline):
        head = panel.shifted((base, behind.arm), (6, 22)).tolist()
        arrow("Pᵥ", abs(drag.size), head, -90 if drag.size > 0 else 90, ACTIVE)
    for water in (force for force in case.thrusts if force.size < 0):
        arrow(
            "water",
            -water.size,
            (wall_site.front_face(result.section, water.arm), water.arm),
            0,
            WATER,
        )
    if case.uplifts:
        arrow("U", case.uplift, (combined(case.uplifts).arm, 0), 90, WATER)

    place = float(np.clip(case.resultant_at, -0.2 * height, base))
    arrow("V", case.vertical, (place, 0), 90, EARTH)
    if place == case.resultant_at > 0:
        panel.dimension((0, 0), (place, 0), "x̄", (0, -30))
    if case.horizontal:
        head = panel.shifted((min(place, 0.15 * base), 0), (-4, -8)).tolist()
        arrow("H", abs(case.horizontal), head, 0 if case.horizontal > 0 else 180, EARTH)


class Bar(NamedTuple):
    """One check: its ratio of resistance to action, and what that must reach."""

    name: str
    ratio: float
    target: float


def bars_of(result: Stability) -> list[Bar]:
    return [Bar(name, result.ratios[name], target) for name, target in result.targets.items()]


def gravity_checks(result: Stability, bars: Sequence[Bar], summary: str) -> Scene:
    """The wall with its resultant and base pressure, beside its checks. The stem holds still."""
    section = result.section
    wall, height = section.wall, section.height
    scene = Scene(summary, 360)
    across = (wall.toe - 0.62 * height, wall.toe + 1.2 * height)
    panel = scene.sketch(0, 570, across, (-0.32 * height, 1.2 * height))
    failures = tuple(name for name, ratio in result.ratios.items() if ratio < 1)
    if result.is_factored:  # a factored ratio below 1 is a missing margin, not a collapse
        failures = ()
    draw_site(panel, result, failures)
    wall_site.draw_surcharge(panel, result, wall.base + 0.1, system_of("SI").pressure)
    if wall.heel and not failures:
        wall_site.draw_virtual_back(panel, result)
    _resultant(panel, result, has_moved=bool(failures))

    stem_back = wall.base - wall.heel
    panel.handle("toe", lambda toe: (wall.toe - toe, wall.slab / 2))
    panel.handle("heel", lambda heel: (stem_back + heel, wall.slab / 2))
    panel.handle("water_depth", lambda depth: (wall.toe + height, height - depth))
    _bars(scene, bars)
    return scene


def _resultant(panel: Panel, result: Stability, *, has_moved: bool) -> None:
    """Where the load crosses the base, and the pressure beneath."""
    case, base = result.main, result.section.wall.base
    greatest = max(case.toe_pressure or 0, case.heel_pressure or 0)
    scale = 1 / max(greatest, USUAL_BASE_PRESSURE)
    if not has_moved:
        draw_base_pressure(panel, case.vertical, base, case.eccentricity, scale)
    draw_middle_third(panel, base)
    place = max(case.resultant_at, panel.left + 0.4)
    angle = float(atan2d(-case.vertical, -case.horizontal))
    text = f"e = {fixed(case.eccentricity)} m" if case.effective_width else "off the base"
    panel.force((place, 0), angle, text, INK if case.in_middle_third else ACTIVE, 84)


def _bars(scene: Scene, bars: Sequence[Bar]) -> None:
    """Each ratio as a bar, with a stroke at its target."""
    axis = ("Resistance ÷ action", 0, LONGEST_BAR)
    chart = scene.chart(580, WIDTH, axis, ("", len(bars), 0))
    for row, bar in enumerate(bars):
        is_met = bar.ratio >= bar.target
        colour = PASSIVE if is_met else ACTIVE
        top, bottom = row + 0.52, row + 0.84
        chart.area(parts.box(0, min(bar.ratio, LONGEST_BAR), top, bottom), colour, 0.75)
        chart.line([(bar.target, top - 0.04), (bar.target, bottom + 0.07)], INK, 2.2)
        verdict = "meets" if is_met else "short of"
        text = f"{bar.name} {shown(bar.ratio, bar.target)}: {verdict} {bar.target:g}"
        chart.label((0.04, top - 0.05), text, colour, "ne", SMALL + 1, bold=not is_met)
