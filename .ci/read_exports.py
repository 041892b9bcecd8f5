"""Reads Wendroff's results with pandas, SciPy and SymPy, in the ways that docs/output.md advises."""

import io
import json
import keyword
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import pandas
import scipy.io
import sympy

ROOT = Path(__file__).resolve().parent.parent
MANUAL = (ROOT / "docs/output.md").read_text(encoding="utf-8")
PROBLEM = "examples/data/paper-60.csv"


def wendroff(*arguments: str, stdin: str = "") -> str:
    return subprocess.check_output([ROOT / "wendroff", *arguments], cwd=ROOT, input=stdin, text=True)


def require(claim: str, holds: bool) -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}")
    print(f"ok: {claim}")


def from_manual(pattern: str) -> str:
    (code,) = re.findall(pattern, MANUAL, re.DOTALL)
    return str(code)


def check_doubles() -> None:
    result = json.loads(wendroff("solve", PROBLEM, "--format", "json"))

    csv = io.StringIO(wendroff("solve", PROBLEM, "--format", "csv"))
    table = eval(from_manual(r"`(pandas\.read_csv\(.*?\))`"), {"pandas": pandas, "FILE": csv})
    columns = ("beta", "gamma", "offdiagonal")
    require("pandas reads CSV to the bit", all(table[name].dropna().tolist() == result[name] for name in columns))

    matrix = scipy.io.mmread(io.BytesIO(wendroff("solve", PROBLEM, "--format", "mtx").encode()))
    diagonals = [matrix.diagonal(k).tolist() for k in (0, 1)]
    require("SciPy reads Matrix Market to the bit", diagonals == [result["beta"], result["offdiagonal"]])


def check_expressions() -> None:
    recipe: dict[str, Any] = {}
    exec(from_manual(r"```python\n(.*?)```"), recipe)

    names = ["t", *keyword.kwlist, "S", "N", "O", "Q", "beta", "gamma", "Symbol", "Integer", "sum"]
    problem = {"spectrum": [1, 2, 3, 4], "leading": [1.5, 3.5], "precision": "symbolic"}
    lines = (json.dumps({**problem, "member": {"parameters": [1, 1, name, 1]}}) for name in names)
    gammas = [json.loads(line)["gamma"][0] for line in wendroff("batch", stdin="\n".join(lines)).splitlines()]

    def is_gamma(expression: Any, t: Any) -> bool:
        return bool(sympy.cancel(expression - (t + 3) * (3 * t + 1) / (4 * (t + 1) ** 2)) == 0)

    require("sympify reads an expression as it is", is_gamma(sympy.sympify(gammas[0]), sympy.Symbol("t")))
    require(
        f"the manual's function reads {len(names)} names, Python's keywords among them",
        all(
            is_gamma(recipe["read_expression"](gamma), sympy.Symbol(name, positive=True))
            for name, gamma in zip(names, gammas, strict=True)
        ),
    )


def check_roots() -> None:
    problem = "examples/data/paper-circle.json"
    result = json.loads(wendroff("solve", problem, "--precision", "exact", "--format", "json"))
    alpha, rho = sympy.sympify(result["alpha"][1][0]), sympy.sympify(result["rho"][1])
    require("sympify reads the circle's roots", alpha == 1 - sympy.sqrt(3) and sympy.expand(alpha**2 + rho**2) == 1)


if __name__ == "__main__":
    check_doubles()
    check_expressions()
    check_roots()
