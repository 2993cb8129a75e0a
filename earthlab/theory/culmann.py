"""Culmann's construction (1875): each force triangle, turned so that R lies along its plane."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .loads import LineLoad
from .support.angles import direction, tand
from .support.arrays import Array
from .support.checks import InputError, not_negative, numbers, positive
from .support.report import Report, Table
from .support.wedge_search import angles_to_try, worst_wedge
from .wedge import Wedge, check_wedge

MOST_TRIALS = 1_000
PLACES_TRIED = 24  # for a load on layered or cohesive ground, where each place is a whole search
LINE_POINTS = 60
NEARLY_LOCKED = 0.1  # degrees short of the plane that is parallel to the ψ-line
HALVINGS = 12
NO_EFFECT = 1e-6  # a load that adds less than this fraction of the thrust adds nothing


@dataclass(frozen=True, eq=False)
class Construction(Report):
    """The drawing. Points are (x, rise) in m, and a force is drawn `scale` kN/m to the metre."""

    wedge: Wedge
    scale: float
    angles: Array

    @cached_property
    def heel(self) -> Array:
        return self.wedge.depth * np.array([tand(self.wedge.site.batter), -1])

    @property
    def phi_line(self) -> float:
        """The angle to the horizontal of the line along which weights are laid off."""
        return self.wedge.site.sign * self.wedge.site.backfill.layers[0].phi

    @property
    def psi(self) -> float:
        """The angle between the weight and the thrust: ψ = 90° − b − δ, with −δ if passive."""
        return 90 - self.wedge.inclination

    @property
    def psi_line(self) -> float:
        """The angle to the horizontal of the line to which every thrust is drawn parallel."""
        return self.phi_line - self.psi

    def points(self, angles: ArrayLike) -> tuple[Array, Array]:
        """Each wedge's weight marked on the φ-line, and where its parallel cuts its plane."""
        angles = np.atleast_1d(np.asarray(angles, dtype=float))
        if not angles.size:
            return np.empty((0, 2)), np.empty((0, 2))
        weights = np.sum([part.weight for part in self.wedge.wedges.slices(angles[None, :])], 0)
        marks = np.outer(weights / self.scale, direction(self.phi_line))
        across_parallels, planes = direction(self.psi_line + 90), direction(angles)
        along_planes = marks @ across_parallels / (planes @ across_parallels)
        return self.heel + marks, self.heel + planes * along_planes[:, None]

    def line(self, start: float, stop: float) -> Array:
        """The Culmann line between two planes, with both ends of every jump."""
        last_to_slide = self.psi_line + 180 - NEARLY_LOCKED
        planes = angles_to_try(self.wedge.wedges, LINE_POINTS, start, min(stop, last_to_slide))
        return self.points(planes[0])[1]

    def exits(self) -> Array:
        """Where each trial plane comes out of the ground."""
        top = self.wedge.wedges.slices(self.angles[None, :])[-1].top
        return np.column_stack([top.x[0], -top.depth[0]])

    @cached_property
    def tangent(self) -> Array:
        """The two ends of the critical parallel: on the φ-line, and on the Culmann line."""
        return np.vstack(self.points(self.wedge.plane_angle))

    @property
    def thrust(self) -> float:
        """The thrust in kN/m, measured off the drawing."""
        return float(np.linalg.norm(self.tangent[1] - self.tangent[0]) * self.scale)

    def parts(self) -> list[Table]:
        marks, cuts = self.points(self.angles)
        weights = np.linalg.norm(marks - self.heel, axis=1) * self.scale
        thrusts = (marks - cuts) @ direction(self.psi_line) * self.scale
        trials = np.column_stack([self.angles, weights, thrusts]).tolist()
        rows: list[tuple[object, ...]] = [(key, *row) for key, row in enumerate(trials, 1)]
        rows.append(("tangent", self.wedge.plane_angle, self.wedge.critical.weight, self.thrust))
        return [Table(("Trial", "Plane (°)", "W (kN/m)", "P, measured (kN/m)"), rows, places=1)]


