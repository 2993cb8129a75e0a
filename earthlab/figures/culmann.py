"""Culmann's construction, as on the drawing board."""

import textwrap

import numpy as np

from ..canvas import (
    BAND,
    DASHED,
    HAIRLINE,
    HEAVY,
    INK,
    LARGE,
    LARGE_DOT,
    MEDIUM,
    MUTED,
    REGULAR,
    SMALL,
    SPECK,
    THICK,
    THIN,
    WIDTH,
    Limits,
    Panel,
    Scene,
    pairs,
)
from ..theory import culmann
from ..theory.backfill import Backfill, Layer
from ..theory.culmann import Construction
from ..theory.loads import LineLoad
from ..theory.support.angles import Array, atan2d, direction
from ..theory.support.checks import InputError, expect, number
from ..theory.support.report import fixed
from ..theory.wedge import Wedge, check_wedge
from . import parts, wedge_parts
from .scenery import ground_in_front
from .style import EARTH, STATE, STEEL, SURCHARGE, THRUST, ceiling

__all__ = ["construction", "quarry_track", "turned_triangle"]

STEPS = (
    "Draw the wall and the ground to scale. Every line starts at the heel.",
    "Draw the φ-line, {phi:g}° {side} the horizontal.",
    "Draw the ψ-line, ψ = {psi:g}° round from the φ-line. "
    "ψ is the angle between the weight and the thrust.",
    "Draw some trial planes, and work out the weight of each wedge.",
    "Lay off each weight along the φ-line, here at {scale:g} kN/m to the metre.",
    "From each weight, draw a parallel to the ψ-line as far as that wedge's own plane. "
    "Its length is the thrust.",
    "Join the ends in a smooth curve: the Culmann line.",
    "Slide a ruler parallel to the φ-line until it just touches the curve.",
    "Measure the parallel at that point: {length} m, so the thrust is {thrust} kN/m.",
    "The plane through the same point is the failure plane, at {angle}°.",
)
PHI_LINE, PSI_LINE, PLANES, WEIGHTS, PARALLELS, CURVE, TANGENT, MEASURE, FAILURE = range(2, 11)
MOST_NUMBERED = 9  # with more trials than this, only every few are numbered
BESIDE_A_JUMP = 1e-6  # degrees: the planes to either side of a line load
CLEAR_OF_PHI_LINE = 3  # degrees: a flatter plane's wedge is too heavy to lay off
LOCKED_FROM = 179  # degrees round from the ψ-line, where a parallel no longer meets its plane
PSI_LENGTH, RULER_LENGTH, CALLOUT_LENGTH = 70, 200, 56  # pixels


def quarry_track() -> Scene:
    """A loaded wagon on a track 2 m behind a 6 m wall."""
    scene = Scene(
        "A wall 6 m high holds dry sand. A track 2 m behind it carries 50 kN/m.", height=340
    )
    panel = scene.sketch(0, WIDTH, xlim=(-6, 13), ylim=(-6.5, 2.9))
    sand = Backfill([Layer(6, 18, phi=30, name="dry sand")])
    parts.soil(panel, sand)
    ground_in_front(panel, parts.wall(panel, 6), -6)
    panel.area(parts.box(1.25, 2.75, 0, 0.14), EARTH)  # a sleeper
    for x in (1.55, 2.45):
        panel.area(parts.box(x - 0.07, x + 0.07, 0.14, 0.8), INK)  # a wheel on its rail
    panel.line([(1.55, 0.52), (2.45, 0.52)], INK, THICK)
    stone = [(1.05, 1.9), (1.4, 2.3), (1.7, 2.25), (2.05, 2.55), (2.5, 2.35), (2.95, 1.9)]
    panel.area(stone, MUTED, opacity=0.45, edge=INK)
    panel.area([(1.4, 0.8), (2.6, 0.8), (3.05, 1.9), (0.95, 1.9)], STEEL, edge=INK)
    panel.label((3.1, 1.3), "50 kN on each metre of track", SURCHARGE, "e", bold=True)
    panel.dimension((0, -0.3), (2, -0.3), "2 m", offset=(0, -14))
    panel.dimension((-1.6, 0), (-1.6, -6), "6 m", offset=(-14, 0))
    panel.label((-4.5, -6), "loading yard", MUTED, "n")
    parts.soil_data(panel, sand)
    return scene


def _numbered(points: Array) -> list[tuple[int, Array]]:
    stride = len(points) // (MOST_NUMBERED + 1) + 1
    return list(enumerate(points, 1))[::stride]


