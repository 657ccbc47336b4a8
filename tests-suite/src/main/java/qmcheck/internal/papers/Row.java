package qmcheck.internal.papers;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qmcheck.integration.PowerLaw;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.result.Text;

/**
 * One statement of a paper beside what we measure. These rules set every tolerance; none is chosen
 * for a single result. A paper's number is given as printed, since its digits say how exact it is.
 *
 * <p>A fitted figure of ours has a confidence interval. The paper's has sampling error too, which
 * it does not state; the protocol is the same, so it is taken to equal ours, and their variances
 * add.
 *
 * @param reason why the two would differ, if that is known
 */
record Row(
    String quantity,
    String paper,
    String ours,
    String allowed,
    boolean agrees,
    @Nullable String reason) {

  /** A few hundred rows are compared, so a row may disagree by chance once in a thousand. */
  static final double CONFIDENCE = 0.999;

  private static final double BOTH_SAMPLED = Math.sqrt(2);

  List<String> cells() {
    return List.of(quantity, paper, ours, allowed, agrees ? "yes" : "no");
  }

  /** Returns this row with the reason to give if it does not agree. */
  Row explainedBy(@Nullable String why) {
    return new Row(quantity, paper, ours, allowed, agrees, why);
  }

  /** A statement with no sampling error in it. */
  static Row claim(String quantity, String paper, String ours, boolean holds) {
    return new Row(quantity, paper, ours, "as stated", holds, null);
  }

  static Row above(String quantity, String paper, double one, double other) {
    return claim(quantity, paper, Text.format("%s and %s", one, other), one > other);
  }

  static Row aboveOne(String quantity, double ratio) {
    return claim(quantity, "above 1", Text.number(ratio), ratio > 1);
  }

  /** An exact quantity, which must round to what is printed. */
  static Row constant(String quantity, String printed, double ours) {
    int digits = new BigDecimal(printed).precision() + 2;
    return near(quantity, printed, Text.number(ours, digits), ours, 0);
  }

  /** A formula of the paper against a value found another way. */
  static Row formula(String quantity, double paper, double ours) {
    boolean same = Math.abs(ours - paper) <= 1e-9 * Math.abs(paper);
    return new Row(quantity, Text.number(paper, 6), Text.number(ours, 6), "rounding", same, null);
  }

  static Row rate(String quantity, String printed, ErrorCurve curve) {
    PowerLaw law = fit(curve);
    double margin = BOTH_SAMPLED * law.rateMargin(CONFIDENCE);
    return near(quantity, printed, curve.rate(), law.rate(), margin);
  }

  static Row rateBetween(String quantity, String low, String high, ErrorCurve curve) {
    PowerLaw law = fit(curve);
    double margin = BOTH_SAMPLED * law.rateMargin(CONFIDENCE) + halfDigit(low);
    double from = Double.parseDouble(low) - margin;
    double to = Double.parseDouble(high) + margin;
    return within(quantity, low + " to " + high, curve.rate(), law.rate(), from, to);
  }

  /** A paper's "like 1/N" or "like random": the rate must lie nearer to that than to the other. */
  static Row regime(String quantity, boolean quasiRandom, ErrorCurve curve) {
    return new Row(
        quantity,
        quasiRandom ? "near 1" : "near ½",
        curve.rate(),
        quasiRandom ? "above ¾" : "below ¾",
        (fit(curve).rate() > 0.75) == quasiRandom,
        null);
  }

  /** The fitted error at size n. */
  static Row error(String quantity, String printed, ErrorCurve curve, int n) {
    PowerLaw law = fit(curve);
    double factor = Math.pow(law.factorMargin(n, CONFIDENCE), BOTH_SAMPLED);
    double paper = Double.parseDouble(printed);
    double from = (paper - halfDigit(printed)) / factor;
    double to = (paper + halfDigit(printed)) * factor;
    return within(quantity, printed, law.at(n), from, to);
  }

  /** The first curve ends below the second by more than sampling error. */
  static Row below(String quantity, ErrorCurve lower, ErrorCurve higher) {
    double limit = 1 / ratioMargin(lower, higher);
    double ratio = ratio(lower, higher);
    return within(quantity, "below 1", ratio, 0, limit)
        .explainedBy(
            ratio < 1 ? "The order is the paper's, but sampling error could have made it." : null);
  }

  /** The first curve does not end above the second by more than sampling error. */
  static Row notAbove(String quantity, ErrorCurve lower, ErrorCurve higher) {
    return within(quantity, "at most 1", ratio(lower, higher), 0, ratioMargin(lower, higher));
  }

  /** The curves end within sampling error of each other. */
  static Row alike(String quantity, ErrorCurve one, ErrorCurve other) {
    double margin = ratioMargin(one, other);
    return within(quantity, "about 1", ratio(one, other), 1 / margin, margin);
  }

  /** The curve ends below σ/√N by more than sampling error. */
  static Row belowRandom(String quantity, ErrorCurve curve, double variance) {
    int n = curve.last().size();
    double limit = 1 / fit(curve).factorMargin(n, CONFIDENCE);
    return within(quantity, "below 1", fit(curve).at(n) / Math.sqrt(variance / n), 0, limit);
  }

  private static Row within(
      String quantity, String paper, String ours, double value, double from, double to) {
    String allowed = from == 0 ? Text.format("at most %s", to) : Text.format("%s to %s", from, to);
    return new Row(quantity, paper, ours, allowed, value >= from && value <= to, null);
  }

  static Row within(String quantity, String paper, double value, double from, double to) {
    return within(quantity, paper, Text.number(value), value, from, to);
  }

  private static double ratio(ErrorCurve one, ErrorCurve other) {
    int n = one.last().size();
    return fit(one).at(n) / fit(other).at(n);
  }

  private static double ratioMargin(ErrorCurve one, ErrorCurve other) {
    int n = one.last().size();
    return Math.exp(
        Math.hypot(
            Math.log(fit(one).factorMargin(n, CONFIDENCE)),
            Math.log(fit(other).factorMargin(n, CONFIDENCE))));
  }

  private static Row near(
      String quantity, String printed, String ours, double value, double margin) {
    double tolerance = margin + halfDigit(printed);
    boolean agrees = Math.abs(value - Double.parseDouble(printed)) <= tolerance;
    return new Row(quantity, printed, ours, "± " + Text.number(tolerance, 2), agrees, null);
  }

  private static double halfDigit(String printed) {
    return new BigDecimal(printed).ulp().doubleValue() / 2;
  }

  private static PowerLaw fit(ErrorCurve curve) {
    return curve.fit().orElseThrow();
  }
}
