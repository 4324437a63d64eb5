"""Any kind of member."""

from rcdoc.members.beam.model import Beam
from rcdoc.model.column import Column, Tie
from rcdoc.model.footing import Footing
from rcdoc.model.section import Section
from rcdoc.model.slab import Slab

Member = Section | Beam | Slab | Column | Tie | Footing
