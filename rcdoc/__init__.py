"""Reinforced-concrete calculation sheets to IS 456:2000, compiled from Markdown.

The names in `__all__` are the public interface. Everything in the subpackages may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from rcdoc.version import __version__

__all__ = [
    "CheckResult",
    "Diagnostic",
    "InputError",
    "MemberResult",
    "OutputError",
    "Report",
    "__version__",
    "build",
    "check",
]

if TYPE_CHECKING:
    from rcdoc.bundle.api import build, check
    from rcdoc.fields.diagnostics import Diagnostic, InputError
    from rcdoc.render.output import OutputError
    from rcdoc.render.results import CheckResult, MemberResult, Report
else:

    def __getattr__(name: str) -> object:
        """Loaded on first use, so that the command can set the interpreter up before anything else is."""
        for module in (
            ("bundle.api", "render.output", "render.results", "source.diagnostics") if name in __all__ else ()
        ):
            if found := getattr(import_module(f"rcdoc.{module}"), name, None):
                return found
        raise AttributeError(f"module 'rcdoc' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
