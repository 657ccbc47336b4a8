"""The commands as functions."""
from __future__ import annotations

import json
import os
import tempfile
from pathlib import Path
from typing import Any, Iterable, Iterator, Literal, Mapping, Sequence

from ._process import SCORECARD_LINE, execute
from ._result import Result
from ._sources import Source, Sources

Battery = Literal["quick", "standard", "thorough"]

# The options whose values are sources.
SOURCE_OPTIONS = ("baseline", "with")


def run(
    source: Source,
    *,
    dim: int | None = None,
    battery: Battery | None = None,
    seed: int | None = None,
    only: str | Iterable[str] = (),
    points: int | str | None = None,
    axes: str | Iterable[int] | None = None,
    normal: bool = False,
    claim: str | Iterable[str] = (),
    accept: str | Iterable[str] = (),
    fail_on: Literal["warn", "fail"] | None = None,
    out: str | os.PathLike[str] | None = None,
    **options: Any,
) -> Result:
    """Runs a battery on a generator.

    The source is a function sample(dim, points, seed), a class such as scipy.stats.qmc.Sobol, an
    array with a row for each point, a path, or a string that the command line takes. Axes count
    from 1. The report's files are kept only if out names a folder. A generator that fails gives a
    result; if nothing could be judged, QmcheckError is raised.
    """
    options.update(dim=dim, battery=battery, seed=seed, only=only, points=points, axes=axes)
    options.update(normal=normal, claim=claim, accept=accept, fail_on=fail_on, out=out)
    return call("run", [source], options)


def compare(
    *sources: Source,
    dim: int | None = None,
    battery: Battery | None = None,
    **options: Any,
) -> Result:
    """Runs one battery on each source, and ranks their key figures. It takes the options of run."""
    return call("compare", sources, dict(options, dim=dim, battery=battery))


def gate(
    table: Source,
    *,
    baseline: Source | None = None,
    dim: int | None = None,
    margin: int | None = None,
    projections: str | None = None,
    out: str | os.PathLike[str] | None = None,
    **options: Any,
) -> Result:
    """Judges Sobol' direction numbers against a baseline, by default those of Joe and Kuo."""
    options.update(dim=dim, margin=margin, projections=projections, out=out)
    return call("gate", [table], dict(options, baseline=[] if baseline is None else [baseline]))


def integrate(
    integrand: Source,
    *sources: Source,
    dim: int | None = None,
    points: int | str | None = None,
    replicates: int | None = None,
    tolerance: float | None = None,
    integral: float | None = None,
    normal: bool = False,
    seed: int | None = None,
    out: str | os.PathLike[str] | None = None,
    **options: Any,
) -> Result:
    """Integrates over the unit cube with each source's points. See the result's integration.

    The integrand is a function from an array of shape (n, dim) to n values, or a string that the
    command line takes. With normal, the function gets standard normal coordinates.
    """
    options.update(dim=dim, points=points, replicates=replicates, tolerance=tolerance)
    options.update(integral=integral, normal=normal, seed=seed, out=out)
    return call("integrate", [integrand], {**options, "with": sources})


def call(command: str, subjects: Sequence[Source], options: Mapping[str, Any]) -> Result:
    with tempfile.TemporaryDirectory(prefix="qmcheck-") as scratch:
        sources = Sources(Path(scratch))
        arguments = [sources.argument(subject) for subject in subjects]
        kept = options.get("out") is not None
        folder = Path(options["out"] if kept else Path(scratch, "report"))
        words = [command]
        given: dict[str, Any] = {**options, "out": folder}
        for name, value in given.items():
            if name in SOURCE_OPTIONS:
                value = [sources.argument(each) for each in value]
            words += option_words(name, value)
        passed, text = execute([*words, "--", *arguments], sources.variables(), scratch)
        return Result(
            json.loads((folder / "result.json").read_bytes()),
            passed,
            (text if kept else SCORECARD_LINE.sub("", text)).rstrip(),
            (folder / "index.html").read_text(encoding="utf-8"),
        )


def option_words(name: str, value: Any) -> Iterator[str]:
    """True gives a flag, False and None give nothing, and a list repeats the option."""
    option = "--" + name.replace("_", "-")
    if name == "header" and isinstance(value, bool):
        yield f"{option}={'yes' if value else 'no'}"
    elif value is True:
        yield option
    elif isinstance(value, Iterable) and not isinstance(value, str):
        values = [",".join(map(str, value))] if name == "axes" else value
        yield from (f"{option}={each}" for each in values)
    elif value is not None and value is not False:
        yield f"{option}={value}"
