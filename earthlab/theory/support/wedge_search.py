"""The search for the wedge that is worst for the wall.

Three things are free: the plane's angle, how far down the wall it starts, and how deep its cracks
are. The thrust jumps wherever a wedge reaches a load, so a search that follows a gradient would
stop short. This one sweeps each range, and then closes in on the highest few peaks together.
"""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..backfill import TOUCHING
from .arrays import Array
from .slices import Wedges, fan
from .wedge_site import WedgeSite

HAIR = 1e-7  # degrees: how closely a jump is approached from each side
TIE = 1e-9  # thrusts that differ by less than this fraction are equal, and the plainer wedge wins
# One plane suits layers whose φ′ differ by up to 20°. Sand on clay needs a surface that bends, and
# the bend comes in by degrees so that the thrust makes no jump.
BENDS_BETWEEN = (20, 25)
CORNERS_TRIED = 40  # the search closes in on any gentler corner of the ground by itself
FAN_ZOOM = np.array([0, -0.5, 0.5, -1, 1])
FAN_ROUNDS, FAN_PEAKS = 8, 3
DEPTHS_TRIED = np.array([*np.linspace(1, 0.1, 10), 0.05, 0.025, 0.01])  # of the wall's height
CRACKS_TRIED_PER_LAYER, MOST_CRACKS_TRIED = 6, 18


class Effort(NamedTuple):
    """How hard to look for a fan's worst angle."""

    planes: int
    peaks: int
    zoom: int  # how many times finer the planes are in each of two rounds


THOROUGH, QUICK = Effort(240, 4, 64), Effort(40, 2, 16)


class Worst(NamedTuple):
    """The governing fan, and its worst plane. The thrust is infinite if no wedge can slide."""

    wedges: Wedges
    angle: float
    thrust: float


def angles_to_try(wedges: Wedges, count: int, start: float = -90, stop: float = 180) -> Array:
    """For each fan, evenly spread planes and both sides of every jump, in order."""
    flattest, steepest = wedges.angle_range
    low, high = np.maximum(flattest, start) + HAIR, np.minimum(steepest, stop) - HAIR
    even, site = low + (high - low) * np.linspace(0, 1, count), wedges.site
    if len(site.ground.x) == 1 and not site.loads:
        return np.minimum(even, high)
    kinks = wedges.kinks(site.ground.sharpest_corners(CORNERS_TRIED))
    return np.sort(np.clip(np.hstack([even, kinks - HAIR, kinks + HAIR]), low, high))


def _worst_angles(wedges: Wedges, effort: Effort) -> tuple[Array, Array]:
    """Each fan's worst plane, and its demand: the thrust if active, or minus it if passive."""
    sign, angles = wedges.site.sign, angles_to_try(wedges, effort.planes)
    low, high, rows = angles[:, :1], angles[:, -1:], np.arange(len(angles))[:, None]
    demand = sign * wedges.thrust(angles)
    is_peak = np.full(demand.shape, True)
    is_peak[:, 1:] &= demand[:, 1:] > demand[:, :-1]
    is_peak[:, :-1] &= demand[:, :-1] >= demand[:, 1:]
    peaks = min(effort.peaks, (is_peak & np.isfinite(demand)).sum(axis=1).max(initial=1))
    highest = np.argsort(np.where(is_peak, -demand, np.inf))[:, :peaks]
    offsets = np.arange(-effort.zoom, effort.zoom + 1) / effort.zoom
    best, reach = angles[rows, highest], (high - low) / (effort.planes - 1)
    for _ in range(2):
        around = best[:, :, None] + (reach * offsets)[:, None, :]
        angles = np.clip(around.reshape(len(rows), -1), low, high)
        demand = sign * wedges.thrust(angles)
        peak = demand.reshape(around.shape).argmax(axis=2)
        best = angles.reshape(around.shape)[rows, np.arange(peaks), peak]
        reach = reach / effort.zoom
    return angles[rows[:, 0], demand.argmax(axis=1)], demand.max(axis=1)


def _changes_of_strength(site: WedgeSite) -> list[float]:
    """The heel, and then each depth above it at which one soil gives way to another."""
    changes = [
        upper.bottom
        for upper, lower in pairwise(site.strata)
        if (upper.phi, upper.c) != (lower.phi, lower.c)
    ]
    return [site.backfill.height, *reversed(changes)]


def _needs_wide_search(site: WedgeSite) -> bool:
    """Whether the worst wedge may start within a layer, or have other cracks than Rankine's."""
    uneven = site.batter or site.ground.slope or site.ground.rise.any()
    if any(stratum.c for stratum in site.strata):
        return bool(site.loads or uneven)
    layered = len(_changes_of_strength(site)) > 1
    return any(layered or load.lean for load in site.loads)


