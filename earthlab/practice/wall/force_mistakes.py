"""How a right diagram is turned into a wrong thrust, or a wrong height."""

from dataclasses import replace

from ...theory.diagram import pressure_diagram
from ...theory.support.checks import InputError, quietly
from .forces import Forces, WrittenBlock


def add_force_mistakes(forces: Forces) -> None:
    if not forces.real:
        return
    _areas(forces)
    _whole_wall(forces)
    if "height" in forces.work.lines:
        _arms(forces)
        _height(forces)
    if any(part.source == "water" for part in forces.real):
        _water(forces)
    if any(part.any_width for part in forces.parts):
        _tension(forces)
    _spread_loads(forces)


def _of(forces: Forces, *kinds: str) -> list[WrittenBlock]:
    """The blocks whose source and shape include all of these."""
    return [part for part in forces.real if set(kinds) <= {part.source, part.shape}]


def _scaled(parts: list[WrittenBlock], factor: str) -> dict[str, str]:
    return {part.force: f"{part.force} * {factor}" for part in parts}


def _totals(forces: Forces, thrust: str | float, height: str | float) -> dict[str, str | float]:
    """A mistake that replaces the results, and leaves the blocks alone."""
    return (
        {"thrust": thrust, "height": height}
        if "height" in forces.work.lines
        else {"thrust": thrust}
    )


def _areas(forces: Forces) -> None:
    work, triangles, rectangles = forces.work, _of(forces, "triangle"), _of(forces, "rectangle")
    work.mistake(
        "no-half", "the ½ in a triangle's area is forgotten.", "thrust", **_scaled(triangles, "2")
    )
    if len(triangles) > 1:
        for part in triangles:
            idea = f"the ½ is forgotten in the {part.source}'s triangle from {part.words}."
            work.mistake(
                "no-half", idea, "thrust", rare=part.source == "soil", **_scaled([part], "2")
            )
    idea = "a rectangle is given a ½, as if it were a triangle."
    work.mistake("half-on-rectangle", idea, "thrust", **_scaled(rectangles, "0.5"))
    idea = "the ½ is used twice."
    work.mistake("half-twice", idea, "thrust", rare=True, **_scaled(triangles, "0.5"))
    idea = "⅓ is used for the ½ in a triangle's area. The third belongs to its arm."
    work.mistake("third-for-half", idea, "thrust", rare=True, **_scaled(triangles, "2 / 3"))
    idea = "the height is doubled, and not squared."
    doubled = {part.force: f"{part.force} * 2 / ({part.length})" for part in triangles}
    work.mistake("height-doubled", idea, "thrust", rare=True, **doubled)
    idea = "a rectangle's pressure is added as if it were a force. Multiply it by its height."
    work.mistake(
        "pressure-for-force",
        idea,
        "thrust",
        rare=True,
        **{part.force: part.width for part in rectangles},
    )
    idea = "the height is not squared. A triangle's area is ½ × pressure × height."
    flat = {part.force: f"{part.force} / ({part.length})" for part in triangles}
    work.mistake("height-not-squared", idea, "thrust", **flat)
    idea = "the height is used once too often."
    cubed = {part.force: f"{part.force} * ({part.length})" for part in triangles}
    work.mistake("height-cubed", idea, "thrust", rare=True, **cubed)
    idea = "a triangle takes the whole pressure at its foot, so the rectangle is counted again."
    whole = {
        part.force: part.area(part.band.bottom.pressure, part.length)
        for part in _of(forces, "soil", "triangle")
        if part.band and part.width != part.band.bottom.pressure
    }
    work.mistake("triangle-too-wide", idea, "method", **whole)
    idea = "each layer is taken as one triangle. The pressure at its top is not zero."
    work.mistake(
        "trapezium-as-triangle",
        idea,
        "method",
        rare=True,
        **whole,
        **_scaled(_of(forces, "soil", "rectangle"), "0"),
    )
    if len(forces.real) > 1:
        for part in _of(forces, "soil"):
            idea = f"the soil's {part.shape} from {part.words} is left out."
            rare = part.shape == "triangle" or part is forces.real[0]
            work.mistake("block-missed", idea, "method", rare=rare, **_scaled([part], "0"))
        idea = "every block is given the wall's whole height. Each has only its own."
        tall = {
            part.force: part.area(part.width, "H")
            for part in _of(forces, "soil")
            if part.band and part.band.number > 1
        }
        work.mistake("block-too-tall", idea, "method", rare=True, **tall)