def construct(wedge: Wedge, angles: Iterable[float], *, scale: float) -> Construction:
    """Draw the construction for a solved wedge, with trial planes at `angles`."""
    check_wedge(wedge)
    layers = wedge.site.backfill.layers
    if len({layer.phi for layer in layers}) > 1:
        raise InputError(
            "phi differs between the layers, and the drawing has one φ-line: "
            "use the wedge's own thrust"
        )
    if any(layer.cohesion for layer in layers) or any(load.lean for load in wedge.site.loads):
        raise InputError(
            "cohesion or an inclined load adds a side to the force triangle: use wedge.trial(angle)"
        )
    if not wedge.thrust:
        raise InputError("thrust = 0 leaves nothing to construct: the soil stands by itself")
    planes = np.ravel(numbers("angles", angles))
    if len(planes) > MOST_TRIALS:
        raise InputError(f"angles holds {len(planes):,} trials: the limit is {MOST_TRIALS:,}")
    if planes.size:
        low, high = wedge.wedges.angle_range
        inside = ((low < planes) & (planes < high))[0]
        for angle in planes[~inside | np.isinf(wedge.wedges.thrust(planes[None, :])[0])]:
            wedge.trial(angle)  # which says why there is no such wedge
    return Construction(wedge, positive("scale", scale, "kN/m per m"), planes)


def _influence_in_sand(wedge: Wedge, q: float) -> tuple[Array, Array, float]:
    """In one sand a load adds the same to a wedge wherever on it it stands, so one sweep does."""
    angles = angles_to_try(wedge.wedges, 4 * LINE_POINTS, wedge.site.strata[0].phi)[:, ::-1]
    reach = wedge.wedges.slices(angles)[-1].top.x[0]
    site = replace(wedge.site, loads=(*wedge.site.loads, LineLoad(q, 0)))
    loaded = replace(wedge.wedges, site=site).thrust(angles)[0]
    worst = np.maximum.accumulate(loaded[::-1])[::-1]
    return reach, np.maximum(worst, wedge.thrust), float(np.interp(-wedge.thrust, -worst, reach))


def _influence_by_search(wedge: Wedge, q: float) -> tuple[Array, Array, float]:
    """Elsewhere the load also changes the cracks and the slice that carries it: solve afresh."""

    def thrust(distance: float) -> float:
        site = replace(wedge.site, loads=(*wedge.site.loads, LineLoad(q, distance)))
        return max(worst_wedge(site).thrust, wedge.thrust)

    def matters(loaded: float) -> bool:
        return loaded > wedge.thrust + NO_EFFECT * (wedge.thrust + q)

    far = 2 * wedge.site.backfill.height
    for _ in range(HALVINGS):
        if not matters(thrust(far)):
            break
        far *= 2
    distances = np.linspace(0, far, PLACES_TRIED + 1)[1:]
    thrusts = np.array([thrust(distance) for distance in distances])
    near = max(
        (x for x, loaded in zip(distances, thrusts, strict=True) if matters(loaded)), default=0
    )
    far = near + distances[0]
    for _ in range(HALVINGS):
        middle = (near + far) / 2
        near, far = (middle, far) if matters(thrust(middle)) else (near, middle)
    return distances, thrusts, float(far)


def influence(wedge: Wedge, q: float) -> tuple[Array, Array, float]:
    """What one more line load of `q` kN/m does to an active wedge.

    Returns distances, the thrust with the load at each, and the distance beyond which the load
    adds nothing. It can stand on any wedge that reaches it, so the worst of those governs.
    """
    check_wedge(wedge)
    q = not_negative("q", q, "kN/m")
    if wedge.state != "active":
        raise InputError(
            "state = 'passive': a line load only adds to the resistance, so it has no worst place"
        )
    strengths = {(layer.phi, layer.cohesion) for layer in wedge.site.backfill.layers}
    one_sand = strengths == {(wedge.site.backfill.layers[0].phi, 0)}
    if one_sand and not wedge.upper_part_governs:
        return _influence_in_sand(wedge, q)
    return _influence_by_search(wedge, q)
