"""Pictures of the theory's results. Each function returns a `Scene`, to show or to save."""

from ..canvas import Scene
from . import (
    anchor,
    at_rest,
    backfill,
    braced,
    cohesion,
    coulomb,
    culmann,
    diagram,
    elements,
    embedded,
    excavation,
    gravity,
    half_space,
    heave,
    kotter,
    log_spiral,
    mohr,
    movement,
    pile_working,
    rankine,
    seepage,
    seismic,
    sheet_piles,
    sites,
    slip_line,
    slope,
    structures,
    surcharge,
    wall_checks,
    wedge,
)
from .anchor import *
from .at_rest import *
from .backfill import *
from .braced import *
from .cohesion import *
from .coulomb import *
from .culmann import *
from .diagram import *
from .elements import *
from .embedded import *
from .excavation import *
from .gravity import *
from .half_space import *
from .heave import *
from .kotter import *
from .log_spiral import *
from .mohr import *
from .movement import *
from .pile_working import *
from .rankine import *
from .seepage import *
from .seismic import *
from .sheet_piles import *
from .sites import *
from .slip_line import *
from .slope import *
from .structures import *
from .surcharge import *
from .wall_checks import *
from .wedge import *

__all__ = ["Scene"]
__all__ += anchor.__all__
__all__ += at_rest.__all__
__all__ += backfill.__all__
__all__ += braced.__all__
__all__ += cohesion.__all__
__all__ += coulomb.__all__
__all__ += culmann.__all__
__all__ += diagram.__all__
__all__ += elements.__all__
__all__ += embedded.__all__
__all__ += excavation.__all__
__all__ += gravity.__all__
__all__ += half_space.__all__
__all__ += heave.__all__
__all__ += kotter.__all__
__all__ += log_spiral.__all__
__all__ += mohr.__all__
__all__ += movement.__all__
__all__ += pile_working.__all__
__all__ += rankine.__all__
__all__ += seepage.__all__
__all__ += seismic.__all__
__all__ += sheet_piles.__all__
__all__ += sites.__all__
__all__ += slip_line.__all__
__all__ += slope.__all__
__all__ += structures.__all__
__all__ += surcharge.__all__
__all__ += wall_checks.__all__
__all__ += wedge.__all__