def _whole_wall(forces: Forces) -> None:
    work, base = forces.work, forces.stresses.bands[-1].bottom
    pressure = f"({base.pressure} + {base.u})" if base.u else base.pressure
    idea = "the pressure at the base is given for the thrust. The thrust is the diagram's area."
    work.mistake("pressure-for-thrust", idea, "thrust", thrust=pressure)
    idea = (
        "the base pressure's triangle is drawn over the whole wall. Sketch the true diagram first."
    )
    lesson = "tension" if forces.diagram.crack_depth else "method"
    work.mistake("one-triangle", idea, lesson, **_totals(forces, f"{pressure} * H / 2", "H / 3"))
    idea = "the pressure at the base is taken to act over the whole wall."
    work.mistake(
        "base-pressure-throughout",
        idea,
        "thrust",
        rare=True,
        **_totals(forces, f"{pressure} * H", "H / 2"),
    )
    top = forces.stresses.bands[0].top.pressure or "0"
    if len(forces.stresses.bands) > 1:
        idea = "one straight line is drawn from the top pressure to the base's. The diagram bends."
        centroid = f"H / 3 * (2 * {top} + {pressure}) / ({top} + {pressure})"
        work.mistake(
            "bend-missed",
            idea,
            "method",
            rare=True,
            **_totals(forces, f"({top} + {pressure}) * H / 2", centroid),
        )
    if forces.resolved:
        idea = "the soil's thrust and the water's are added as if they were parallel."
        work.mistake(
            "not-resolved", idea, "parallel", thrust=" + ".join(part.force for part in forces.real)
        )
        work.mistake(
            "horizontal-for-thrust",
            "the horizontal part is given for the thrust.",
            "parallel",
            thrust="horizontal",
        )


def _arms(forces: Forces) -> None:
    work, triangles = forces.work, _of(forces, "triangle")
    for name, idea, parts, divisor in (
        (
            "triangle-two-thirds",
            "a triangle's force is put two thirds of the way up. It acts a third of the way up.",
            triangles,
            1.5,
        ),
        (
            "triangle-at-middle",
            "a triangle's force is put at its middle. It acts a third of the way up.",
            triangles,
            2,
        ),
        (
            "rectangle-at-third",
            "a rectangle's force is put a third of the way up. It acts at its middle.",
            _of(forces, "rectangle"),
            3,
        ),
    ):
        work.mistake(name, idea, "height", **{part.arm: part.arm_at(divisor) for part in parts})
    idea = "an upper block's arm is measured from its own foot. Every arm is from the wall's base."
    work.mistake(
        "arm-from-own-foot",
        idea,
        "height",
        **{part.arm: f"{part.arm} - ({part.base})" for part in forces.real if part.base},
    )
    if len(forces.real) == 1:
        return
    idea = "the arms have changed places. A rectangle acts at ½, and a triangle at ⅓."
    swapped = {part.arm: part.arm_at(2 if part.shape == "triangle" else 3) for part in forces.real}
    work.mistake("arms-swapped", idea, "height", rare=True, **swapped)
    idea = "the upper blocks' arms are measured down from the top, and the others up from the base."
    mixed = {part.arm: f"H - {part.arm}" for part in forces.real if part.base}
    work.mistake("arms-mixed", idea, "height", rare=True, **mixed)
    idea = "each arm is a share of the whole wall's height. It comes from the block's own."
    work.mistake(
        "arms-from-h",
        idea,
        "height",
        rare=True,
        **{part.arm: f"H / {part.divisor}" for part in forces.real},
    )
    idea = "the arms are averaged. Weight each by its force, by taking moments."
    mean = f"({' + '.join(part.arm for part in forces.real)}) / {len(forces.real)}"
    work.mistake("arms-averaged", idea, "height", height=mean)
    work.mistake(
        "moment-for-height",
        "the moment is not divided by the thrust.",
        "height",
        rare=True,
        height="moment",
    )
    idea = "the thrust is divided by the moment. It is the other way up."
    work.mistake("height-inverted", idea, "height", rare=True, height="1 / height")


def _height(forces: Forces) -> None:
    work = forces.work
    idea = "the height is measured from the top. It is asked for from the base."
    work.mistake("from-top", idea, "height", height="H - height")
    if len(forces.real) > 1:
        work.mistake(
            "from-top",
            idea,
            "height",
            rare=True,
            **{part.arm: f"H - {part.arm}" for part in forces.real},
        )
    idea = "H/3 is assumed. That holds only when the diagram is one triangle over the whole wall."
    work.mistake("h-over-3", idea, "height", height="H / 3")
    if len(forces.real) > 1 or forces.diagram.crack_depth:
        idea = "H/2 is assumed. That holds only for a uniform pressure."
        work.mistake("h-over-2", idea, "height", height="H / 2")
        idea = "2H/3 is assumed. That is the depth of a single triangle's thrust."
        work.mistake("two-thirds-h", idea, "height", rare=True, height="2 * H / 3")


