"""Any kind of member."""

from rcdoc.members.beam.model import Beam
from rcdoc.members.column.model import Column
from rcdoc.members.footing.model import Footing
from rcdoc.members.slab.model import Slab
from rcdoc.members.tie.model import Tie
from rcdoc.model.section import Section

Member = Section | Beam | Slab | Column | Tie | Footing
