"""A proof checker's calculator. It reads printed formulas and shares no code with rcdoc."""

import math
import re
from functools import cache, lru_cache

_UNITS = {
    "N": 1,
    "kN": 1e3,
    "MN": 1e6,
    "kg": 9.80665,
    "t": 9806.65,
    "mm": 1,
    "cm": 10,
    "m": 1e3,
    "in": 25.4,
    "ft": 304.8,
}
_NAMED = {"": 1, "%": 1, "MPa": 1, "kPa": 1e-3, "GPa": 1e3, "°": math.pi / 180}
_BRACE = re.compile(r"(?<!\\)[{}]")
_FUNCTIONS = {"sqrt": math.sqrt, "pi": math.pi, "min": min, "max": max, "abs": abs, "log": math.log10}
_FUNCTIONS |= {"sin": math.sin, "cos": math.cos, "tan": math.tan}


@cache
def size_of(unit):
    """In N and mm."""
    if unit in _NAMED:
        return _NAMED[unit]
    size = 1.0
    for part, sign in zip(unit.split("/"), (1, -1), strict=False):
        for name, power in re.findall(r"(kN|MN|N|kg|mm|cm|m|in|ft|t)([²³⁴⁵⁶]?)", part):
            size *= _UNITS[name] ** (sign * (" ²³⁴⁵⁶".index(power) + 1 if power else 1))
    return size


def group(text, start):
    """The inside of the braces that open at `start`, and where they end."""
    depth = 0
    for found in _BRACE.finditer(text, start):
        depth += 1 if found[0] == "{" else -1
        if depth == 0:
            return text[start + 1 : found.start()], found.end()
    raise AssertionError(f"unbalanced: {text}")


def arguments(text, count):
    found, position = [], 0
    for _ in range(count):
        inside, position = group(text, text.index("{", position))
        found.append(inside)
    return found


def untex(text):
    text = re.sub(r"\\textsuperscript\{(\d)\}", lambda match: "⁰¹²³⁴⁵⁶"[int(match[1])], text)
    return text.replace(r"\%", "%").replace(r"\ensuremath{-}", "-").replace("~", " ")


@lru_cache(maxsize=8192)
def key_in_latex(text):
    """The value of a substitution, and whether its numbers carried units."""
    text = re.sub(r"\\(?:mathrm)\{(min|max|sin|cos|tan)\}", r"\1", untex(text))
    text = text.replace(r"{\mathrm{log}}_{10}", "log")
    text, units = re.subn(r"\\, \\(?:mathrm|textrm)\{([^{}]*)\}", lambda match: f"*{size_of(match[1])!r}", text)
    while (start := text.find(r"\frac")) >= 0:
        top, middle = group(text, start + 5)
        bottom, end = group(text, middle)
        text = f"{text[:start]}(({top})/({bottom})){text[end:]}"
    for printed, keyed in ((r"\left|", "abs("), (r"\right|", ")"), (r"\left", ""), (r"\right", ""), (r"\times", "*")):
        text = text.replace(printed, keyed)
    return _evaluate(text.replace("^", "**").replace("{", "(").replace("}", ")").replace("\\", "")), bool(units)


def key_in_typst(text):
    text = re.sub(r'class\("normal", −\) ', "-", text).replace('attach(word("log"), br: 10)', "log")
    text = re.sub(r'word\("(min|max|sin|cos|tan)"\)', r"\1", text)
    text = re.sub(r'#h\(0.15em\);word\("([^"]*)"\)', lambda match: f"*{size_of(match[1])!r}", text)
    text = re.sub(r"attach\(\\\), tr: ([\d.]+)\)", r")**\1", text)
    text = re.sub(r"(?<![a-z])(min|max|sin|cos|tan|log) ?lr\(\\\(", r"(\1(", text)
    for printed, keyed in ((r"lr(\|", "(abs("), (r"\|)", "))"), ("lr(", "("), ("×", "*"), ("−", "-"), ("π", "pi")):
        text = text.replace(printed, keyed)
    return _evaluate(text.replace("tr: ", "").replace("\\", ""), frac=lambda a, b: a / b, attach=pow)


def _evaluate(text, **more):
    names = set(re.findall(r"(?<![\d.])[A-Za-z_]+", text))
    assert names <= {*_FUNCTIONS, *more}, f"a substitution still holds a symbol: {text}"
    return eval(text.strip(), {"__builtins__": {}, **_FUNCTIONS, **more})


@lru_cache(maxsize=1)
def printed_steps(tex):
    """Each step of a .tex as (the sides of its equation, its result's number, its result's unit)."""
    steps = []
    for match in re.finditer(r"^\\rc(?:short)?step", tex, re.MULTILINE):
        _, _, lines, output = arguments(tex[match.end() : match.end() + 20_000], 4)
        sides = re.sub(r"%\n|\\\\\n|&", " ", lines).split(" = ")[1:]
        value = untex(output).split("=", 1)[-1].replace(r"\leavevmode\newline{}", "").strip()
        number, unit = re.fullmatch(r"(\\\(.*\\\)|\S+) ?(.*)", value).groups()
        steps.append((sides, key_in_latex(number.strip("\\()") if number[0] == "\\" else number)[0], unit))
    return steps


def substitution(sides):
    """The last side that is arithmetic, before any restatement of the result in N and mm."""
    restated = len(sides) > 1 and re.fullmatch(
        r"\{?-?[\d.]+\}? (\\times 10\^\{\{?-?\d+\}?\} )?\\, \\\w+\{.*\}", sides[-1].strip()
    )
    return len(sides) - 1 - bool((restated and len(sides) > 2) or (restated and "\\," not in sides[0]))


def untrue_steps(tex):
    for sides, number, unit in printed_steps(tex):
        index = substitution(sides)
        if len(sides) == 1 and re.fullmatch(
            r"[^+*]*[A-Za-z][^+*]*",
            re.sub(r"\\(frac|left|right|times|pi|sqrt|mathrm\{m..\}|, \\\w+\{.*?\})", "", sides[0]),
        ):
            continue  # One symbol takes another's value, which the test of symbols covers.
        keyed, with_units = key_in_latex(sides[index])
        expected = number * size_of(unit) if with_units else number
        if index < len(sides) - 1:
            restated, _ = key_in_latex(sides[-1])
            if not math.isclose(restated, number * size_of(unit), rel_tol=1e-3):
                yield sides, number, unit
            expected = key_in_latex(sides[-1].split("\\,")[0])[0]
        if not math.isclose(keyed, expected, rel_tol=0.005, abs_tol=1e-7):
            yield sides, keyed, expected
