"""The balance of trial wedges, many at once.

A slip surface starts on the wall's face and climbs to the ground. Soil cannot pull, so where it
meets a tension zone it goes up through that zone as a crack, which carries no force. The wedge is
cut, parallel to the wall, into one slice for each layer on its base. The slices push on each other
as they push on the wall, so each has its own polygon of forces, and their thrusts add.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..backfill import TOUCHING
from .angles import atan2d, cosd, sind, tand
from .arrays import Array
from .wedge_site import Cracks, Stratum, WedgeSite

Flags = NDArray[np.bool]

LOCKED = 1e-12  # a sine below this is zero: P is parallel to R, or a plane never climbs
OUT_OF_REACH = 1e14  # m: a plane this long never reaches the ground
HALVINGS = 32  # of a right angle, which brings a bent surface within 1e-7° of its mark
LOAD_SAMPLES = (0.25, 0.5, 0.75, 1.0)  # where across a wedge to look for the load on its cracks


class Place(NamedTuple):
    x: Array
    depth: Array

    def moved(self, length: Array, angle: Array | float) -> "Place":
        return Place(self.x + length * cosd(angle), self.depth - length * sind(angle))


class Slice(NamedTuple):
    """One layer's part of each wedge. Lengths are in m and forces in kN/m."""

    stratum: Stratum
    angle: Array  # of its base
    start: Place
    end: Place
    top: Place  # where its far side meets the ground
    base: Array  # the length of slip plane under it
    weight: Array  # soil, and the vertical part of the loads
    push: Array  # horizontal load, toward the wall
    adhesion: Array


class WedgeBalance(NamedTuple):
    """What the wall must supply, in kN/m."""

    slices: list[Slice]  # from the wall outward
    shares: list[Array]  # each slice's thrust, at its own δ to the wall's normal
    water: Array  # the pore water of undrained layers, which total stress counts as the soil's
    normal: Array
    shear: Array
    possible: Flags  # false where there is no wedge, or it cannot slide


