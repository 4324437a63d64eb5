"""The tree of a formula, captured by handcalcs from the source that computes it."""

from __future__ import annotations

import ast
import inspect
import sys
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from typing import Any


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Constant:
    number: float


@dataclass(frozen=True, slots=True)
class Operation:
    operator: str
    left: Expression
    right: Expression


@dataclass(frozen=True, slots=True)
class Negation:
    operand: Expression


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple[Expression, ...]


Expression = Name | Constant | Operation | Negation | Call

_PARSER = "handcalcs.parsing.sequence"
_OPERATORS = {"add_op": "+", "sub_op": "-", "mult_op": "*", "div_op": "/", "pow_op": "**"}


def assignment_of(function: Callable[..., float]) -> str:
    """The one line `symbol = expression` that a formula consists of, rebuilt without comments."""
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    match definition.body[1:] if ast.get_docstring(definition) else definition.body:
        case [
            ast.Assign([ast.Name(target)], value) | ast.AnnAssign(ast.Name(target), _, ast.expr() as value),
            ast.Return(ast.Name(result)),
        ] if target == result:
            return f"{target} = {ast.unparse(value)}"
    raise TypeError(f"{function.__name__} must assign one symbol and return it")


def capture(assignment: str) -> Expression:
    """Parse `symbol = expression`. handcalcs obeys comments, so pass only text from `ast.unparse`."""
    (block,) = _sequence_class().from_source(assignment, {}, {}).sequence
    (line,) = block.lines
    (tree,) = line.expression_tree
    return _convert(tree)


@cache
def _sequence_class() -> Any:
    """handcalcs' parser alone. Its package would also load renderers, IPython and the user's own settings."""
    if "handcalcs" in sys.modules:
        return import_module(_PARSER).HcSequence
    spec = find_spec("handcalcs")
    assert spec is not None
    sys.modules["handcalcs"] = module_from_spec(spec)
    try:
        return import_module(_PARSER).HcSequence
    finally:
        # A program that uses handcalcs itself then imports it whole.
        for name in [name for name in sys.modules if name.partition(".")[0] == "handcalcs"]:
            del sys.modules[name]


def _convert(node: Any) -> Expression:
    if node.type in _OPERATORS:
        return Operation(_OPERATORS[node.type], _convert(node.left), _convert(node.right))
    if node.type == "name":
        return Name(node.identifier)
    if node.type == "constant":
        return Constant(node.value)
    if node.type == "unary_op" and node.symbol == "-":
        return Negation(_convert(node.operand))
    if node.type == "function_call":
        return Call(node.function_name.identifier, tuple(map(_convert, node.args)))
    raise TypeError(f"a formula cannot hold {node.type}")