def _water(forces: Forces) -> None:
    work, water = forces.work, _of(forces, "water")
    idea = "the water pressure is left out. The wall carries the water as well as the soil."
    work.mistake("no-water", idea, "water", **_scaled(water, "0"))
    idea = "the water pressure is multiplied by K. Water pushes equally in all directions."
    work.mistake(
        "k-on-water",
        idea,
        "water",
        **{part.force: f"{part.force} * {part.band.k}" for part in water if part.band},
    )
    idea = "γsat is used below the water table, with no water pressure. Keep soil and water apart."
    lumped = {part.force: f"{part.force} * {part.band.k}" for part in water if part.band}
    work.mistake("water-lumped", idea, "water", **lumped)
    idea = "the pore pressure at the base is added as if it were a force. Take its triangle's area."
    work.mistake(
        "pressure-for-force", idea, "water", rare=True, **{part.force: part.width for part in water}
    )
    idea = "the water is counted twice."
    work.mistake("water-twice", idea, "water", rare=True, **_scaled(water, "2"))
    work.mistake(
        "water-subtracted",
        "the water's thrust is subtracted.",
        "water",
        rare=True,
        **_scaled(water, "-1"),
    )
    work.mistake(
        "water-only",
        "only the water's thrust is counted.",
        "water",
        rare=True,
        **_scaled(_of(forces, "soil"), "0"),
    )
    if "moment" in work.lines:
        idea = "the water's moment is left out."
        missed = " - ".join(f"{part.force} * {part.arm}" for part in water)
        work.mistake("no-water-moment", idea, "height", rare=True, moment=f"moment - {missed}")
    backfill = forces.diagram.backfill
    if len(water) > 1 or not 0 < backfill.water_table < backfill.height:
        return
    (part,) = water
    idea = "the water is taken over the wall's full height. It starts at the water table."
    work.mistake(
        "water-full-height", idea, "water", **{part.force: "gamma_w * H^2 / 2", part.arm: "H / 3"}
    )
    work.mistake(
        "water-full-height",
        idea,
        "water",
        rare=True,
        **{part.force: part.area(part.width, "H"), part.arm: "H / 3"},
    )
    _as_if(forces, "water-full-height", idea, "water", water_depth=0)
    idea = "the water's force is put at H/3. It acts a third of the way up the water's own depth."
    work.mistake("water-arm", idea, "height", **{part.arm: "H / 3"})
    idea = "the water table's depth is taken as its height above the base."
    _as_if(
        forces, "water-from-base", idea, "water", water_depth=backfill.height - backfill.water_table
    )
    table = backfill.water_table
    idea = "the water table's depth is used as the depth of water on the wall."
    work.mistake(
        "water-table-for-head",
        idea,
        "water",
        rare=True,
        **{part.force: f"gamma_w * {table}^2 / 2", part.arm: f"{table} / 3"},
    )


def _as_if(
    forces: Forces,
    name: str,
    idea: str,
    lesson: str,
    tension: str = "",
    water_depth: float | None = None,
) -> None:
    """The mistake of solving a different problem rightly."""
    diagram = forces.diagram
    backfill, tension = diagram.backfill, tension or diagram.tension
    try:
        with quietly():
            if water_depth is not None:
                backfill = replace(backfill, water_depth=water_depth)
            other = pressure_diagram(
                backfill,
                diagram.state,
                tension=tension,
                theory=diagram.theory,
                delta=forces.work["delta"],
            )
    except InputError:  # such as a light fill that would float under the higher water
        return
    forces.work.mistake(name, idea, lesson, **_totals(forces, other.thrust, other.thrust_height))


def _tension(forces: Forces) -> None:
    work = forces.work
    kept: dict[str, str] = {}
    for part in forces.parts:
        if part.any_width and part.band:
            upper, lower = part.band.top.pressure, part.band.bottom.pressure
            width = upper if part.shape == "rectangle" else f"{lower} - {upper}"
            kept |= {
                part.force: part.area(width, part.band.h),
                part.arm: part.arm_at(part.divisor, part.band.h),
            }
    idea = "the tension is counted. Soil cracks; it does not pull on the wall."
    work.mistake("tension-kept", idea, "tension", **kept)
    work.mistake("tension-kept", idea, "tension", rare=True, thrust="abs(thrust)", **kept)
    if not forces.diagram.crack_depth or forces.diagram.tension != "crack":
        return
    idea = "the crack is filled with water. Here it is dry."
    _as_if(forces, "crack-flooded", idea, "cracks", tension="water")
    idea = "the design diagram is used. Here the tension is simply left out."
    _as_if(forces, "design-diagram", idea, "cracks", tension="design")
    for part in _of(forces, "soil", "triangle"):
        if part.band and part.band.crack == "crack_depth":
            _cracked_triangle(forces, part, part.band.top.pressure)


