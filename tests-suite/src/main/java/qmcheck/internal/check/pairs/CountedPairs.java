package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.sobol.JoeKuo;

/** The t-values of pairs taken one at a time: for scrambled nets, and nets in odd bases. */
final class CountedPairs {
  private record Pair(int first, int second, int m, int t) {}

  private CountedPairs() {}

  static Finding.Draft judge(CheckContext context) {
    int base = context.recognition().netBase();
    int width = Math.min(context.dimension(), context.sizes().countedPairAxes());
    if (context.recognition().structure() instanceof Structure.Net net) {
      NetMatrices known = NetMatrices.of(context, net);
      int m = Math.min(known.reliableM(), TValues.digits(base, 1 << 24));
      return oddBase(
          base,
          pairs(context, width, m, (i, j) -> TValues.of(known.matrices(), m, i, j).t()),
          width);
    }
    long offset = context.recognition().structure().offset();
    int size = context.sample().size();
    int top = TValues.digits(base, context.sets().size(context.sizes().countedPairPoints()));
    List<List<Pair>> levels = new ArrayList<>();
    for (int m = top;
        m >= 2
            && (levels.isEmpty()
                || (base == 2 && m >= 8 && context.sets().kind() == AvailableSizes.Kind.SEQUENCE));
        m--) {
      int block = (int) Math.round(Math.pow(base, m));
      int start = (int) Math.floorMod(-offset, (long) block);
      if (start + block <= size) {
        CellCounts counts =
            CellCounts.of(
                Arrays.copyOfRange(
                    context.sample().points(start + block, width), start, start + block),
                base);
        if (counts.resolved()) {
          levels.add(pairs(context, width, m, (i, j) -> counts.tValue(i, j).t()));
        }
      }
    }
    if (levels.isEmpty()) {
      return Finding.skipped(
          format("A t-value in base %d takes %d² aligned points with enough digits.", base, base));
    }
    return base == 2 ? againstSobol(context, levels, width) : oddBase(base, levels.get(0), width);
  }

  private static List<Pair> pairs(CheckContext context, int width, int m, IntBinaryOperator t) {
    return context
        .runner()
        .map(
            "t-values",
            width,
            j ->
                IntStream.range(0, j).mapToObj(i -> new Pair(i, j, m, t.applyAsInt(i, j))).toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static Finding.Draft againstSobol(
      CheckContext context, List<List<Pair>> levels, int width) {
    int top = levels.get(0).get(0).m();
    NetPairScan sobol =
        NetPairScan.of(JoeKuo.table().matrices(width), width, top, context.runner());
    Pair worst =
        levels.stream()
            .flatMap(List::stream)
            .max(
                Comparator.comparingInt(
                    pair -> pair.t() - sobol.worst(pair.second() + 1, pair.m()).t()))
            .orElseThrow();
    int usual = sobol.worst(worst.second() + 1, worst.m()).t();
    Finding.Draft draft;
    if (worst.t() - usual < TValuesCheck.POOR_EXCESS) {
      draft =
          Finding.pass(
              format(
                  "By counting cells over %s and N up to 2^%d, the worst t is at most %d above built-in Sobol's.",
                  scope(width), top, Math.max(0, worst.t() - usual)));
    } else {
      int size = 1 << worst.m();
      int start = (int) Math.floorMod(-context.recognition().structure().offset(), (long) size);
      PairPicture picture =
          PairPicture.of(
              worst.first(),
              worst.second(),
              Arrays.copyOfRange(context.sample().axis(worst.first()), start, start + size),
              Arrays.copyOfRange(context.sample().axis(worst.second()), start, start + size));
      draft =
          TValuesCheck.poor(picture.name(), worst.t(), usual, worst.m())
              .witness(picture.witness())
              .show(picture.scatter());
    }
    return draft
        .measured("excess " + (worst.t() - usual), "below " + TValuesCheck.POOR_EXCESS)
        .figure("excess", worst.t() - usual)
        .show(histogram(2, levels.get(0)));
  }

  /** No table in these bases serves as a yardstick, so only the worst possible t is a weakness. */
  private static Finding.Draft oddBase(int base, List<Pair> pairs, int width) {
    Pair worst = pairs.stream().max(Comparator.comparingInt(Pair::t)).orElseThrow();
    int m = worst.m();
    if (m < 2) {
      return Finding.skipped(format("A t-value in base %d takes %d² points.", base, base));
    }
    Finding.Draft draft =
        worst.t() < m - 1
            ? Finding.pass(
                format(
                    "Over %s at N = %d^%d, the worst t is %d.", scope(width), base, m, worst.t()))
            : Finding.warn(
                    format(
                        "Dimensions %d and %d are not balanced together at N = %d^%d.",
                        worst.first() + 1, worst.second() + 1, base, m))
                .cause(
                    "The first digit of one axis decides that of the other, or the axes were shuffled independently.",
                    "Use a base of at least the dimension, or other matrices.");
    return draft.measured("t = " + worst.t(), "below " + (m - 1)).show(histogram(base, pairs));
  }

  private static String scope(int width) {
    return format("the %s of the first %d dimensions", count(Triangle.pairs(width), "pair"), width);
  }

  private static Evidence.Bars histogram(int base, List<Pair> pairs) {
    double[] counts = new double[pairs.stream().mapToInt(Pair::t).max().orElse(0) + 1];
    pairs.forEach(pair -> counts[pair.t()]++);
    return new Evidence.Bars(
        format("Pairs by t-value at N = %d^%d", base, pairs.get(0).m()),
        "Lower t is better; at t = 0 every elementary box holds exactly its share.",
        "t",
        new Evidence.Axis("pairs", Evidence.Scale.LOG),
        IntStream.range(0, counts.length).mapToObj(Integer::toString).toList(),
        List.of(new Evidence.BarSeries(ReferenceSobol.SUBJECT, counts)));
  }
}
