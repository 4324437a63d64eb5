"""Reinforced-concrete calculation sheets to IS 456:2000, compiled from Markdown.

The names in `__all__` are the public interface. Everything in the subpackages may change.
"""

from rcdoc.bundle.api import build, check
from rcdoc.render.output import OutputError
from rcdoc.render.results import CheckResult, MemberResult, Report
from rcdoc.source.diagnostics import Diagnostic, InputError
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
