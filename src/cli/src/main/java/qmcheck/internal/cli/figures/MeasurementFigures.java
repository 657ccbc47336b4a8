package qmcheck.internal.cli.figures;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.application.SpuriousVariance;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.net.TValue;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.internal.measurement.MeasuredPointSet;
import qmcheck.internal.measurement.Measurement;
import qmcheck.internal.result.Text;

/** The output of {@code measure}. */
public final class MeasurementFigures {
  private static final int DIGITS = 10;
  private static final int SIDES_SHOWN = 12;

  private final MeasuredPointSet pointSet;
  private final String title;
  private final Figures figures;
  private final ObjectNode fields;

  private MeasurementFigures(MeasuredPointSet pointSet, Measurement measurement) {
    this.pointSet = pointSet;
    this.title =
        measurement.metric().title()
            + measurement.weights().map(weights -> " with weights " + weights).orElse("");
    this.figures = new Figures(pointSet, measurement.notes(), measurement.seconds());
    this.fields = figures.fields.put("metric", measurement.metric().word());
    measurement.weights().ifPresent(weights -> fields.put("weights", weights.toString()));
  }

  public static Figures of(MeasuredPointSet pointSet, Measurement measurement) {
    MeasurementFigures output = new MeasurementFigures(pointSet, measurement);
    if (measurement.value() instanceof Measurement.L2 value) {
      output.add(value.l2());
    } else if (measurement.value() instanceof Measurement.WorstBox value) {
      output.add(value.supremum());
    } else if (measurement.value() instanceof Measurement.Net value) {
      output.add(value.t(), value.method());
    } else if (measurement.value() instanceof Measurement.Criterion value) {
      output.add(value.p2(), value.kind());
    } else if (measurement.value() instanceof Measurement.PathVariance value) {
      output.add(value.variance());
    }
    return output.figures;
  }

  private void add(L2Value l2) {
    int digits = (int) Math.max(1, Math.min(DIGITS, 1 - Math.log10(l2.relativeError())));
    addValue(l2.value(), l2.log10(), digits);
    Figures.putInRange(fields, "ratioToRandom", l2.ratioToRandom(), l2.log10Ratio());
    fields.put("log10RatioToRandom", l2.log10Ratio());
    fields.put("exact", l2.precise()).put("relativeError", l2.relativeError());
    figures.line("Ratio to random: %s", Figures.number(l2.ratioToRandom(), l2.log10Ratio(), 5));
  }

  private void add(SpuriousVariance variance) {
    double deviation = SpuriousVariance.randomDeviation(pointSet.dimension(), variance.size());
    fields.put("value", variance.value()).put("exact", true).put("randomDeviation", deviation);
    figures.line("%s: %s", title, Text.number(variance.value(), DIGITS));
    figures.line(
        "A Brownian path ends with variance %s in place of 1.",
        Text.number(1 + variance.value(), 5));
    figures.line("For random points V has mean 0 and standard deviation %s.", deviation);
  }

  private void add(P2 p2, String kind) {
    addValue(p2.value(), p2.log10(), p2.precise() ? 7 : 2);
    fields.put("ratioToRandom", p2.ratioToRandom()).put("exact", p2.precise()).put("kind", kind);
    figures.line("Ratio to random, of the roots: %s", Text.number(p2.ratioToRandom(), 5));
    figures.line("The points were read as a %s.", kind);
  }

  private void add(Supremum supremum) {
    if (supremum.exact()) {
      addValue(supremum.value(), Math.log10(supremum.value()), DIGITS);
    } else {
      figures.line(
          "%s: at least %s and at most %s",
          title, Text.number(supremum.lower(), DIGITS), Text.number(supremum.upper(), DIGITS));
    }
    fields.put("exact", supremum.exact());
    fields.put("lower", supremum.lower()).put("upper", supremum.upper());
    add(supremum.witness());
  }

  private void add(TValue t, String method) {
    if (t.exact()) {
      fields.put("value", t.t());
    }
    fields.put("exact", t.exact()).put("lower", t.lower()).put("upper", t.t());
    fields.put("base", t.base()).put("m", t.m());
    figures.line(
        "%s: %s, in base %d at m = %d, from %s",
        title,
        t.exact() ? Integer.toString(t.t()) : "at least " + t.lower() + " and at most " + t.t(),
        t.base(),
        t.m(),
        method);
    List<String> cuts = new ArrayList<>();
    for (int axis = 0; axis < t.digits().length; axis++) {
      if (t.digits()[axis] > 0) {
        fields
            .withArrayProperty("unbalanced")
            .addObject()
            .put("dimension", pointSet.label(axis))
            .put("digits", t.digits()[axis]);
        cuts.add(
            Text.format("dimension %d in %d^%d", pointSet.label(axis), t.base(), t.digits()[axis]));
      }
    }
    if (!cuts.isEmpty()) {
      figures.line("The boxes fill unevenly if one cuts %s.", String.join(", ", cuts));
    }
    t.witness().ifPresent(this::add);
  }

  private void addValue(double value, double log10, int digits) {
    Figures.putInRange(fields, "value", value, log10);
    fields.put("log10Value", log10);
    figures.line("%s: %s", title, Figures.number(value, log10, digits));
  }

  private void add(Box box) {
    ObjectNode witness = fields.putObject("witness");
    Arrays.stream(box.lower()).forEach(witness.putArray("lower")::add);
    Arrays.stream(box.upper()).forEach(witness.putArray("upper")::add);
    witness.put("edges", box.edges().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    witness.put("count", box.count()).put("expected", box.expected());
    figures.line(
        "This box holds %s and should hold %s:",
        Text.count(box.count(), "point"), Text.number(box.expected(), 7));
    int[] cut =
        IntStream.range(0, box.lower().length)
            .filter(k -> box.lower()[k] > 0 || box.upper()[k] < 1)
            .toArray();
    for (int axis : Arrays.copyOf(cut, Math.min(cut.length, SIDES_SHOWN))) {
      figures.line(
          "  dimension %d: %s%s, %s%s",
          pointSet.label(axis),
          box.edges() == Box.Edges.OPEN ? "(" : "[",
          Text.number(box.lower()[axis], DIGITS),
          Text.number(box.upper()[axis], DIGITS),
          box.edges() == Box.Edges.CLOSED ? "]" : ")");
    }
    if (cut.length > SIDES_SHOWN) {
      figures.line("  and so on; --json gives every side.");
    } else if (cut.length < box.lower().length) {
      figures.line("  any other dimension: from 0 to 1");
    }
  }
}
