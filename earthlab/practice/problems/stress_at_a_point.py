"""Closing questions on choosing a state, Mohr's circle, soil at rest and a battered wall."""

from ...theory import mohr, movement, rankine
from ...theory.backfill import Backfill, Layer
from ..bank import question
from ..calculation import Calculation
from ..problem import Problem
from ..wall import wall_problem

CIRCLE = "02_mohr_circle_and_rankine#The stresses on every plane make a circle"
BATTER = "05_sloping_ground#A battered wall carries the soil above it"
SAFE_SIDE = "01_wall_movement#Three walls, three thrusts"


@question("movement-4")
def wall_that_hardly_moves() -> Problem:
    away, _ = movement.limits("loose sand")
    work = Calculation(H=6, gamma=17, K_a=0.32, K_0=0.48, K_p=3.12, tilt=-away)
    work.symbols["tilt"] = r"(\Delta/H)"
    hint = "How far must it move to become active? Use the table:"
    work.step("needed", "Movement needed", "mm", "tilt * 1000 * H", symbol=r"\Delta", hint=hint)
    hint = "It cannot move so far, and this pressure is a load, so err high:"
    work.step("k", "Coefficient", "", "K_0", symbol="K", hint=hint)
    work.step("thrust", "Thrust", "kN/m", "1/2 * k * gamma * H^2", symbol="P")
    idea = "Ka is used. The wall cannot move far enough to reach it."
    work.mistake("wrong-state", idea, SAFE_SIDE, k="K_a")
    idea = "Kp is used. Nothing pushes this wall into the sand."
    work.mistake("wrong-state", idea, "states", k="K_p")
    work.mistake("no-half", "the ½ is forgotten.", SAFE_SIDE, thrust="2 * thrust")
    work.mistake("no-square", "H is not squared.", SAFE_SIDE, thrust="thrust / H")
    return Problem(
        "A stiff wall on rock, 6 m high, holds dry, loose sand (γ = 17 kN/m³, Kₐ = 0.32, "
        "K₀ = 0.48, Kₚ = 3.12). Its top can move outward by 1 mm at most. How far would it have to "
        "move to reach the active state, and what thrust should it be designed for?",
        work,
        {"needed": -away * 1000 * work["H"], "thrust": rankine.thrust(0.48, 17, 6)},
    )


@question("rankine-4")
def stresses_on_a_plane() -> Problem:
    """σ′ = s + R·cos 2θ and τ = R·sin 2θ, from Mohr's circle (chapter 2)."""
    work = Calculation(vertical=150, horizontal=60, theta=25)
    work.symbols |= {"vertical": r"\sigma'_v", "horizontal": r"\sigma'_h"}
    work.step("s", "Centre of the circle", "kPa", "(vertical + horizontal) / 2")
    work.step("R", "Radius", "kPa", "(vertical - horizontal) / 2")
    work.step("normal", "Normal stress", "kPa", "s + R * cos(2 * theta)", symbol=r"\sigma'")
    work.step("shear", "Shear stress", "kPa", "R * sin(2 * theta)", symbol=r"\tau")
    work.mistake("angle-not-doubled", "the angle is not doubled.", CIRCLE, theta="theta / 2")
    idea = "the angle is taken from the vertical, or the two stresses are swapped."
    work.mistake("other-axis", idea, CIRCLE, theta="90 - theta")
    work.mistake("diameter", "the diameter is used as the radius.", CIRCLE, R="2 * R")
    idea = "the sine and cosine are swapped."
    work.mistake("sin-for-cos", idea, CIRCLE, theta="45 - theta")
    idea = "clockwise shear is counted as positive. Here anticlockwise is."
    work.mistake("sign", idea, CIRCLE, shear="-shear")
    normal, shear = mohr.on_plane(150, 60, 25)
    return Problem(
        "Under level ground, an element of sand carries σ′ᵥ = 150 kPa and σ′ₕ = 60 kPa. Find the "
        "effective normal stress and the shear stress on a plane at 25° anticlockwise from the "
        "horizontal.",
        work,
        {"normal": float(normal), "shear": float(shear)},
    )


@question("rest-4")
def wet_basement() -> Problem:
    sand = Layer(4, 18, gamma_sat=20, phi=38, ocr=2.5, name="sand")
    return wall_problem(Backfill([sand], water_depth=1.5), "at_rest", ["thrust"])


def _battered_wall_working() -> Calculation:
    """Rankine's thrust on a vertical plane through the heel, plus the soil between (chapter 5)."""
    work = Calculation(H=6, gamma=19, phi=34, i=18, b=12)
    work.aside("root", "sqrt(cos(i)^2 - cos(phi)^2)")
    work.step("k", "Coefficient", "", "cos(i) * (cos(i) - root) / (cos(i) + root)", symbol="K_a")
    work.step("tall", "Height of the vertical plane", "m", "H * (1 + tan(b) * tan(i))", symbol="H'")
    work.step("push", "Thrust on that plane", "kN/m", "1/2 * k * gamma * tall^2", symbol="P'")
    work.step("W", "Weight of the triangle", "kN/m", "1/2 * gamma * tall * H * tan(b)")
    work.step("across", "Horizontal part", "kN/m", "push * cos(i)", symbol="P_h")
    work.step("down", "Vertical part", "kN/m", "push * sin(i) + W", symbol="P_v")
    work.step("thrust", "Thrust", "kN/m", "sqrt(across^2 + down^2)", symbol="P")
    work.step("angle", "Least wall friction", "°", "atan(down / across) - b", symbol=r"\beta")
    return work


@question("slope-3")
def battered_by_rankine() -> Problem:
    work = _battered_wall_working()
    idea = "K is that of level ground."
    work.mistake("slope-ignored", idea, "slope", k="tan(45 - phi/2)^2")
    work.mistake("no-cos-i", "the leading cos i is left out of K.", "slope", k="k / cos(i)")
    idea = "the vertical plane is taken to be only as tall as the wall."
    work.mistake("short-plane", idea, BATTER, tall="H")
    work.mistake("no-weight", "the soil that rests on the wall is left out.", BATTER, W=0)
    idea = "the thrust on the vertical plane is taken as horizontal."
    work.mistake("level-thrust", idea, "parallel", across="push", down="W")
    idea = "the two forces are added as numbers, and not as vectors."
    work.mistake("plain-sum", idea, BATTER, thrust="push + W")
    idea = "the angle is measured from the horizontal, and not from the face's normal."
    work.mistake("other-axis", idea, BATTER, angle="angle + b")
    return Problem(
        "A gravity wall 6 m high has a batter of 12°, so that soil rests on its back. It holds dry "
        "sand (γ = 19 kN/m³, φ′ = 34°) that rises at 18°. Find Rankine's active thrust on the back "
        "face, and the least wall friction angle for which that answer holds.",
        work,
        {
            "thrust": rankine.thrust(rankine.ka(34, slope=18, batter=12), 19, 6),
            "angle": rankine.obliquity(34, "active", slope=18, batter=12),
        },
    )
