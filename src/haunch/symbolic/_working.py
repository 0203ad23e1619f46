"""Prints a list of remarks and equations as text or LaTeX."""

from typing import Any

import sympy as sp

Line = str | tuple[str, str, Any]  # a remark; or a left side as text and as LaTeX, with an expression or its terms


def _as_text(term: sp.Expr) -> str:
    return sp.sstr(term.xreplace({dummy: sp.Symbol(dummy.name) for dummy in term.atoms(sp.Dummy)}))


def equation(name: sp.Symbol, value: sp.Expr, meaning: sp.Expr | None = None) -> Line:
    """With `meaning`, the name equals that, and that the value."""
    sides = [name] if meaning is None else [name, meaning]
    return " = ".join(map(_as_text, sides)), " = ".join(map(sp.latex, sides)), value


class Working:
    def _lines(self) -> list[Line]:
        raise NotImplementedError

    @staticmethod
    def _joined(right: Any, show: Any) -> str:
        terms = [show(term) for term in (right if isinstance(right, list) else [right]) if term != 0] or ["0"]
        return terms[0] + "".join(f" - {t[1:].lstrip()}" if t.startswith("-") else f" + {t}" for t in terms[1:])

    def text(self) -> str:
        lines = self._lines()
        return "\n".join(
            line if isinstance(line, str) else f"  {line[0]} = {self._joined(line[2], _as_text)}" for line in lines
        )

    def latex(self) -> str:
        rows = [
            rf"&\text{{{line}}}" if isinstance(line, str) else rf"&\quad {line[1]} = {self._joined(line[2], sp.latex)}"
            for line in self._lines()
        ]
        return "\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}"

    def __str__(self) -> str:
        return self.text()

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"
