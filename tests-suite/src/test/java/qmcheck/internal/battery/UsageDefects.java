package qmcheck.internal.battery;

import static qmcheck.internal.battery.Defect.fails;
import static qmcheck.internal.battery.Defect.warns;
import static qmcheck.internal.battery.Variants.FAURE;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;
import static qmcheck.internal.battery.Variants.mapped;
import static qmcheck.internal.battery.Variants.reindexed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.api.Generator;
import qmcheck.internal.measure.NormalQuantile;
import qmcheck.internal.random.Hash;

/** Sound points that are used wrongly. */
final class UsageDefects {
  static final Generator KRONECKER =
      Variants.formula(
          (n, j, seed) ->
              (Variants.uniform(seed, j) + n * Math.sqrt(new int[] {2, 3, 5, 7, 11, 13, 17, 19}[j]))
                  % 1);
  static final Generator SHIFTED =
      Variants.edited(
          SOBOL,
          (n, x, seed) -> Arrays.setAll(x, j -> Variants.xor(x[j], Variants.uniform(seed, j))));

  private static final String START = "structure.start";
  private static final String STREAMS = "structure.streams";
  private static final String DUPLICATES = "axes.duplicates";
  private static final String RANGE = "contract.range";

  private UsageDefects() {}

  static List<Defect> all() {
    return List.of(
        warns("a stray point before Owen's", stray(OWEN, 1), 3, START, "A stray point")
            .by("stray-points"),
        warns(
                "40 stray points before shifted Sobol'",
                stray(SHIFTED, 40),
                5,
                START,
                "40 stray points")
            .by("stray-points"),
        warns("stray points before Halton", stray(HALTON, 10), 4, START, "10 stray points")
            .by("stray-points"),
        warns("stray points before Faure", stray(FAURE, 2), 3, START, "2 stray points")
            .by("stray-points"),
        warns("stray points before Kronecker", stray(KRONECKER, 3), 2, START, "3 stray points")
            .by("stray-points"),
        fails(
                "Halton twice",
                reindexed(HALTON, n -> n / 2),
                5,
                DUPLICATES,
                "Each point comes twice")
            .by("repeated-points"),
        fails("Owen's 24 times", reindexed(OWEN, n -> n / 24), 2, DUPLICATES, "comes 24 times")
            .by("repeated-points"),
        fails(
                "batches of 50 four times",
                reindexed(KRONECKER, n -> n / 200 * 50 + n % 50),
                3,
                DUPLICATES,
                "4 times, in runs of 50")
            .by("repeated-points"),
        fails(
                "two workers at uneven speeds",
                reindexed(SOBOL, n -> n / 10 * 5 + "0102134234".charAt((int) (n % 10)) - '0'),
                3,
                DUPLICATES,
                "Most points")
            .by("repeated-points"),
        fails("Halton restarts", reindexed(HALTON, n -> n % 750), 3, DUPLICATES, "every 750 points")
            .by("restart"),
        fails(
                "Owen's restarts every 12",
                reindexed(OWEN, n -> n % 12),
                6,
                DUPLICATES,
                "every 12 points")
            .by("restart"),
        fails(
                "one restart",
                reindexed(OWEN, n -> n < 300 ? n : n - 300),
                2,
                DUPLICATES,
                "after 300 points")
            .by("restart"),
        fails(
                "a late restart",
                reindexed(SOBOL, n -> n % 100_000),
                2,
                "late-indices",
                "100,000 points")
            .by("restart"),
        warns("5 scrambles in turn", mixed(OWEN, 5, 1), 3, STREAMS, "5 sequences")
            .by("mixed-streams"),
        warns("2 shifts in turn", mixed(SHIFTED, 2, 1), 6, STREAMS, "2 sequences")
            .by("mixed-streams"),
        warns(
                "3 scrambles in turns of 32",
                mixed(OWEN, 3, 32),
                4,
                STREAMS,
                "3 sequences",
                "32 points")
            .by("mixed-streams"),
        warns("4 Kronecker sequences in turn", mixed(KRONECKER, 4, 1), 4, STREAMS, "4 sequences")
            .by("mixed-streams"),
        fails(
                "Halton stored by axis",
                transposed(HALTON, 0, true),
                5,
                "axes.degenerate",
                "Rows and columns")
            .by("transposed"),
        fails(
                "Owen's read by axis",
                transposed(OWEN, 0, false),
                4,
                "pairs.coverage",
                "Rows and columns",
                "read axis by axis")
            .by("transposed"),
        fails(
                "batches stored by axis",
                transposed(SHIFTED, 256, true),
                2,
                "pairs.coverage",
                "batch of 256")
            .by("transposed"),
        fails("negated Halton", mapped(HALTON, x -> -x), 3, RANGE, "wrong sign").by("negated"),
        fails(
                "one negated axis",
                Variants.onAxis(OWEN, 2, x -> -x[2]),
                4,
                RANGE,
                "wrong sign in dimension 3")
            .by("negated"),
        fails("centred", mapped(SOBOL, x -> 2 * x - 1), 2, RANGE, "[−1, 1)").by("wrong-scale"),
        fails("per cent", mapped(HALTON, x -> 100 * x), 12, RANGE, "[0, 100)").by("wrong-scale"),
        fails(
                "unscaled words",
                mapped(OWEN, x -> Math.floor(x * 0x1p32)),
                3,
                RANGE,
                "whole numbers",
                "[0, 2^32)")
            .by("wrong-scale"),
        fails(
                "a model's bounds",
                Variants.edited(
                    KRONECKER,
                    (n, x, seed) -> Arrays.setAll(x, j -> j == 1 ? 0.5 * x[j] : j - 5 + 15 * x[j])),
                3,
                RANGE,
                "[−5, 10) in dimension 1",
                "[0, 0.5) in dimension 2")
            .by("wrong-scale"),
        fails("normal", mapped(OWEN, NormalQuantile::of), 3, RANGE, "standard normal")
            .by("normal-values"),
        fails(
                "normal with a NaN",
                ContractDefects.valueAt(mapped(HALTON, NormalQuantile::of), 900, 1, Double.NaN),
                2,
                RANGE,
                "standard normal",
                "1 coordinate is NaN")
            .by("normal-values"),
        fails(
                "state in the caller's array",
                keepsArray(),
                2,
                "contract.repeatability",
                "caller's array")
            .by("kept-array"),
        warns(
                "poor multipliers",
                multiplied(new int[] {53, 5, 41}, new int[] {19, 3, 13}),
                3,
                "triples",
                "multiplied by")
            .by("poor-multipliers"));
  }

