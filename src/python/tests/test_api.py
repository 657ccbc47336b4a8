import json
import math
import re
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from scipy.stats import norm, qmc

import qmcheck
from programs import CHECKOUT
from qmcheck._api import option_words

QUICK = {"dim": 2, "battery": "quick"}

# Dimensions 2 to 8 of Joe and Kuo's new-joe-kuo-6, as d, s, a and the m_i.
JOE_KUO = [
    [2, 1, 0, 1],
    [3, 2, 1, 1, 3],
    [4, 3, 1, 1, 3, 1],
    [5, 3, 2, 1, 1, 1],
    [6, 4, 1, 1, 1, 3, 3],
    [7, 4, 4, 1, 3, 5, 13],
    [8, 5, 2, 1, 1, 5, 5, 17],
]


def sobol_points(dim=2, count=256):
    return qmc.Sobol(dim, scramble=False).random(count)


@pytest.fixture(scope="module")
def sound():
    return qmcheck.run("sobol-owen", seed=7, **QUICK)


def test_a_sound_generator_passes(sound):
    sound.assert_passes()
    assert (sound.verdict, sound.findings) == ("pass", [])
    assert sound.checks["contract.range"].status == "pass"
    assert sound.settings["seed"] == "7"


def test_a_constant_axis_can_be_left_out_or_accepted():
    points = sobol_points(dim=3, count=1024)
    points[:, 2] = 0.5
    assert qmcheck.run(points, only="axes").verdict == "fail"
    assert qmcheck.run(points, only="axes", axes=[1, 2]).verdict == "pass"

    known = qmcheck.run(points, only="axes", axes="2-3", accept="axes.degenerate")
    known.assert_passes()
    finding = known.checks["axes.degenerate"]
    assert (finding.status, finding.accepted) == ("fail", True)
    assert "dimension 3" in str(finding).lower()


def test_normal_coordinates_are_mapped_back():
    points = sobol_points(count=1024)
    assert qmcheck.run(norm.ppf(points), battery="quick", normal=True).verdict == "pass"
    assert "--normal" in qmcheck.run(points, only="contract", normal=True).findings[0].remedy


def test_key_figures_stand_beside_those_of_random_points(sound):
    figure = sound.key_figures["l2-star"]
    # The mean square of the L2 star discrepancy of N random points is (2^-s - 3^-s) / N.
    points = int(re.search(r"([\d,]+) points", figure.scope)[1].replace(",", ""))
    assert figure.random == pytest.approx(math.sqrt((1 / 4 - 1 / 9) / points), rel=1e-3)
    assert figure.interval.low <= figure.value <= figure.interval.high < figure.random


def test_a_notebook_gets_the_whole_scorecard_in_one_frame(sound):
    tags = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(sound._repr_html_())
    ((tag, attributes),) = tags
    assert (tag, attributes["sandbox"]) == ("iframe", "")
    before, after = attributes["srcdoc"].split('<base href="about:srcdoc">')
    assert before + after == sound.scorecard
    assert "sobol-owen" in sound.scorecard


def test_files_are_kept_only_on_request_and_the_text_is_the_consoles(working_folder):
    plain = qmcheck.run("halton", only="contract.range", **QUICK)
    assert list(working_folder.iterdir()) == []
    kept = qmcheck.run("halton", only="contract.range", out="-a report", **QUICK)
    folder = working_folder / "-a report"
    assert json.loads((folder / "result.json").read_bytes()) == kept.data
    assert str(plain).startswith("halton: ")
    assert str(kept) == f"{plain}\n\nScorecard: {folder / 'index.html'}"


def test_a_failure_gives_pytest_its_findings():
    points = sobol_points()
    points[17, 1] = 1.0
    result = qmcheck.run(points, only="contract.range", battery="quick")
    (finding,) = result.findings
    assert (result.verdict, finding.id, finding.status) == ("fail", "contract.range", "fail")
    with pytest.raises(AssertionError, match=r"(?s)\[contract\.range\].*Witness: .*17.*Remedy: "):
        result.assert_passes()


def test_a_warning_passes_unless_asked_otherwise():
    dropped = sobol_points(count=512)[1:257]
    lenient = qmcheck.run(dropped, battery="quick")
    assert lenient.verdict == "warn"
    lenient.assert_passes()
    with pytest.raises(AssertionError, match="first point"):
        qmcheck.run(dropped, battery="quick", fail_on="warn").assert_passes()


