"""Any kind of member."""

from rcdoc.model.beam import Beam
from rcdoc.model.section import Section
from rcdoc.model.slab import Slab

Member = Section | Beam | Slab