def _crack_loads_to_try(site: WedgeSite) -> Array:
    """Uniform loads that take each tension zone from wide open to shut."""
    least = site.backfill.surcharge
    if not site.can_crack:
        return np.array([least])
    ends = np.maximum([s.closing_loads[[-1, 0]] for s in site.strata if s.c], least)
    spread = np.unique(np.linspace(ends[:, 0], ends[:, 1], CRACKS_TRIED_PER_LAYER))
    stride = -(-len(spread) // MOST_CRACKS_TRIED)
    on_ground = np.unique(site.pressure_at(site.load_edges + TOUCHING))[:MOST_CRACKS_TRIED]
    loads = np.concatenate([[least, site.closing_load], spread[::stride], on_ground])
    return np.unique(np.minimum(loads, site.closing_load))


def _demands(site: WedgeSite, depth: Array, crack_load: Array) -> Array:
    """A quick estimate of the worst thrust of each fan in a grid."""
    depth, crack_load = np.broadcast_arrays(depth, crack_load)
    wedges = Wedges(site, depth.reshape(-1, 1), crack_load.reshape(-1, 1))
    return _worst_angles(wedges, QUICK)[1].reshape(depth.shape)


def _widest_gaps(values: Array) -> Array:
    """For each of some sorted values, the distance to its farther neighbour."""
    gaps = np.abs(np.diff(values, prepend=values[0], append=values[-1]))
    return np.maximum(gaps[:-1], gaps[1:])


def _promising_fans(site: WedgeSite) -> list[tuple[float, float]]:
    """Sweep depths and cracks together, and close in on the best few pairs."""
    height, least = site.backfill.height, site.backfill.surcharge
    depths = np.unique([*(height * DEPTHS_TRIED), *_changes_of_strength(site)])[::-1]
    loads = _crack_loads_to_try(site)
    demand = _demands(site, depths[:, None], loads)
    # One start for each depth, so that a single broad peak does not take them all.
    by_depth = demand.max(axis=1)
    padded = np.pad(by_depth, 1, constant_values=-np.inf)
    is_peak = (by_depth >= padded[:-2]) & (by_depth >= padded[2:])
    rows = np.lexsort((-by_depth, ~is_peak))[:FAN_PEAKS]
    columns = demand[rows].argmax(axis=1)
    depth, load, each = depths[rows], loads[columns], np.arange(len(rows))
    swept = list(zip(depth, load, strict=True))
    depth_reach, load_reach = _widest_gaps(depths)[rows], _widest_gaps(loads)[columns]
    load_zoom = FAN_ZOOM if site.can_crack else np.zeros(1)
    for _ in range(FAN_ROUNDS):
        near_depth = depth[:, None] + np.outer(depth_reach, FAN_ZOOM)
        near_depth = np.clip(near_depth, height * DEPTHS_TRIED[-1] ** 2, height)
        near_load = np.maximum(load[:, None] + np.outer(load_reach, load_zoom), least)
        demand = _demands(site, near_depth[:, :, None], near_load[:, None, :])
        row, column = np.divmod(demand.reshape(len(each), -1).argmax(axis=1), len(load_zoom))
        depth, load = near_depth[each, row], near_load[each, column]
        depth_reach, load_reach = depth_reach / 2, load_reach / 2
    return [*swept, *zip(depth, load, strict=True)]


def worst_of(site: WedgeSite, fans: list[tuple[float, float]]) -> Worst:
    """The worst wedge of some fans, each a depth and a crack load. The earlier wins a tie."""
    depth, crack_load = np.array(fans, dtype=float).T
    wedges = Wedges(site, depth[:, None], crack_load[:, None])
    angles, demands = _worst_angles(wedges, THOROUGH)
    most = demands.max()
    first = int(np.argmax(demands >= most - TIE * abs(most)))
    governing = fan(site, *fans[first]) if len(fans) > 1 else wedges
    return Worst(governing, float(angles[first]), site.sign * float(demands[first]))


def worst_wedge(site: WedgeSite) -> Worst:
    """The worst plane wedge or, in very unlike layers, the worst bent one if that is worse."""
    plane = _worst_surface(replace(site, bend=0) if site.bend else site)
    bend = float(np.interp(site.phi_spread, BENDS_BETWEEN, (0, 1)))
    if not bend:
        return plane
    bent = _worst_surface(replace(site, bend=bend))
    gain = site.sign * (bent.thrust - plane.thrust)
    return bent if np.isinf(plane.thrust) or gain > TIE * abs(plane.thrust) else plane


def _worst_surface(site: WedgeSite) -> Worst:
    """The greatest active thrust on any upper part of the wall, or the least passive on it all."""
    surcharge = site.backfill.surcharge
    if site.sign < 0:
        return worst_of(site, [(site.backfill.height, surcharge)])
    fans = [(depth, surcharge) for depth in _changes_of_strength(site)]
    if _needs_wide_search(site):
        fans += _promising_fans(site)
    return worst_of(site, fans)