def _cracked_triangle(forces: Forces, part: WrittenBlock, pull: str) -> None:
    work = forces.work
    idea = "the triangle is given the crack's depth. It spans the wall below the crack."
    work.mistake(
        "triangle-over-crack",
        idea,
        "tension",
        rare=True,
        **{part.force: part.area(part.width, "crack_depth"), part.arm: "crack_depth / 3"},
    )
    idea = "the triangle below the crack is given the wall's whole height in its area."
    work.mistake(
        "one-triangle", idea, "tension", rare=True, **{part.force: part.area(part.width, "H")}
    )
    idea = "the tension's triangle is given for the thrust."
    work.mistake(
        "tension-for-thrust", idea, "tension", rare=True, thrust=f"-{pull} * crack_depth / 2"
    )
    idea = "the crack's depth is taken off twice."
    work.mistake(
        "crack-twice",
        idea,
        "tension",
        rare=True,
        **{
            part.force: part.area(part.width, "H - 2 * crack_depth"),
            part.arm: "(H - 2 * crack_depth) / 3",
        },
    )
    idea = "the tension's triangle is added as if it pushed."
    work.mistake(
        "tension-added", idea, "tension", rare=True, thrust=f"thrust - {pull} * crack_depth / 2"
    )
    idea = "the crack's depth is added to the arm. The arm runs up from the base."
    work.mistake(
        "crack-in-arm", idea, "height", rare=True, **{part.arm: f"{part.arm} + crack_depth"}
    )
    if part.band and len(forces.stresses.bands) == 1:
        band, left = part.band, "(H - crack_depth)"
        idea = "the cohesion is taken off again below the crack. The crack has already used it."
        twice = f"{part.force} - {band.cohesion} * {left}"
        work.mistake("cohesion-twice", idea, "tension", rare=True, **{part.force: twice})
        idea = "the cohesion is left out of the pressure at the base, though not of the crack."
        work.mistake(
            "no-cohesion-at-base",
            idea,
            "cohesion",
            rare=True,
            **{band.bottom.pressure: f"{band.k} * {band.bottom.effective}"},
        )
    idea = "the crack's foot is measured from the base. Its depth is from the ground."
    work.mistake("crack-from-base", idea, "tension", rare=True, crack_depth="H - crack_depth")


def _spread_loads(forces: Forces) -> None:
    """A surcharge and a passive cohesion each add a rectangle, which students work out apart."""
    work, bands = forces.work, forces.stresses.bands
    rectangles = _of(forces, "soil", "rectangle")
    if not rectangles or len({band.tag for band in bands}) > 1 or forces.resolved:
        return
    spread = {"surcharge": f"{bands[0].k} * q"} if forces.diagram.backfill.surcharge else {}
    if bands[0].cohesion and forces.diagram.state == "passive":
        spread["cohesion"] = bands[0].cohesion
    for what, pressure in spread.items():
        idea = f"the {what}'s pressure is added to the thrust without being multiplied by H."
        short = {
            "thrust": f"thrust - {pressure} * (H - 1)",
            "moment": f"moment - {pressure} * (H - 1) * H / 2",
        }
        work.mistake(f"{what}-not-times-h", idea, what, **short)
        idea = f"the {what}'s rectangle is given a ½."
        half = {
            "thrust": f"thrust - {pressure} * H / 2",
            "moment": f"moment - {pressure} * H^2 / 4",
        }
        work.mistake("half-on-rectangle", idea, what, rare=True, **half)
        idea = f"the {what}'s force is put at H/3. A rectangle acts at its middle."
        work.mistake(
            "rectangle-at-third", idea, "height", rare=True, moment=f"moment - {pressure} * H^2 / 6"
        )
    if "surcharge" in spread:
        _surcharge_apart(forces, spread["surcharge"])
    if "cohesion" in spread:
        idea = "the cohesion is taken as a triangle. It adds the same 2c√K at every depth."
        term = spread["cohesion"]
        work.mistake(
            "cohesion-triangle",
            idea,
            "cohesion",
            thrust=f"thrust - {term} * H / 2",
            moment=f"moment - {term} * H^2 / 3",
        )


def _surcharge_apart(forces: Forces, pressure: str) -> None:
    work, (band, *others) = forces.work, forces.stresses.bands
    idea = "only the surcharge's thrust is counted."
    work.mistake(
        "surcharge-only",
        idea,
        "surcharge",
        rare=True,
        **_totals(forces, f"{pressure} * H", "H / 2"),
    )
    if others or band.cohesion:
        return
    idea = "the surcharge is taken as extra soil, and the wall as that much taller. It is not."
    taller = f"(H + q / {band.gamma})"
    whole = f"1/2 * {band.k} * {band.gamma} * {taller}^2"
    for height in (f"{taller} / 3", "H / 3"):
        work.mistake(
            "surcharge-as-wall",
            idea,
            "surcharge",
            rare=height == "H / 3",
            **_totals(forces, whole, height),
        )
