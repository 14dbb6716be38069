"""Tables as CSV, Markdown and LaTeX. In each, a user's text stays text."""

from __future__ import annotations

import csv
import io
import re
import unicodedata

from .estimates import Estimate, Gap
from .tables import Cell, Column, Table
from .units import Unit, all_digits

GREEK = dict(zip("αβγδεζηθικλμνξπρστυφχψωςϑϕϵΓΔΘΛΞΠΣΥΦΨΩ", """
    alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau
    upsilon varphi chi psi omega varsigma vartheta phi epsilon
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega""".split()))
OPERATORS = dict(zip("×±÷∞≤≥≠≈≡→←∈∘⊕⊗∑∏√ℓ", """
    times pm div infty le ge ne approx equiv to leftarrow in circ oplus otimes sum prod surd
    ell""".split()))

LATEX_ESCAPES = str.maketrans({
    **{character: "\\" + character for character in "#$%&_{}"},
    # After the end of a row, a bare [ or * would be read as an argument of that command.
    **{character: "{" + character + "}" for character in "[]*"},
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "–": "--",
    "µ": r"\textmu{}", "†": r"$^\dagger$", "‡": r"$^\ddagger$", "−": "$-$",
    **{character: f"$\\{name}$" for character, name in (GREEK | OPERATORS).items()},
    # LaTeX has no command for a Greek letter that looks like a Latin one.
    **dict(zip("οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "oABEZHIKMNOPTX")),
})


def one_line(text: str) -> str:
    """Without line breaks and control characters."""
    return re.sub(r"[\s\x00-\x1f\x7f-\x9f]+", " ", text).strip()


def csv_text(text: str) -> str:
    """A spreadsheet takes a cell that starts with one of these signs for a formula."""
    line = one_line(text)
    return "'" + line if line.startswith(("=", "+", "-", "@")) else line


def markdown_text(text: str) -> str:
    line = re.sub(r"[\\`*\[\]<>|&~$#]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", one_line(text))
    return re.sub(r"^(\d+(?=[.)](?: |$))|(?=[-+=]))", r"\1\\", line)  # would start a list or a rule


def latex_text(text: str) -> str:
    return "".join(map(_latex_character, one_line(text)))


def _latex_character(character: str) -> str:
    style = unicodedata.decomposition(character).partition(" ")[0]
    command = {"<super>": "textsuperscript", "<sub>": "textsubscript", "<font>": "textbf"}
    if style in command and ord(character) not in LATEX_ESCAPES:
        return f"\\{command[style]}{{{latex_text(unicodedata.normalize('NFKC', character))}}}"
    letter = unicodedata.normalize("NFD", character).removesuffix("\N{COMBINING ACUTE ACCENT}")
    if letter in GREEK and letter != character:
        return f"$\\acute\\{GREEK[letter]}$"
    return character.translate(LATEX_ESCAPES)


def as_csv(table: Table) -> str:
    """Numbers in base units, with columns for the limits, and the reasons for gaps in `note`."""
    columns = [field for index, column in enumerate(table.columns)
               for field in _csv_columns(column, [row[index] for row in table.rows])]
    notes = ["; ".join(filter(None, map(_csv_note, table.columns, row))) for row in table.rows]
    if any(column.unit for column in table.columns):
        columns.append(["note", *map(csv_text, notes)])
    output = io.StringIO()
    csv.writer(output, lineterminator="\n").writerows(zip(*columns))
    return output.getvalue()


def _csv_columns(column: Column, cells: list[Cell]) -> list[list[str]]:
    if column.unit is None:
        return [[csv_text(text) for text in (column.heading, *(cell.text for cell in cells))]]
    unit = "" if column.unit in (Unit.NONE, Unit.RATIO) else f" ({column.unit.value})"
    timed = column.unit in (Unit.SECONDS, Unit.RATE, Unit.RATIO) and not column.published
    parts = 3 if timed or any(cell.interval for cell in cells) else 1
    rows = [[csv_text(column.heading + limit + unit) for limit in ("", " low", " high")]]
    for cell in cells:
        number = cell.value
        known = [number.value, number.low, number.high] if isinstance(number, Estimate) else []
        if isinstance(number, Estimate) and number.single:
            known = [number.value]
        rows.append([*map(all_digits, known), "", "", ""])
    return [[row[part] for row in rows] for part in range(parts)]


def _csv_note(column: Column, cell: Cell) -> str:
    if isinstance(cell.value, Gap) and cell.value.reason:
        return f"{column.heading}: {cell.value.reason}"
    if isinstance(cell.value, Estimate) and cell.value.projected:
        return f"{column.heading}: projected"
    if isinstance(cell.value, Estimate) and cell.value.single:
        return f"{column.heading}: single sample"
    return ""


def as_markdown(table: Table, titled: bool = True) -> str:
    def cell_text(cell: Cell) -> str:
        if cell.is_loss:
            return f"**{markdown_text(cell.text)}** {markdown_text(cell.interval)}".rstrip()
        return markdown_text(f"{cell.text} {cell.interval}")

    table = table.for_readers()
    rows = [[markdown_text(column.display_heading) for column in table.columns],
            ["---:" if column.flush_right else "---" for column in table.columns]]
    rows += [list(map(cell_text, row)) for row in table.rows]
    blocks = [f"**{markdown_text(table.title)}**" if titled else "", markdown_text(table.notice),
              "\n".join(f"| {' | '.join(row)} |" for row in rows),
              markdown_text(" ".join(table.notes))]
    return "\n\n".join(filter(None, blocks)) + "\n"


def as_latex(table: Table) -> str:
    def cell_text(cell: Cell) -> str:
        detail = rf" {{\scriptsize {latex_text(cell.interval)}}}" if cell.interval else ""
        text = latex_text(cell.text)
        return (rf"\textbf{{{text}}}" if cell.is_loss else text) + detail

    def small_print(text: str) -> list[str]:
        return [rf"\par\smallskip{{\footnotesize {latex_text(text)}\par}}"] if text else []

    table = table.for_readers()
    alignment = "".join("r" if column.flush_right else "l" for column in table.columns)
    lines = [r"% Needs \usepackage{booktabs} and \usepackage{adjustbox}.",
             r"\begin{table}", r"\centering", rf"\caption{{{latex_text(table.title)}}}",
             *small_print(table.notice),
             r"\begin{adjustbox}{max totalsize={\linewidth}{0.85\textheight}}",
             rf"\begin{{tabular}}{{{alignment}}}", r"\toprule",
             " & ".join(latex_text(column.display_heading) for column in table.columns) + r" \\",
             r"\midrule", *(" & ".join(map(cell_text, row)) + r" \\" for row in table.rows),
             r"\bottomrule", r"\end{tabular}", r"\end{adjustbox}",
             *small_print(" ".join(table.notes))]
    return "\n".join([*lines, r"\end{table}", ""])
