"""Any kind of member."""

from rcdoc.model.beam import Beam
from rcdoc.model.section import Section

Member = Section | Beam
