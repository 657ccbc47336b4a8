package qmcheck.internal.battery;

import static qmcheck.internal.battery.Defect.fails;
import static qmcheck.internal.battery.Defect.warns;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.stream.PrimeTable;

/** Slips in how a known construction is written down. */
final class ConstructionDefects {
  private ConstructionDefects() {}

  static List<Defect> all() {
    return List.of(
        warns(
                "six decimals",
                Variants.mapped(OWEN, x -> Math.floor(x * 1e6) / 1e6),
                2,
                "precision",
                "6 decimal digits")
            .by("few-decimals"),
        fails(
                "32 bits reversed",
                Variants.mapped(
                    SOBOL,
                    x ->
                        Integer.toUnsignedLong(Integer.reverse((int) (long) (x * 0x1p32)))
                            * 0x1p-32),
                4,
                "structure.recognition",
                "reversed")
            .by("reversed-bits"),
        warns(
                "the origin replaced",
                Variants.edited(SOBOL, (n, x, seed) -> Arrays.setAll(x, j -> n == 0 ? 0.3 : x[j])),
                3,
                "structure.recognition",
                "first point")
            .by("replaced-origin"),
        warns(
                "1319 for the prime 131",
                Variants.formula(
                    (n, j, seed) ->
                        Variants.radicalInverse(j == 31 ? 1319 : PrimeTable.get(j), n, d -> d)),
                34,
                "structure.bases",
                "1319 in place of 131")
            .by("wrong-base", "large-base"),
        fails(
                "Faure in base 5, in 6 dimensions",
                faureInBaseFive(),
                6,
                "structure.bases",
                "Faure base 5")
            .by("base-below-dimension"),
        warns(
                "one bit of a late column flipped",
                flippedBit(),
                8,
                "structure.table",
                "except in dimension 6")
            .by("wrong-recurrence"),
        warns("padded pairs", paddedPairs(), 4, "pairs.coupling", "groups of 2")
            .by("padded-groups"),
        warns(
                "a linear scramble alone",
                Sound.linearScrambleAlone(),
                3,
                "randomization.bias",
                "no random shift")
            .by("no-random-shift"));
  }

  private static Generator faureInBaseFive() {
    return Variants.of(
        (dimension, size, seed) -> {
          PointStream faure = Variants.FAURE.open(5, size, seed);
          double[] narrow = new double[5];
          return point -> {
            faure.next(narrow);
            Arrays.setAll(point, j -> narrow[j % 5]);
          };
        });
  }

  private static Generator flippedBit() {
    long[][] columns = new long[8][];
    columns[0] = IntStream.range(0, 40).mapToLong(k -> Long.MIN_VALUE >>> k).toArray();
    for (int j = 1; j < columns.length; j++) {
      columns[j] = JoeKuo.table().row(j + 1).columns(40);
    }
    columns[5][11] ^= 1L << 55;
    return Variants.net(columns);
  }

  /** Each pair takes Sobol's first two axes in an order of its own. */
  private static Generator paddedPairs() {
    return Variants.of(
        (dimension, size, seed) -> {
          int count = (int) Math.min(size, 1 << 16);
          double[][] net = new double[count][2];
          SOBOL.open(2, count, seed).fill(net);
          List<Iterator<double[]>> groups = new ArrayList<>();
          for (int j = 0; j < dimension; j += 2) {
            List<double[]> order = new ArrayList<>(List.of(net));
            Collections.shuffle(order, new Random(j));
            groups.add(order.iterator());
          }
          return point -> {
            for (int j = 0; j < dimension; j += 2) {
              System.arraycopy(groups.get(j / 2).next(), 0, point, j, Math.min(2, dimension - j));
            }
          };
        },
        1 << 16,
        64,
        Claims.none());
  }
}
