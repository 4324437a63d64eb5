"""The operations, beyond the four of arithmetic, that an engineer's own expressions may use."""

from math import cos, pi, sin, sqrt, tan

from rcdoc.calc.formula import formula


@formula()
def negative(a: float) -> float:
    c = -a
    return c


@formula()
def power(a: float, b: float) -> float:
    c: float = a**b
    return c


@formula()
def half_turn() -> float:
    c = pi
    return c


@formula()
def square_root(a: float) -> float:
    c = sqrt(a)
    return c


@formula()
def magnitude(a: float) -> float:
    c = abs(a)
    return c


@formula()
def sine(a: float) -> float:
    c = sin(a)
    return c


@formula()
def cosine(a: float) -> float:
    c = cos(a)
    return c


@formula()
def tangent(a: float) -> float:
    c = tan(a)
    return c


FUNCTIONS = {"sqrt": square_root, "abs": magnitude, "sin": sine, "cos": cosine, "tan": tangent}
