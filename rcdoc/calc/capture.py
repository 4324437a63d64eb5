"""A call as handcalcs' nodes, with its values on them. handcalcs is slow to load, so import this late."""

import ast
import inspect
import textwrap
from collections import deque
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from rcdoc.calc.formula import Formula, Term
from rcdoc.calc.value import Value

# Its package raises on a damaged settings file, but only after loading the modules below, which stay loaded.
with suppress(OSError, ValueError, RecursionError, UserWarning):
    import handcalcs  # noqa: F401
from handcalcs.parsing.inline_nodes import FunctionCall
from handcalcs.parsing.nodes import Constant, Name
from handcalcs.parsing.operator_nodes import HcUnaryOp
from handcalcs.parsing.sequence import HcSequence
from handcalcs.renderers import base as rendering

__all__ = ["Node", "captured", "rendering"]
Node = Any


def captured(term: float) -> Node:
    """New nodes at each call, so that threads share none. An argument that is itself a call stands in its place."""
    if isinstance(term, Term):
        return _bound(_parsed(term.formula), dict(zip(term.formula.parameters, term.arguments, strict=True)))
    return Name(term.symbol, term) if isinstance(term, Value) and term.symbol else Constant(term)


def _bound(node: Node, arguments: Mapping[str, float]) -> Node:
    match node.type:
        case "name":
            return Constant("pi") if node.identifier == "pi" else captured(arguments[node.identifier])
        case "add_op" | "sub_op" | "mult_op" | "div_op" | "pow_op":
            return type(node)(_bound(node.left, arguments), _bound(node.right, arguments))
        case "constant":
            return Constant(node.value)
        case "unary_op" if node.symbol == "-":
            return HcUnaryOp(_bound(node.operand, arguments))
        case "function_call":
            parts = deque(_bound(part, arguments) for part in node.args)
            return FunctionCall(function_name=Name(node.function_name.identifier), args=parts)
    raise TypeError(f"a formula cannot hold {node.type}")


@cache
def _parsed(formula: Formula) -> Node:
    (block,) = HcSequence.from_source(formula.source or _assignment(formula), {}, {}).sequence
    (line,) = block.lines
    (tree,) = line.expression_tree
    return tree


def _assignment(formula: Formula) -> str:
    """The one line `symbol = expression`, rebuilt without comments, as handcalcs would execute those."""
    definition = ast.parse(textwrap.dedent(inspect.getsource(formula.function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    match definition.body[1:] if ast.get_docstring(definition) else definition.body:
        case [
            ast.Assign([ast.Name(target)], value) | ast.AnnAssign(ast.Name(target), _, ast.expr() as value),
            ast.Return(ast.Name(result)),
        ] if target == result:
            return f"{target} = {ast.unparse(value)}"
    raise TypeError(f"{definition.name} must assign one symbol and return it")
