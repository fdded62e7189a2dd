"""What a run has found."""

import html
import json
import os
import warnings
from pathlib import Path
from typing import Any

from . import _native

COLUMNS = ("experiment", "test", "variant", "R", "n", "statistic_first", "p_first", "p_textbook", "p_calibrated", "p_extreme", "verdict")
SHOWN = ("test", "variant", "R", "n", "p_first", "p_calibrated", "verdict")
MOST_SHOWN = 30
TINTS = {"fail": "#f6d0ca", "suspect": "#fdecb8"}


def warn_of(texts: list[str]) -> None:
    for text in texts:
        warnings.warn(text, stacklevel=3)


class Results:
    """The results of `test`, `entropy` or `streams`. Printed, they are the command's output.

    Attributes:
        verdict: "pass", "suspect" or "fail"; "n/a" where nothing was tested, as by `entropy`.
        rows: a dict for each variant of each test, as `pandas.DataFrame` takes them.
        causes: a dict for each confirmed cause of a failure, with its `kind`, its `sentence` and its numbers.
        numbers: the figures of `entropy` or `streams` by name, such as "h_assessed".
        summary: the verdict and its causes in words.
        data: all of results.json.
    """

    def __init__(self, native: _native.Results) -> None:
        self._native = native
        self.data: dict[str, Any] = json.loads(native.json())
        self.verdict: str = self.data["verdict"]
        self.rows: list[dict[str, Any]] = [{name: row[name] for name in COLUMNS} for row in self.data["second_level"]]
        self.causes: list[dict[str, Any]] = [cause for found in self.data["diagnoses"] for cause in found["causes"]]
        studies = [study["findings"]["numbers"] for _, study in self.data["studies"]]
        names = [generator["id"] + "/" for generator in self.data["spec"]["generators"]]
        self.numbers: dict[str, float] = {name.removeprefix(names[0]): x for numbers in studies for name, x in numbers}
        self._table: str
        self.summary: str
        self._table, self.summary = native.texts()

    def report(self, folder: str | os.PathLike[str] = "rnglab-report", lang: str = "en") -> Path:
        """Writes report.pdf, report.md and the result files into the folder, and returns the PDF's path."""
        warn_of(self._native.report(lang, Path(folder)))
        return Path(folder) / "report.pdf"

    def __str__(self) -> str:
        return f"{self._table}\n\n{self.summary}"

    def __repr__(self) -> str:
        return f"<rnglab.Results: {self.summary}>"

    def _repr_html_(self) -> str:
        """For a notebook: the verdict, and the rows with the smallest p-values."""
        def cell(value: object) -> str:
            text = "" if value is None else f"{value:.3g}" if isinstance(value, float) else str(value)
            return f"<td>{html.escape(text)}</td>"

        def line(row: dict[str, Any]) -> str:
            tint = TINTS.get(row["verdict"])
            style = f' style="background: {tint}; color: black"' if tint else ""
            return f"<tr{style}>{''.join(cell(row[name]) for name in SHOWN)}</tr>"

        verdict = "<p>" + html.escape(self.summary).replace("\n", "<br>") + "</p>"
        if not self.rows:
            return f"{verdict}<pre>{html.escape(self._table)}</pre>"
        rows = sorted(self.rows, key=lambda row: (row["verdict"] != "fail", row["p_calibrated"] is None, row["p_calibrated"] or 0))
        head = "".join(f"<th>{name}</th>" for name in SHOWN)
        rest = f"<p>{len(rows) - MOST_SHOWN} more are in <code>rows</code>.</p>" if len(rows) > MOST_SHOWN else ""
        return f"{verdict}<table><tr>{head}</tr>{''.join(map(line, rows[:MOST_SHOWN]))}</table>{rest}"
