"""The tree of a formula, captured by handcalcs from the source that computes it."""

from __future__ import annotations

import ast
import inspect
import os
import sys
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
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
    """Import handcalcs late, as it is slow to load, and without the user's own settings for it."""
    variable = "HANDCALCS_CONFIG"
    before = os.environ.get(variable)
    if "handcalcs" not in sys.modules:
        os.environ[variable] = str(Path(__file__).with_name("no-settings"))
    try:
        from handcalcs.parsing.sequence import HcSequence
    finally:
        os.environ.pop(variable, None)
        if before is not None:
            os.environ[variable] = before
    return HcSequence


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