def _draw_guides(panel: Panel, drawing: Construction, step: int, marks: Array) -> None:
    """The φ-line and the ψ-line."""
    heel, active = drawing.heel, drawing.wedge.state == "active"
    critical_mark, _ = drawing.tangent
    farthest = np.linalg.norm(np.vstack([marks, critical_mark]) - heel, axis=1).max()
    length = max(1.1 * farthest, -1.2 * heel[1])
    end = heel + length * direction(drawing.phi_line)
    panel.line([heel, end], INK, REGULAR)
    panel.line([heel, panel.shifted(heel, (66, 0))], MUTED, HAIRLINE)
    panel.label(end, "φ-line", side="se" if active else "e")
    panel.angle(heel, 0, drawing.phi_line, "φ′", radius=50)
    sign = drawing.wedge.site.sign
    panel.handle("phi", lambda phi: heel + length * direction(sign * phi))
    if step >= PSI_LINE:
        end = panel.shifted(heel, PSI_LENGTH * direction(drawing.psi_line))
        panel.line([heel, end], INK, REGULAR)
        panel.label(end, "ψ-line", side="e" if active else "s")
        panel.angle(heel, drawing.psi_line, drawing.phi_line, "", radius=32)
        beside_arc = panel.shifted(heel, 42 * direction(drawing.psi_line + 20))
        panel.label(beside_arc, "ψ", size=MEDIUM)


def _draw_trials(panel: Panel, drawing: Construction, step: int, marks: Array, cuts: Array) -> None:
    """The trial planes, their weights on the φ-line, and their parallels."""
    heel, exits = drawing.heel, drawing.exits()
    beyond = np.linalg.norm(cuts - heel, axis=1) > np.linalg.norm(exits - heel, axis=1)
    ends = np.where(beyond[:, None] & (step >= PARALLELS), cuts, exits)
    panel.line(np.stack([np.broadcast_to(heel, ends.shape), ends], axis=1), MUTED, HAIRLINE)
    for key, point in _numbered(exits):
        if point[0] < panel.right:
            panel.label(point, str(key), MUTED, "n", MEDIUM)
    if step >= WEIGHTS:
        panel.dot(marks, INK, SPECK)
        side = "se" if drawing.wedge.state == "active" else "sw"
        for key, point in _numbered(marks):
            if point[0] < panel.right:
                panel.label(point, f"W{wedge_parts.subscript(key)}", INK, side, SMALL)
    if step >= PARALLELS:
        panel.line(np.stack([marks, cuts], axis=1), EARTH, THIN)
        panel.dot(cuts, EARTH, SPECK)


def _culmann_line(drawing: Construction) -> Array:
    wedge = drawing.wedge
    planes = np.append(drawing.angles, wedge.plane_angle)
    if wedge.state == "active":
        flattest = max(
            planes.min() - 3 if drawing.angles.size else 0, drawing.phi_line + CLEAR_OF_PHI_LINE
        )
        start, stop = min(flattest, wedge.plane_angle), 180.0
    else:
        spare = 1 if drawing.angles.size else 6
        start, stop = planes.min() - spare, planes.max() + spare
    return drawing.line(start, stop)


def _draw_curve(panel: Panel, drawing: Construction) -> None:
    """The Culmann line, named at the end that is clear of the trials."""
    curve = _culmann_line(drawing)
    panel.line(curve, INK, THICK)
    if drawing.wedge.state == "active":
        panel.label(curve[curve[:, 0].argmax()], "Culmann line", INK, "e", MEDIUM)
    else:
        panel.label(curve[curve[:, 1].argmax()], "Culmann line", INK, "ne", MEDIUM)


def _draw_jumps(panel: Panel, drawing: Construction) -> None:
    """The plane through each line load, along which the Culmann line jumps."""
    site, heel = drawing.wedge.site, drawing.heel
    for load in site.loads:
        foot = np.array([load.distance, float(site.ground.level(load.distance))])
        angle = float(atan2d(foot[1] - heel[1], foot[0] - heel[0]))
        sides = np.array([angle + BESIDE_A_JUMP, angle - BESIDE_A_JUMP])
        on_curve = drawing.phi_line + CLEAR_OF_PHI_LINE < angle < drawing.psi_line + LOCKED_FROM
        if isinstance(load, LineLoad) and load.distance and on_curve:
            _, jump = drawing.points(sides)
            panel.line([heel, foot], SURCHARGE, THIN, DASHED)
            panel.line(jump, SURCHARGE, BAND)
            panel.label(jump.mean(axis=0), "jump", SURCHARGE, "nw", bold=True)


