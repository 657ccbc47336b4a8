package qmcheck.internal.cli.figures;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.measurement.MeasuredPointSet;
import qmcheck.internal.measurement.Projections;
import qmcheck.internal.measurement.Projections.Order;
import qmcheck.internal.measurement.Projections.Projection;
import qmcheck.internal.projection.WindowPropertyA;
import qmcheck.internal.result.Text;

/** The output of {@code pairs}. */
public final class ProjectionFigures {
  private final Figures figures;

  private ProjectionFigures(Figures figures) {
    this.figures = figures;
  }

  /** Takes the word for one projection: "pair", "triple" or "window". */
  public static Figures of(MeasuredPointSet pointSet, String noun, Projections scan) {
    Figures figures = new Figures(pointSet, scan.notes(), scan.seconds());
    ProjectionFigures output = new ProjectionFigures(figures);
    figures.fields.put(noun + "s", scan.count());
    if (noun.equals("window") && scan.worst().get(0).dimensions().length == 2) {
      figures.fields.put("pairs", scan.count());
    }
    figures.line("Scanned %s.", Text.count(scan.count(), noun));
    scan.propertyAPrime().ifPresent(output::add);
    scan.net().ifPresent(output::add);
    figures.fields.put("rankedBy", field(scan.order()));
    output.add("worst", scan.order(), scan.worst());
    if (scan.lattice().isPresent()) {
      output.add(scan.lattice().get(), scan.order());
    } else if (scan.net().isEmpty()) {
      figures.line("%nEven for random points, the worst of many %ss is above 1.", noun);
    }
    return figures;
  }

  private void add(WindowPropertyA property) {
    figures.fields.put("windowsWithoutAPrime", property.lacking().size());
    figures.line("Property A' is lacking in %,d of them.", property.lacking().size());
  }

  private void add(Projections.Net net) {
    figures.fields.put("base", net.base()).put("m", net.m());
    Arrays.stream(net.histogram()).forEach(figures.fields.putArray("tHistogram")::add);
    figures.line("%nt-values in base %d at m = %d, from %s:", net.base(), net.m(), net.method());
    for (int t = 0; t < net.histogram().length; t++) {
      figures.line("  t = %2d  %,13d", t, net.histogram()[t]);
    }
  }

  private void add(Projections.Lattice lattice, Order order) {
    if (order == Order.SPECTRAL_MERIT) {
      figures.fields.set("worstSpectral", figures.fields.get("worst"));
    } else {
      add("worstSpectral", Order.SPECTRAL_MERIT, lattice.worstSpectral());
    }
    lattice
        .p2()
        .ifPresent(p2 -> figures.line("%nThe whole lattice has %s.", put(figures.fields, p2)));
  }

  private void add(String name, Order order, List<Projection> projections) {
    figures.line("%nThe worst, by %s:", words(order));
    for (Projection projection : projections) {
      ObjectNode node = figures.fields.withArrayProperty(name).addObject();
      Arrays.stream(projection.dimensions()).forEach(node.putArray("dimensions")::add);
      StringBuilder row = new StringBuilder();
      projection.t().ifPresent(t -> row.append(cell(putT(node, t), 8)));
      projection.ratioToRandom().ifPresent(ratio -> row.append(cell(putRatio(node, ratio), 24)));
      projection.spectral().ifPresent(test -> row.append(cell(put(node, test), 40)));
      projection.p2().ifPresent(p2 -> row.append(put(node, p2)));
      String dimensions =
          Arrays.stream(projection.dimensions())
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", ", "(", ")"));
      figures.line("  %s%s", cell(dimensions, 7 * projection.dimensions().length + 2), row);
    }
  }

  // Each of these adds a figure to the JSON and returns it in words.

  private static String putT(ObjectNode node, int t) {
    node.put("t", t);
    return "t = " + t;
  }

  private static String putRatio(ObjectNode node, double ratio) {
    node.put("ratioToRandom", ratio);
    return Text.format("T is %s x random", ratio);
  }

  private static String put(ObjectNode node, SpectralTest test) {
    ObjectNode spectral = node.putObject("spectral");
    spectral.put("merit", test.merit()).put("spacing", test.spacing());
    spectral.putArray("dualVector").add(test.h1()).add(test.h2());
    return Text.format("merit %s, lines %s apart", test.merit(), test.spacing());
  }

  private static String put(ObjectNode node, P2 p2) {
    Figures.putInRange(node, "p2", p2.value(), p2.log10());
    node.put("log10P2", p2.log10());
    return "P2 = " + Figures.number(p2.value(), p2.log10(), 4);
  }

  private static String cell(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }

  private static String field(Order order) {
    return switch (order) {
      case T_VALUE -> "t";
      case RATIO_TO_RANDOM -> "ratioToRandom";
      case SPECTRAL_MERIT -> "spectral";
    };
  }

  private static String words(Order order) {
    return switch (order) {
      case T_VALUE -> "t-value";
      case RATIO_TO_RANDOM -> "unanchored discrepancy T";
      case SPECTRAL_MERIT -> "the spectral test (a merit of 1 is the best possible)";
    };
  }
}
