"""What a command returns."""
from __future__ import annotations

import html
from typing import Any, Mapping

from ._records import Check, Integration, KeyFigure, Verdict, read

# The statuses that make a finding, the gravest first.
GRAVITY = {"error": 0, "fail": 1, "warn": 2}


class Outcome:
    """The content of a result.json, or one member of a comparison."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        #: All of the JSON, with the numbers of the plots.
        self.data = data
        self.subject: str = data["subject"]["name"]
        self.recognised_as: str | None = data["subject"].get("recognisedAs")
        self.verdict: Verdict = data["verdict"]
        self.headline: str = data["headline"]
        self.advice: list[str] = data.get("advice", [])
        self.notes: list[str] = data.get("notes", [])
        self.settings: dict[str, str] = {s["name"]: s["value"] for s in data["setup"]["settings"]}
        #: The generators of a comparison, in the order given.
        self.members: list[Outcome] = [Outcome(member) for member in data.get("members", [])]
        #: Every check by its id. A comparison has one for each member.
        self.checks = {c["id"]: read(Check, c, subject=self.subject) for c in data["checks"]}
        self.key_figures = {f["id"]: read(KeyFigure, f) for f in data.get("keyFigures", [])}
        self.integration = read(Integration, data["integration"]) if "integration" in data else None

    @property
    def findings(self) -> list[Check]:
        """One check for each defect or weakness, the gravest first, without their symptoms."""
        checks = [c for member in self.members for c in member.findings]
        checks = checks or list(self.checks.values())
        found = (c for c in checks if c.status in GRAVITY and c.symptom_of is None)
        return sorted(found, key=lambda check: GRAVITY[check.status])

    def __repr__(self) -> str:
        return f"{self.verdict.upper()} {self.headline}"


class Result(Outcome):
    """An outcome with its reports. It prints as the console does, and shows its scorecard."""

    def __init__(self, data: Mapping[str, Any], passed: bool, text: str, scorecard: str) -> None:
        super().__init__(data)
        #: Whether the command exited with 0. A warning passes, unless fail_on was "warn".
        self.passed = passed
        #: The scorecard, as a page of HTML.
        self.scorecard = scorecard
        self._text = text

    def assert_passes(self) -> None:
        """Raises AssertionError, with the findings that were not accepted, unless it passed."""
        __tracebackhide__ = True  # pytest then shows the caller's line, and not this one.
        if not self.passed:
            findings = [str(finding) for finding in self.findings if not finding.accepted]
            raise AssertionError("\n\n".join([self.headline, *findings]))

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        # A frame keeps the two pages' styles apart. Without a base of its own, a link within the
        # scorecard would load the notebook into the frame.
        page = self.scorecard.replace("<head>", '<head><base href="about:srcdoc">', 1)
        return (
            '<iframe title="qmcheck scorecard" sandbox=""'
            ' style="width: 100%; height: 45em; border: 0; resize: vertical"'
            f' srcdoc="{html.escape(page)}"></iframe>'
        )
