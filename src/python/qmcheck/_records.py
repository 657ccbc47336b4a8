"""The parts of result.json. docs/result.schema.json describes each field."""
from __future__ import annotations

import dataclasses
import re
from dataclasses import dataclass, field
from typing import Any, Literal, Mapping, Sequence, TypeVar

Verdict = Literal["pass", "warn", "fail", "skipped"]
Status = Literal["pass", "warn", "fail", "skipped", "error"]
Record = TypeVar("Record")


@dataclass(frozen=True)
class Interval:
    """A 95% confidence interval."""

    low: float
    high: float


@dataclass(frozen=True)
class Check:
    """What one check found. Rely on the ids and the status: sentences may be reworded."""

    subject: str
    id: str
    title: str
    status: Status
    summary: str
    accepted: bool = False
    measured: str | None = None
    threshold: str | None = None
    witness: str | None = None
    cause: str | None = None
    cause_id: str | None = None
    remedy: str | None = None
    symptom_of: str | None = None
    command: str | None = None
    figures: Mapping[str, int] = field(default_factory=dict)

    def __str__(self) -> str:
        lines = [f"{self.status.upper()} {self.subject}: {self.title} [{self.id}]", self.summary]
        for name in ("measured", "threshold", "witness", "cause", "remedy"):
            if getattr(self, name):
                lines.append(f"{name.capitalize()}: {getattr(self, name)}")
        return "\n    ".join(lines)


@dataclass(frozen=True)
class KeyFigure:
    """How good the generator is by one measure, beside Sobol' and random points."""

    id: str
    title: str
    value: float
    unit: str
    better: Literal["lower", "higher"]
    scope: str
    interval: Interval | None = None
    sobol: float | None = None
    random: float | None = None
    ranks: Sequence[int] = ()


@dataclass(frozen=True)
class Estimate:
    """The integral by one source of points."""

    source: str
    points: int
    replicates: int
    value: float
    interval: Interval
    status: Status
    randomization: str | None = None
    gain: float | None = None
    gain_interval: Interval | None = None
    rate: float | None = None
    points_for_tolerance: int | None = None
    extrapolated: bool = False


@dataclass(frozen=True)
class Integration:
    """What integrate found out about the integrand, and its estimates."""

    estimates: Sequence[Estimate]
    recommended: Sequence[str]
    variance: float
    total_indices: Sequence[float]
    mean_dimension: float | None = None


def read(kind: type[Record], data: Mapping[str, Any], **given: Any) -> Record:
    """Builds a record from a JSON object, and ignores the fields that it does not know."""
    values = {re.sub("([A-Z])", r"_\1", key).lower(): value for key, value in data.items()}
    for name in {"interval", "gain_interval"} & values.keys():
        values[name] = read(Interval, values[name])
    if "estimates" in values:
        values["estimates"] = [read(Estimate, estimate) for estimate in values["estimates"]]
    values.update(given)
    known = {each.name for each in dataclasses.fields(kind)}  # type: ignore[arg-type]
    return kind(**{name: value for name, value in values.items() if name in known})
