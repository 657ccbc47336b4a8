package qmcheck.internal.measurement;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.measure.l2.L2Metric;

/** What can be measured of a whole point set. */
public enum Metric {
  L2_STAR(L2Metric.STAR, "L2 star discrepancy T*"),
  L2_UNANCHORED(L2Metric.UNANCHORED, "L2 unanchored discrepancy T"),
  CENTERED(L2Metric.CENTERED, "Centered L2 discrepancy"),
  WRAP_AROUND(L2Metric.WRAP_AROUND, "Wrap-around L2 discrepancy"),
  MIXTURE(L2Metric.MIXTURE, "Mixture L2 discrepancy"),
  STAR("star", "Star discrepancy D*"),
  EXTREME("extreme", "Extreme discrepancy D"),
  T_VALUE("t-value", "t-value"),
  P2("p2", "Criterion P2"),
  SPURIOUS_VARIANCE("spurious-variance", "Spurious variance V");

  private final String word;
  private final String title;

  Metric(L2Metric l2, String title) {
    this(l2.id(), title);
  }

  Metric(String word, String title) {
    this.word = word;
    this.title = title;
  }

  public String word() {
    return word;
  }

  public String title() {
    return title;
  }

  Optional<L2Metric> l2() {
    return Arrays.stream(L2Metric.values()).filter(l2 -> l2.id().equals(word)).findFirst();
  }
}
