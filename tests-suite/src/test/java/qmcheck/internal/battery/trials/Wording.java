package qmcheck.internal.battery.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.internal.battery.trials.Recipe.Fault;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/** Words agree with numbers, and nothing is called verified that holds a planted fault. */
final class Wording {
  /** Beyond this factor either way, a ratio is far from 1. */
  private static final double FAR = 3;

  /** A comparison with random points, and the ratios to them that bear it out. */
  private record Comparison(String words, double least, double greatest) {}

  /** Each comes before those that it contains. */
  private static final List<Comparison> COMPARISONS =
      List.of(
          new Comparison("no better than random", 1 / FAR, FAR),
          new Comparison("like random", 1 / FAR, FAR),
          new Comparison("far better than random", 0, 1 / FAR),
          new Comparison("better than random", 0, 1),
          new Comparison("far worse than random", FAR, Double.POSITIVE_INFINITY),
          new Comparison("worse than random", 1, Double.POSITIVE_INFINITY),
          new Comparison("less even than random", 1, Double.POSITIVE_INFINITY));

  private static final Pattern RATIO = Numbers.pattern("# times (?:that of )?random");
  private static final Pattern FAILURES = Numbers.pattern("fails # of # check");
  private static final Pattern WARNINGS = Numbers.pattern("with # warning");
  private static final Pattern STEPPED =
      Numbers.pattern("(?i)(?:sound through|stepped (?:up to|to|through)) (?:index )?#");
  private static final Pattern VERIFIED = Numbers.pattern("(?i)verified up to (?:index )?#");
  private static final Pattern PROBED = Pattern.compile("(?i)windows|probed");
  private static final Pattern NO_NUMBER =
      Pattern.compile("\\bnull\\b|(NaN|Infinity) times|%[sd,]");

  private Wording() {}

  static List<Violation> violations(Trial trial) {
    Result result = trial.result();
    List<Violation> violations = new ArrayList<>();
    for (Finding finding : Trial.suspects(result)) {
      comparison(finding).ifPresent(violations::add);
    }
    for (Finding finding : result.checks()) {
      if (NO_NUMBER.matcher(Trial.text(finding)).find()) {
        violations.add(new Violation("words: no number in " + finding.id(), Trial.quote(finding)));
      }
    }
    if (!headlineCounts(result)) {
      violations.add(new Violation("words: the headline miscounts", result.headline()));
    }
    trial
        .recipe()
        .fault()
        .filter(fault -> fault.kind().isLate())
        .flatMap(fault -> overclaim(result, fault))
        .ifPresent(violations::add);
    return violations;
  }

  static OptionalDouble ratioToRandom(Finding finding) {
    Matcher ratio = RATIO.matcher(String.valueOf(finding.measured()));
    return ratio.find() ? OptionalDouble.of(Numbers.value(ratio.group(1))) : OptionalDouble.empty();
  }

  private static Optional<Violation> comparison(Finding finding) {
    double ratio = ratioToRandom(finding).orElse(Double.NaN);
    return COMPARISONS.stream()
        .filter(comparison -> finding.summary().contains(comparison.words))
        .findFirst()
        .filter(comparison -> ratio < comparison.least || ratio > comparison.greatest)
        .map(
            comparison ->
                new Violation(
                    "words: '" + comparison.words + "' in " + finding.id(), Trial.quote(finding)));
  }

  private static boolean headlineCounts(Result result) {
    List<Finding> findings = result.checks();
    long failed = findings.stream().filter(f -> f.status().gravity() > 1).count();
    long ran = findings.stream().filter(f -> f.status() != Status.SKIPPED).count();
    long causes = Trial.suspects(result).stream().filter(f -> f.symptomOf() == null).count();
    return FAILURES
            .matcher(result.headline())
            .results()
            .allMatch(m -> Numbers.value(m.group(1)) == failed && Numbers.value(m.group(2)) == ran)
        && WARNINGS
            .matcher(result.headline())
            .results()
            .allMatch(m -> Numbers.value(m.group(1)) == causes);
  }

  /**
   * The reach of a passed check of late indices is what reports give as "verified up to". It holds
   * in every dimension, and may pass over one bad point only if it says that it probed.
   */
  private static Optional<Violation> overclaim(Result result, Fault fault) {
    List<String> claims = new ArrayList<>(result.advice());
    claims.addAll(result.notes());
    result.keyFigures().stream()
        .map(figure -> figure.title() + " " + (long) figure.value() + ": " + figure.detail())
        .forEach(claims::add);
    Trial.finding(result, "late-indices")
        .filter(late -> late.status() == Status.PASS)
        .ifPresent(
            late ->
                claims.add(
                    late.summary()
                        + " So verified up to "
                        + (late.figures().getOrDefault("reach", 0L) - 1)));
    return claims.stream()
        .filter(
            claim ->
                reaches(STEPPED, claim, fault)
                    || (reaches(VERIFIED, claim, fault)
                        && !(fault.kind().isolated && PROBED.matcher(claim).find())))
        .findFirst()
        .map(claim -> new Violation("verified past: " + fault.kind(), claim));
  }

  private static boolean reaches(Pattern pattern, String claim, Fault fault) {
    return pattern
        .matcher(claim)
        .results()
        .anyMatch(m -> Numbers.value(m.group(1)) > fault.index());
  }
}