def test_findings_come_gravest_first_and_accepted_ones_are_not_asserted(sound):
    def check(id, status, **more):
        return {"id": id, "title": "", "status": status, "summary": "", "unknown": 1, **more}

    checks = [
        check("weak", "warn"),
        check("known", "fail", accepted=True),
        check("echo", "fail", symptomOf="broken"),
        check("broken", "error"),
        check("fine", "pass"),
    ]
    result = qmcheck.Result({**sound.data, "checks": checks}, False, "", "")
    assert [finding.id for finding in result.findings] == ["broken", "known", "weak"]
    with pytest.raises(AssertionError) as raised:
        result.assert_passes()
    assert re.findall(r"\[(\w+)\]", str(raised.value)) == ["broken", "weak"]


@pytest.mark.parametrize(
    "source, options, message",
    [
        ("sobbol", {}, "no generator or file"),
        (Path("sobol"), {}, "./sobol"),
        ("sobol", {"batery": "quick"}, "--battery"),
    ],
)
def test_exit_code_2_is_an_exception(source, options, message):
    with pytest.raises(qmcheck.QmcheckError, match=re.escape(message)):
        qmcheck.run(source, **options)


def test_an_earlier_report_is_not_taken_for_a_run_that_never_started(monkeypatch):
    qmcheck.run("sobol", only="contract.range", out="report", **QUICK)
    monkeypatch.setenv("JAVA_OPTS", "-Xnonsense")
    with pytest.raises(qmcheck.QmcheckError, match="-Xnonsense"):
        qmcheck.run("sobol", out="report")


def test_notes_reach_standard_error(capsys):
    qmcheck.run("sobol", only="contract.range", transpose=True, **QUICK)
    assert "--transpose has no effect" in capsys.readouterr().err


def test_compare_ranks_sobol_above_random_points():
    result = qmcheck.compare("random", "sobol", **QUICK)
    assert [member.subject for member in result.members] == ["random", "sobol"]
    assert result.key_figures["l2-star"].ranks[1] == 1
    assert {finding.subject for finding in result.findings} == {"random"}
    with pytest.raises(AssertionError, match="FAIL random"):
        result.assert_passes()


def test_gate_passes_a_published_table_and_fails_an_even_value():
    baseline = Path("old.txt")
    baseline.write_text("".join(" ".join(map(str, row)) + "\n" for row in JOE_KUO))
    qmcheck.gate(JOE_KUO, baseline=baseline).assert_passes()
    broken = JOE_KUO[:-1] + [[8, 5, 2, 1, 1, 4, 5, 17]]
    with pytest.raises(AssertionError, match="even"):
        qmcheck.gate(broken, baseline=JOE_KUO).assert_passes()


def test_integrate_finds_a_closed_form():
    dim, scale = 3, 2.0

    def kronecker(dim, points, seed):
        shift = np.random.default_rng(seed % 2**64).random(dim)
        return (np.outer(np.arange(points), np.sqrt([2, 3, 5])[:dim]) + shift) % 1

    result = qmcheck.integrate(
        lambda x: np.exp(x.sum(axis=1) / scale),
        "sobol-owen",
        kronecker,
        dim=dim,
        points=1024,
        replicates=16,
    )
    result.assert_passes()
    # The integrand is a product, so its mean and mean square are powers of those in one dimension.
    mean, mean_square = ((c * math.expm1(1 / c)) ** dim for c in (scale, scale / 2))
    assert result.integration.variance == pytest.approx(mean_square - mean**2, rel=0.05)
    assert len(result.integration.total_indices) == dim
    estimates = {estimate.source: estimate for estimate in result.integration.estimates}
    for name in ("sobol-owen", "qmcheck.pickled.kronecker"):
        estimate = estimates[name]
        assert (estimate.points, estimate.replicates) == (1024, 16)
        assert estimate.value == pytest.approx(mean, rel=1e-3)
        assert estimate.interval.low < estimate.value < estimate.interval.high
        assert 1 < estimate.gain_interval.low < estimate.gain


@pytest.mark.parametrize(
    "name, value, words",
    [
        ("accept", ["precision", "triples"], ["--accept=precision", "--accept=triples"]),
        ("claim", "padded=2", ["--claim=padded=2"]),
        ("axes", range(3, 6), ["--axes=3,4,5"]),
        ("axes", "3-8,12", ["--axes=3-8,12"]),
        ("normal", True, ["--normal"]),
        ("normal", False, []),
        ("header", False, ["--header=no"]),
        ("seed", 0, ["--seed=0"]),
        ("worker_option", "-Xmx2g", ["--worker-option=-Xmx2g"]),
    ],
)
def test_keywords_become_options(name, value, words):
    assert list(option_words(name, value)) == words


def test_the_manuals_example_runs():
    page = (CHECKOUT / "docs/reference/python.md").read_text(encoding="utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert names["result"].recognised_as.startswith("Sobol'")