def _draw_answer(panel: Panel, drawing: Construction, step: int) -> None:
    """The tangent, and the parallel at the point where it touches."""
    state, (mark, touch) = drawing.wedge.state, drawing.tangent
    ruler = np.outer((-0.5, 0.5), RULER_LENGTH * direction(drawing.phi_line))
    panel.line(panel.shifted(touch, ruler), INK, THIN, DASHED)
    panel.dot(touch, STATE[state], hollow=True)
    if step >= MEASURE:
        panel.arrow(mark, touch, STATE[state], HEAVY)
        callout = panel.shifted(mark, CALLOUT_LENGTH * direction(drawing.psi_line))
        panel.line([mark, callout], STATE[state], HAIRLINE, DASHED)
        text = f"{THRUST[state]} = {fixed(drawing.thrust, 1)} kN/m"
        panel.label(callout, text, STATE[state], "se" if state == "active" else "s", bold=True)


def _draw_failure_plane(panel: Panel, drawing: Construction) -> None:
    wedge, heel = drawing.wedge, drawing.heel
    ground, colour = wedge.site.ground, STATE[wedge.state]
    length = ground.distance_along(heel[0], heel[1], wedge.plane_angle)
    far = heel + length * direction(wedge.plane_angle)
    outline = np.vstack([heel, ground.outline(far[0]), heel])
    panel.area(wedge_parts.in_view(panel, outline), colour, opacity=0.16)
    panel.line(wedge_parts.in_view(panel, np.array([heel, far])), colour, THICK)
    _, touch = drawing.tangent
    if np.linalg.norm(touch - heel) > length:  # the tangent lies above the ground
        panel.line([far, touch], colour, THIN, DASHED)


def _draw(panel: Panel, drawing: Construction, step: int) -> None:
    """The construction as far as `step`."""
    wedge, (marks, cuts) = drawing.wedge, drawing.points(drawing.angles)
    wedge_parts.draw_site(panel, wedge)
    if step >= FAILURE:
        _draw_failure_plane(panel, drawing)
    if step >= TANGENT:
        _draw_answer(panel, drawing, step)
    if step >= PHI_LINE:
        _draw_guides(panel, drawing, step, marks)
    if step >= PLANES and drawing.angles.size:
        _draw_trials(panel, drawing, step, marks, cuts)
    if step >= CURVE:
        _draw_curve(panel, drawing)
        _draw_jumps(panel, drawing)


def _fitting_limits(drawing: Construction) -> tuple[Limits, Limits]:
    """Limits that hold the wall, every trial and the whole construction."""
    wedge, height = drawing.wedge, drawing.wedge.site.backfill.height
    trials = [*drawing.points(drawing.angles), drawing.exits(), wedge.critical.outline]
    phi_end = drawing.heel + 1.2 * height * direction(drawing.phi_line)
    points = np.vstack([*trials, drawing.tangent, phi_end])
    points = points[points[:, 0] < wedge_parts.WIDEST * height]
    xlim, (bottom, top) = wedge_parts.site_limits(wedge, 1.1 * points[:, 0].max() + 0.1 * height)
    lowest = min(bottom - 0.15 * height, points[:, 1].min() - 0.25 * height)
    return xlim, (lowest, max(top, points[:, 1].max() + 0.1 * height))


def _instruction(drawing: Construction, step: int) -> str:
    return STEPS[step - 1].format(
        phi=abs(drawing.phi_line),
        side="above" if drawing.wedge.state == "active" else "below",
        psi=drawing.psi,
        scale=drawing.scale,
        length=fixed(drawing.thrust / drawing.scale),
        thrust=fixed(drawing.thrust, 1),
        angle=fixed(drawing.wedge.plane_angle, 1),
    )


def one_step(drawing: Construction, step: float, limits: tuple[Limits, Limits]) -> Scene:
    """The drawing up to one of its steps, beside that step's instruction."""
    step = int(np.clip(step, 1, len(STEPS)))
    instruction = _instruction(drawing, step)
    scene = Scene(f"Step {step}: {instruction}", height=420)
    _draw(scene.sketch(0, 720, *limits), drawing, step)
    words = scene.sketch(
        left=725, right=WIDTH, xlim=(0, 1), ylim=(0, 1), title=f"Step {step} of {len(STEPS)}"
    )
    words.note(textwrap.fill(instruction, 19), INK, "nw", LARGE)
    return scene


def construction(drawing: Construction, step: int | None = None) -> Scene:
    """The finished drawing or, given one of its ten steps, the drawing as far as that."""
    expect("drawing", drawing, Construction, "pass the result of culmann.construct(...)")
    if step is not None:
        return one_step(drawing, number("step", step), _fitting_limits(drawing))
    scale = f"1 m stands for {drawing.scale:g} kN/m"
    scene = Scene(f"Culmann's construction, on which {scale}. {drawing.wedge.summary}", height=420)
    panel = scene.sketch(0, WIDTH, *_fitting_limits(drawing))
    _draw(panel, drawing, len(STEPS))
    panel.note(scale, corner="se", size=MEDIUM)
    return scene


