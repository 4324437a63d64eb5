"""Reinforced-concrete calculation sheets to IS 456:2000, compiled from Markdown.

The names in `__all__` are the public interface. Everything in the subpackages may change.
"""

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
    from rcdoc.bundle.api import CheckResult, Diagnostic, InputError, MemberResult, OutputError, Report, build, check
else:

    def __getattr__(name: str) -> object:
        """Loaded on first use, so that the command can set the interpreter up before anything else is."""
        if name not in __all__:
            raise AttributeError(f"module 'rcdoc' has no attribute {name!r}")
        from rcdoc.bundle import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return __all__
