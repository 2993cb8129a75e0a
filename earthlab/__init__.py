"""Lateral earth pressure: the package behind the earthlab course.

Units are m, kN, kPa and kN/m³; thrusts are per metre of wall; angles are in degrees.
"""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from . import terminal, units
from .theory import at_rest, coulomb, point_load, rankine
from .theory.backfill import Backfill, Layer
from .theory.diagram import pressure_diagram
from .theory.factors import DA1_1, DA1_2, Factors
from .theory.loads import LineLoad, RampLoad, StripLoad, TriangularLoad
from .theory.net import net_diagram
from .theory.phases import unit_weights
from .theory.point_load import PointLoad
from .theory.support.checks import InputError, InputWarning
from .theory.support.report import Table
from .theory.wall import Wall

if TYPE_CHECKING:
    from . import explore, figures, practice
    from .theory import (
        anchor,
        braced,
        culmann,
        embedded,
        gravity,
        kotter,
        log_spiral,
        mohr,
        movement,
        published,
        seismic,
        slip_line,
        surcharge,
        wedge,
    )

__version__ = "0.2.0"
__all__ = [
    "DA1_1",
    "DA1_2",
    "Backfill",
    "Factors",
    "InputError",
    "InputWarning",
    "Layer",
    "LineLoad",
    "PointLoad",
    "RampLoad",
    "StripLoad",
    "Table",
    "TriangularLoad",
    "Wall",
    "anchor",
    "at_rest",
    "braced",
    "coulomb",
    "culmann",
    "embedded",
    "explore",
    "figures",
    "gravity",
    "kotter",
    "log_spiral",
    "mohr",
    "movement",
    "net_diagram",
    "point_load",
    "practice",
    "pressure_diagram",
    "published",
    "rankine",
    "seismic",
    "slip_line",
    "surcharge",
    "unit_weights",
    "units",
    "wedge",
]


_SUBPACKAGES = ("explore", "figures", "practice")  # every other module in `__all__` is theory's


def __getattr__(name: str) -> ModuleType:
    """Load the pictures, the widgets and the rest of the theory only when they are asked for."""
    if name not in __all__:
        raise AttributeError(f"module 'earthlab' has no attribute {name!r}")
    if name in _SUBPACKAGES:
        return import_module(f".{name}", __name__)
    return import_module(f".theory.{name}", __name__)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


terminal.spell_out_what_cannot_be_printed()