def turned_triangle(wedge: Wedge) -> Scene:
    """The critical force triangle upright, and turned until its weight lies along the φ-line."""
    check_wedge(wedge)
    if wedge.state != "active":
        raise InputError("state = 'passive': this picture turns an active wedge's triangle")
    phi, trial = culmann.construct(wedge, [], scale=1).phi_line, wedge.critical
    size, turn = trial.weight, 90 + phi
    scene = Scene(
        f"The force triangle turned through {turn:g}°: "
        "W falls on the φ-line and R on the trial plane.",
        height=300,
    )
    limits = wedge_parts.limits_round(trial.polygon(), 0.1 * size)
    wedge_parts.draw_polygon(
        scene.sketch(0, 360, *limits, "As the forces act"), wedge, trial.forces
    )
    title = f"Turned through 90° + φ′ = {turn:g}°"
    xlim, ylim = (-0.3 * size, 1.7 * size), (-0.08 * size, 1.15 * size)
    panel = scene.sketch(left=360, right=WIDTH, xlim=xlim, ylim=ylim, title=title)
    for angle, name in ((0, "horizontal"), (phi, "φ-line"), (trial.angle, "trial plane")):
        panel.line([(0, 0), 1.2 * size * direction(angle)], MUTED, HAIRLINE, DASHED)
        panel.label(1.2 * size * direction(angle), name, MUTED, "e")
    turned = {name: parts.turned(force, turn) for name, force in trial.forces.items()}
    wedge_parts.draw_polygon(panel, wedge, turned)
    panel.angle((0, 0), 0, phi, "φ′", radius=46)
    panel.angle((0, 0), phi, trial.angle, "α − φ′", radius=80)
    panel.angle(turned["W"], turn + wedge.inclination, turn + 90, "ψ", radius=20)
    return scene


def moving_load(loaded: Wedge, bare: Wedge, influence: tuple[Array, Array, float]) -> Scene:
    """The Culmann line with its jump at a line load, and the thrust as that load moves out."""
    (distances, thrusts, limit), load = influence, loaded.site.loads[0]
    colour, height, ground = STATE["active"], bare.site.backfill.height, bare.site.ground
    scene = Scene(
        f"{loaded.summary} Without the load it is {fixed(bare.thrust, 1)} kN/m.", height=380
    )
    sketch = scene.sketch(
        left=0,
        right=580,
        xlim=(-0.25 * height, 1.95 * height),
        ylim=(-1.25 * height, 0.52 * height),
    )
    drawing, unloaded = (culmann.construct(wedge, [], scale=60) for wedge in (loaded, bare))
    _draw(sketch, drawing, len(STEPS))
    sketch.line(_culmann_line(unloaded), MUTED, THIN, DASHED)
    sketch.line([unloaded.heel, bare.critical.slices[-1].top], MUTED, THIN, DASHED)
    sketch.note("dashed grey: no load", corner="se")
    sketch.handle("distance", lambda x: sketch.shifted((x, float(ground.level(x))), (0, 26)))
    sketch.handle("rise", lambda rise: (ground.x[-1], rise))

    across = ("Distance to the load (m)", 0, ceiling(load.distance, 12))
    up = ("Active thrust (kN/m)", 0, ceiling(1.1 * thrusts.max(), 240))
    chart = scene.chart(left=580, right=WIDTH, x=across, y=up, title="As the load moves out")
    chart.line([(0, bare.thrust), (chart.right, bare.thrust)], MUTED, THIN, DASHED)
    chart.label((0, bare.thrust), "no load", MUTED, "se", MEDIUM)
    here = (load.distance, loaded.thrust)
    so_far = pairs(distances, thrusts)[distances < load.distance]
    chart.line(np.vstack([so_far, here]), colour, THICK)
    chart.dot(here, INK, LARGE_DOT)
    chart.label(here, fixed(loaded.thrust, 1), side="ne", bold=True)
    if load.distance > limit:
        scene.summary += f" Beyond {fixed(limit, 1)} m the load adds nothing."
        chart.line([(limit, 0), (limit, bare.thrust)], SURCHARGE, THIN)
        text = f"no effect\nbeyond {fixed(limit, 1)} m"
        chart.label((limit, bare.thrust / 2), text, SURCHARGE, "w", MEDIUM)
    return scene