  static Generator stray(Generator sound, int count) {
    return Variants.edited(
        reindexed(sound, n -> Math.max(0, n - count)),
        (n, x, seed) -> {
          if (n < count) {
            long key = Double.doubleToLongBits(x[0]) + n;
            Arrays.setAll(x, j -> Variants.uniform(key, j));
          }
        });
  }

  static Generator mixed(Generator sound, int streams, int run) {
    return Variants.of(
        (dimension, size, seed) -> {
          List<Variants.View> all =
              IntStream.range(0, streams)
                  .mapToObj(k -> new Variants.View(sound, dimension, Hash.key(seed, k)))
                  .toList();
          return new Variants.Indexed() {
            @Override
            void at(long n, double[] point) {
              all.get((int) (n / run % streams)).at(n / run / streams * run + n % run, point);
            }
          };
        });
  }

  /** A batch of 0 stands for all the points that are asked for. */
  static Generator transposed(Generator sound, int batch, boolean storedByAxis) {
    return Variants.of(
        (s, size, seed) ->
            new Variants.View(sound, s, seed) {
              @Override
              void at(long n, double[] point) {
                long block = batch == 0 ? size : batch;
                double[] meant = new double[s];
                for (int j = 0; j < s; j++) {
                  long place = storedByAxis ? n % block * s + j : j * block + n % block;
                  super.at(n - n % block + (storedByAxis ? place % block : place / s), meant);
                  point[j] = meant[(int) (storedByAxis ? place / block : place % s)];
                }
              }
            });
  }

  static Generator multiplied(int[] bases, int[] multipliers) {
    return Variants.formula(
        (n, j, seed) ->
            Variants.radicalInverse(bases[j], n, digit -> digit * multipliers[j] % bases[j]));
  }

  private static Generator keepsArray() {
    return Variants.of(
        (dimension, size, seed) -> {
          double[][] last = {new double[dimension]};
          return point -> {
            Arrays.setAll(point, j -> (last[0][j] + Math.sqrt(2 + j)) % 1);
            last[0] = point;
          };
        });
  }
}
