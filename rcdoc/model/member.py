"""Any kind of member."""

from typing import TypeAlias

from rcdoc.model.section import Section

Member: TypeAlias = Section