@dataclass(frozen=True, eq=False)
class Wedges:
    """Fans of wedges. Each fan is a row, and its planes' angles are the columns.

    A fan starts `depth` m down the wall, and has the cracks that Rankine's diagram has under a
    uniform `crack_load` in kPa.
    """

    site: WedgeSite
    depth: Array
    crack_load: Array

    @cached_property
    def start(self) -> Place:
        return Place(self.depth * tand(self.site.batter), self.depth)

    @cached_property
    def cracks(self) -> Cracks:
        return self.site.cracks(self.crack_load)

    @cached_property
    def climbs(self) -> list[Array]:
        """The height that a plane gains in each layer, from the top layer down."""
        return [
            np.maximum(np.minimum(self.depth, stratum.bottom) - stratum.top - zone, 0)
            for stratum, zone in zip(self.site.strata, self.cracks.buried, strict=True)
        ]

    @cached_property
    def turns(self) -> Array:
        """How much steeper the surface is in each layer than at its start, in degrees."""
        site = self.site
        if not site.bend:
            return np.zeros((len(site.strata), 1, 1))
        phi = np.array([stratum.phi for stratum in site.strata])
        at_start = phi[np.searchsorted(site.backfill.boundaries[1:-1], self.depth)]
        return site.bend * site.sign * (phi[:, None, None] - at_start) / 2

    @cached_property
    def exist(self) -> Flags:
        """Whether each fan starts in soil that presses on the wall, and not in a crack."""
        site, start = self.site, self.start
        cover = start.depth + site.ground.level(np.maximum(start.x, 0))
        exist = np.minimum(cover, start.depth) > self.cracks.surface + TOUCHING
        for stratum, zone in zip(site.strata, self.cracks.buried, strict=True):
            in_crack = (start.depth > stratum.top) & (start.depth <= stratum.top + zone + TOUCHING)
            exist &= ~(in_crack & (zone > 0))
        return exist

    @cached_property
    def angle_range(self) -> tuple[Array, Array]:
        """The flattest and steepest planes that cut off a wedge."""
        ground, start = self.site.ground, self.start
        climb = ground.rise - self.cracks.surface + start.depth
        to_corners = (atan2d(climb, ground.x - start.x) + 90) % 360 - 90
        flattest = np.minimum(to_corners.min(axis=1, keepdims=True), ground.slope)
        return flattest, np.minimum(to_corners[:, :1], 90 + self.site.batter)

    def kinks(self, corners: Array) -> Array:
        """The angles at which the thrust may jump or bend.

        They bring the end of the wedge to a corner of the ground, or the side of a slice to the
        edge of a load.
        """
        site, start, lean = self.site, self.start, tand(self.site.batter)
        x = np.concatenate([corners, site.load_edges])
        skipped = start.depth - np.sum(self.climbs, axis=0)
        climbs = np.multiply.outer(np.array(self.climbs)[..., 0], np.ones(len(x)))
        climbs[0] += site.ground.level(x) - self.cracks.surface
        angles = [self._angle_for(climbs, x - start.x + skipped * lean)]
        from_face = site.load_edges + site.ground.level(site.load_edges) * lean
        for index in range(1, len(site.strata) if site.loads else 0):
            climbs = np.array(self.climbs)
            climbs[:index] = 0
            angles.append(self._angle_for(climbs, from_face - climbs.sum(axis=0) * lean))
        return np.hstack(angles)

    def _angle_for(self, climbs: Array, run: Array) -> Array:
        """The angle at which a surface makes these climbs, one for each layer, in this run."""
        if not self.site.bend:
            return np.asarray(atan2d(climbs.sum(axis=0), run))
        flat, steep = np.zeros(run.shape), np.full(run.shape, 90.0 + self.site.batter)
        for _ in range(HALVINGS):
            middle = (flat + steep) / 2
            gradients = tand(np.maximum(middle + self.turns, LOCKED))
            too_flat = (climbs / gradients).sum(axis=0) > run
            flat, steep = np.where(too_flat, middle, flat), np.where(too_flat, steep, middle)
        return flat

    def _to_ground(self, place: Place, angle: Array | float, below: Array | float = 0) -> Array:
        """How far it is from a place to the level `below` metres under the ground."""
        distance = self.site.ground.distance_along(place.x, below - place.depth, angle)
        return np.minimum(distance, OUT_OF_REACH)

    def _crack_top(self, foot: Place) -> Place:
        """Where the crack at the end of a wedge comes out.

        It is vertical, except at the end of a sliver on a battered wall. There it turns toward
        the wall's own direction, so that the wedge's weight vanishes with its width.
        """
        site, crack = self.site, self.cracks.surface
        if site.batter <= 0 or not site.can_crack:
            return Place(foot.x, -site.ground.level(foot.x))
        width = foot.x - foot.depth * tand(site.batter)
        angle = 90 + atan2d(np.maximum(crack * tand(site.batter) - width, 0), crack)
        return foot.moved(self._to_ground(foot, angle), angle)

    def _bases(self, at_start: Array) -> list[tuple[Array, Place, Place, Array]]:
        """Follow each surface up through the layers: every base's angle, start, end and length."""
        site, crack, up_the_wall = self.site, self.cracks.surface, 90 + self.site.batter
        place, going, bases = self.start, np.full(at_start.shape, True), []
        for index in reversed(range(len(site.strata))):
            angle = at_start + self.turns[index]
            to_ground = self._to_ground(place, angle, crack)
            across_layer = self.climbs[index] / np.maximum(sind(angle), LOCKED) if index else np.inf
            length = np.where(going, np.minimum(across_layer, to_ground), 0)
            going = going & (across_layer < to_ground)
            end = place.moved(length, angle)
            bases.append((angle, place, end, length))
            place = end
            if self.cracks.buried[index].any():
                across_zone = np.maximum(end.depth - site.strata[index].top, 0) / cosd(site.batter)
                to_ground = self._to_ground(end, up_the_wall, crack)
                place = end.moved(going * np.minimum(across_zone, to_ground), up_the_wall)
                going = going & (across_zone < to_ground)
        return bases

    def _integral(self, start: Place, end: Place) -> Array:
        """∫σ′v dx along a straight line. Taken all round a wedge, it is the wedge's weight."""
        return (end.x - start.x) * self.site.overburden.mean(start.depth, end.depth)

    def _adhesion(self, index: int) -> Array:
        """Ca = ca × the length of wall that a layer touches. It never exceeds the cohesion."""
        site, stratum = self.site, self.site.strata[index]
        first_touch = np.maximum(stratum.top + self.cracks.buried[index], self.cracks.surface)
        contact = np.maximum(np.minimum(self.depth, stratum.bottom) - first_touch, 0)
        return min(site.adhesion, stratum.c) * contact / cosd(site.batter)

    def slices(self, angle: Array) -> list[Slice]:
        """Cut the wedges into slices, from the wall outward, and weigh each."""
        site, bases, up_the_wall = self.site, self._bases(angle), 90 + self.site.batter
        foot = bases[-1][2]
        far_top = self._crack_top(foot)
        previous, floor = Place(np.zeros(1), np.zeros(1)), np.zeros(1)
        weight_before = push_before = np.zeros(1)
        slices = []
        for index, base in zip(reversed(range(len(bases))), bases, strict=True):
            slope, start, end, length = base
            if site.batter:  # a vertical face or crack adds nothing to the integral
                floor = floor + self._integral(previous, start)
            floor, previous, top = floor + self._integral(start, end), end, far_top
            if index:
                cut = end.moved(self._to_ground(end, up_the_wall), up_the_wall)
                last = (end.depth == foot.depth) & (end.x == foot.x) | (cut.x > far_top.x)
                top = Place(*np.where(last, far_top, cut))
            down, push = site.loads_within(top.x)
            weight = floor - site.integral_along_ground(top.x) + down
            if site.batter:
                weight = weight + self._integral(end, top)
            forces = weight - weight_before, push - push_before, self._adhesion(index)
            slices.append(Slice(site.strata[index], slope, start, end, top, length, *forces))
            weight_before, push_before = weight, push
        return slices

    def _share(self, part: Slice) -> tuple[Array, Flags]:
        """A slice's thrust, and whether it is locked. Resolve across R, which then drops out:

            P cos(α − φ′ − b − δ) = W sin(α − φ′) + Q cos(α − φ′) − C cos φ′ − Ca sin(α − φ′ − b)

        In the passive state φ′, δ, C and Ca change sign (after Coulomb 1776).
        """
        sign, batter, stratum = self.site.sign, self.site.batter, part.stratum
        tilt = part.angle - sign * stratum.phi
        drive = part.weight * sind(tilt) + part.push * cosd(tilt)
        if stratum.c:
            cohesion = stratum.c * part.base * cosd(stratum.phi)
            drive = drive - sign * (cohesion + part.adhesion * sind(tilt - batter))
        lean = cosd(tilt - batter - sign * stratum.delta)
        free = (lean > LOCKED) & (part.angle < 90 + batter)
        return np.where(free, drive, 0) / np.where(free, lean, 1), ~free & (part.base > 0)

    def _undrained_water(self, slices: list[Slice], angle: Array) -> Array:
        """Buoyant weights assume water all round a wedge. In undrained soil, put it back on the
        wall and take it out of the cracks, which are dry: the result is in total stress.
        """
        site, batter = self.site, self.site.batter
        if not site.has_undrained_water:
            return np.zeros(angle.shape)
        water = site.water_force(0, self.depth, undrained=True) / cosd(batter)
        for below, above in pairwise(slices):
            in_crack = site.water_force(above.start.depth, below.end.depth, undrained=True)
            water = water - in_crack / cosd(batter)
        foot, top = slices[-1].end, slices[-1].top
        lean = atan2d(foot.x - top.x, np.maximum(foot.depth - top.depth, TOUCHING))
        on_crack = site.water_force(top.depth, foot.depth, undrained=True) / cosd(lean)
        for part in slices:  # the crack belongs to the last slice that has a base
            angle = np.where(part.base > 0, part.angle, angle)
        return water - on_crack * cosd(angle - lean) / np.maximum(cosd(angle - batter), LOCKED)

    def _cracks_can_open(self, width: Array) -> Flags:
        """A load that covers a wedge closes its cracks just as a surcharge does."""
        site = self.site
        if not (site.can_crack and site.loads):
            return np.full(width.shape, True)
        cover = site.pressure_at(np.multiply.outer(LOAD_SAMPLES, width)).min(axis=0)
        return self.crack_load >= np.minimum(cover, site.closing_load) - TOUCHING

    def balance(self, angle: Array) -> WedgeBalance:
        """The forces on each wedge."""
        slices = self.slices(angle)
        width = slices[-1].top.x
        water = self._undrained_water(slices, angle)
        possible = self.exist & self._cracks_can_open(width)
        normal, shear, shares = water, np.zeros(angle.shape), []
        for part in slices:
            share, locked = self._share(part)
            shares.append(share)
            normal = normal + share * cosd(part.stratum.delta)
            shear = shear + share * sind(part.stratum.delta)
            dips_back = (part.angle <= 0) & (part.base > 0) & (self.depth > part.stratum.bottom)
            possible = possible & ~locked & ~dips_back & (part.base < OUT_OF_REACH)
        return WedgeBalance(slices, shares, water, normal, shear, possible)

    def thrust(self, angle: Array) -> Array:
        """The wall's force on each wedge: −∞ (active) or +∞ (passive) where it cannot slide."""
        balance = self.balance(angle)
        size = np.copysign(np.hypot(balance.normal, balance.shear), balance.normal)
        return np.where(balance.possible, size, -self.site.sign * np.inf)


def fan(site: WedgeSite, depth: float, crack_load: float) -> Wedges:
    """The wedges that start at one depth, with one set of cracks."""
    return Wedges(site, np.array([[depth]], dtype=float), np.array([[crack_load]], dtype=float))
