"""A slab that spans one way, or a panel."""

from collections.abc import Mapping
from dataclasses import dataclass

from rcdoc.codes.is456.slabs import Edges
from rcdoc.strips.model import Plate


@dataclass(frozen=True, slots=True)
class Panel:
    short: float
    long: float
    stated_edges: Edges | None = None
    corners_free: bool | None = None

    @property
    def edges(self) -> Edges:
        return self.stated_edges or Edges()

    @property
    def two_way(self) -> bool:
        return self.long <= 2 * self.short


@dataclass(frozen=True, slots=True)
class Slab(Plate):
    panel: Panel | None = None
    slab_behind: bool | None = None
    """Of a cantilever."""

    @property
    def two_way(self) -> Panel | None:
        return self.panel if self.panel and self.panel.two_way else None

    @property
    def continuous(self) -> bool:
        return self.two_way.edges.long == 0 if self.two_way else self.spans.continuous

    def layers(self, sizes: Mapping[str, int]) -> list[int]:
        if not self.two_way:
            return Plate.layers(self, sizes)
        corner = [] if self.two_way.corners_free else [max(sizes.values())] * 2
        return [sizes["short bars"], sizes["long bars"], *corner]

    @property
    def sort(self) -> str:
        return "cantilever" if self.spans.support == "cantilever" else "two-way" if self.two_way else "one-way"
