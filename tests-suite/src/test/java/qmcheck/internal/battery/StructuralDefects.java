package qmcheck.internal.battery;

import static qmcheck.internal.battery.Defect.fails;
import static qmcheck.internal.battery.Defect.warns;
import static qmcheck.internal.battery.Variants.FAURE;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/** Generators whose construction is wrong or poor. */
final class StructuralDefects {
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  private static final String START = "structure.start";
  private static final String TABLE = "structure.table";
  private static final String DEGENERATE = "axes.degenerate";

  private StructuralDefects() {}

  static List<Defect> all() {
    Generator shifted = Generators.builtIn("sobol-shift");
    Generator allOnes =
        Variants.sobolWith(
            row -> row.withInitialValues(Arrays.stream(row.initialValues()).map(m -> 1).toArray()));
    List<Defect> defects =
        new ArrayList<>(
            List.of(
                warns("first point dropped", skipping(SOBOL, 1), 8, START, "first point is dropped")
                    .by("skipped-points"),
                warns("first point dropped", skipping(SOBOL, 1), 1, START, "first point is dropped")
                    .by("skipped-points"),
                warns(
                        "first point dropped, Owen",
                        skipping(OWEN, 1),
                        4,
                        START,
                        "first point is dropped")
                    .by("skipped-points"),
                warns(
                        "1,000 skipped, linear scramble",
                        skipping(Generators.builtIn("sobol-lms"), 1000),
                        5,
                        START,
                        "first 1,000 points are skipped")
                    .by("skipped-points"),
                warns(
                        "1,000 skipped, permuted Halton",
                        skipping(Generators.builtIn("halton-permuted"), 1000),
                        70,
                        START,
                        "first 1,000 points")
                    .by("skipped-points"),
                warns(
                        "100,001 skipped, digital shift",
                        skipping(shifted, 100_001),
                        4,
                        START,
                        "points are skipped")
                    .by("skipped-points"),
                warns(
                        "a million skipped",
                        skipping(SOBOL, 1_000_001),
                        3,
                        START,
                        "first 1,000,001 points")
                    .by("skipped-points"),
                warns("b^4 − 1 skipped, Faure", skipping(FAURE, 624), 5, START, "first 624 points")
                    .by("skipped-points"),
                fails(
                        "digits counted by a logarithm",
                        digitsByLogarithm(),
                        3,
                        "structure.recognition",
                        "exact powers of the base",
                        "243")
                    .by("digit-at-power"),
                fails(
                        "every power of 2 wrong",
                        Variants.edited(
                            SOBOL,
                            (n, x, seed) ->
                                x[x.length - 1] =
                                    n > 2 && Long.bitCount(n) == 1 ? 0 : x[x.length - 1]),
                        6,
                        "structure.recognition",
                        "exact powers of the base")
                    .by("digit-at-power"),
                fails(
                        "every power of 2 wrong, 2^0 too",
                        Variants.edited(
                            HALTON, (n, x, seed) -> x[0] = Long.bitCount(n) == 1 ? 0.7 : x[0]),
                        3,
                        "structure.recognition",
                        "exact powers of the base")
                    .by("digit-at-power"),
                fails(
                        "Faure wrong at 7^4",
                        ContractDefects.valueAt(FAURE, 2401, 4, 0),
                        7,
                        "structure.recognition",
                        "exact powers of the base",
                        "2401")
                    .by("digit-at-power"),
                fails(
                    "junk in range",
                    ContractDefects.valueAt(OWEN, 12_345, 1, 0.3),
                    2,
                    "structure.recognition",
                    "break the construction"),
                fails(
                        "permutation not one-to-one",
                        Variants.formula(
                            (n, j, seed) ->
                                Variants.radicalInverse(
                                    PRIMES[j], n, d -> j == 5 && d == 9 ? 4 : d)),
                        8,
                        "axes.duplicates",
                        "dimension 6",
                        "digit permutation")
                    .by("permutation-not-one-to-one"),
                fails(
                        "permutation skips leading zeros",
                        Variants.formula(
                            (n, j, seed) ->
                                Variants.radicalInverse(PRIMES[j], n, d -> (d + 1) % PRIMES[j])),
                        2,
                        "axes.duplicates",
                        "duplicate",
                        "digit permutation")
                    .by("leading-zeros-not-permuted"),
                fails(
                        "even direction number",
                        withInitialValue(7, 2, 2),
                        8,
                        "axes.duplicates",
                        "dimension 7",
                        "singular")
                    .by("singular-matrix"),
                fails(
                        "copy",
                        Variants.onAxis(SOBOL, 5, x -> x[2]),
                        8,
                        DEGENERATE,
                        "Dimension 6 copies dimension 3")
                    .by("copied-axis"),
                fails(
                        "copy, no seek",
                        Variants.withoutSeek(Variants.onAxis(OWEN, 1, x -> x[0])),
                        2,
                        DEGENERATE,
                        "Dimension 2 copies dimension 1")
                    .by("copied-axis"),
                fails(
                        "mirror",
                        Variants.onAxis(HALTON, 3, x -> (1 - x[1]) % 1),
                        4,
                        DEGENERATE,
                        "Dimension 4 mirrors dimension 2")
                    .by("copied-axis"),
                fails(
                        "shift",
                        Variants.onAxis(OWEN, 99, x -> (x[40] + 0.3) % 1),
                        100,
                        DEGENERATE,
                        "Dimension 100 is a shift modulo 1 of dimension 41")
                    .by("copied-axis"),
                fails(
                        "digitally shifted copy",
                        Variants.onAxis(shifted, 4, x -> Variants.xor(x[3], 0.3)),
                        6,
                        DEGENERATE,
                        "Dimension 5 is a scrambled copy of dimension 4")
                    .by("copied-axis"),
                fails(
                        "delayed copy",
                        Generators.builtIn("random-overlapping"),
                        3,
                        DEGENERATE,
                        "Dimension 2 copies dimension 1, 1 point ahead")
                    .by("delayed-axis", "independent-values"),
                fails(
                    "constant",
                    Variants.onAxis(SOBOL, 30, x -> 0.5),
                    32,
                    DEGENERATE,
                    "constant in dimension 31"),
                fails(
                    "constant",
                    Variants.onAxis(HALTON, 0, x -> 0),
                    1,
                    DEGENERATE,
                    "constant in dimension 1"),
                fails(
                        "reshaped",
                        reshaped(SOBOL, 1),
                        4,
                        DEGENERATE,
                        "1-dimensional stream reshaped into 4")
                    .by("reshaped-stream"),
                fails(
                        "reshaped",
                        reshaped(OWEN, 2),
                        6,
                        DEGENERATE,
                        "2-dimensional stream reshaped into 6")
                    .by("reshaped-stream"),
                fails(
                        "reshaped",
                        reshaped(HALTON, 3),
                        7,
                        DEGENERATE,
                        "3-dimensional stream reshaped into 7")
                    .by("reshaped-stream"),
                fails(
                        "bases 3 and 9",
                        halton(2, 3, 5, 7, 9),
                        5,
                        "structure.bases",
                        "bases 3 and 9",
                        "common factor 3")
                    .by("common-factor"),
                fails("bases 2 and 6", halton(2, 6, 5, 7), 2, "structure.bases", "common factor 2")
                    .by("common-factor"),
                fails(
                        "bases 7 and 91",
                        halton(2, 3, 5, 7, 11, 17, 91),
                        7,
                        "structure.bases",
                        "dimensions 4 and 7")
                    .by("common-factor"),
                fails(
                        "bases 2 and 4",
                        halton(2, 4, 3, 5),
                        2,
                        "pairs.coverage",
                        "never gets a point")
                    .by("common-factor"),
                warns(
                        "mistyped value",
                        withInitialValue(37, 4, 3),
                        40,
                        TABLE,
                        "Joe–Kuo D6 except in dimension 37",
                        "m_4 is 3",
                        "mistyped")
                    .by("changed-initial-value"),
                warns(
                        "mistyped value",
                        withInitialValue(4, 3, 5),
                        4,
                        TABLE,
                        "Joe–Kuo D6 except in dimension 4")
                    .by("changed-initial-value"),
                warns(
                        "row lost",
                        Variants.sobolWith(
                            row ->
                                row.dimension() < 9
                                    ? row
                                    : JoeKuo.table().row(row.dimension() + 1)),
                        16,
                        TABLE,
                        "except in dimensions 9 to 16",
                        "row is shifted")
                    .by("borrowed-row"),
                warns(
                        "first row lost",
                        Variants.sobolWith(row -> JoeKuo.table().row(row.dimension() + 1)),
                        6,
                        TABLE,
                        "dimension 2 has the row of dimension 3")
                    .by("borrowed-row"),
                warns(
                        "polynomial reversed",
                        Variants.sobolWith(StructuralDefects::reversed),
                        12,
                        TABLE,
                        "recurrence is wrong")
                    .by("wrong-polynomial"),
                warns("all initial values 1", allOnes, 6, TABLE, "every initial value is 1")
                    .by("unit-initial-values"),
                warns(
                        "all initial values 1",
                        allOnes,
                        32,
                        "pairs.t-values",
                        "Some pairs are poor",
                        "should hold")
                    .by("dependent-digits", "unit-initial-values"),
                warns(
                        "all initial values 1, no seek",
                        Variants.withoutSeek(allOnes),
                        24,
                        "pairs.discrepancy",
                        "worse than random")
                    .by("dependent-digits", "unit-initial-values"),
                warns(
                        "Halton on lines",
                        Variants.bare(HALTON),
                        32,
                        "pairs.discrepancy",
                        "lie on lines",
                        "inherent")
                    .by("large-base"),
                warns(
                        "Faure on lines",
                        Variants.bare(FAURE),
                        60,
                        "pairs.discrepancy",
                        "lie on lines",
                        "inherent")
                    .by("large-base"),
                fails(
                        "axis from two others",
                        Variants.onAxis(Generators.builtIn("kronecker"), 5, x -> (x[3] + x[4]) % 1),
                        6,
                        "triples",
                        "dimensions 4 to 6")
                    .by("integer-relation")));
    Runs.publicData()
        .map(data -> Variants.bare(Generators.read(data.resolve("sobol-tables/joe-kuo-2003.1111"))))
        .ifPresent(
            old ->
                List.of(32, 64)
                    .forEach(
                        s ->
                            defects.add(
                                warns(
                                        "the table of 2003",
                                        old,
                                        s,
                                        "pairs.t-values",
                                        "Some pairs are poor")
                                    .by("dependent-digits"))));
    return defects;
  }

  private static Generator skipping(Generator generator, long count) {
    return Variants.reindexed(generator, n -> n + count);
  }

  private static Generator halton(int... bases) {
    return Variants.formula((n, j, seed) -> Variants.radicalInverse(bases[j], n, d -> d));
  }

  private static Generator digitsByLogarithm() {
    return Variants.formula(
        (n, j, seed) -> {
          int digits = n == 0 ? 0 : (int) (Math.log((double) n) / Math.log(PRIMES[j])) + 1;
          return Variants.radicalInverse(
              PRIMES[j], n % Math.round(Math.pow(PRIMES[j], digits)), d -> d);
        });
  }

  private static Generator withInitialValue(int dimension, int k, long value) {
    return Variants.sobolWith(
        row -> {
          long[] values = row.initialValues();
          if (row.dimension() == dimension) {
            values[k - 1] = value;
          }
          return row.withInitialValues(values);
        });
  }

  private static Row reversed(Row row) {
    long coefficients =
        row.degree() == 1 ? 0 : Long.reverse(row.coefficients()) >>> (65 - row.degree());
    return new Row(row.dimension(), row.degree(), coefficients, row.initialValues(), 0);
  }

  private static Generator reshaped(Generator narrow, int width) {
    return Variants.of(
        (dimension, size, seed) -> {
          Variants.View view = new Variants.View(narrow, width, seed);
          double[] part = new double[width];
          return new Variants.Indexed() {
            @Override
            void at(long wanted, double[] point) {
              for (int j = 0; j < dimension; j++) {
                view.at((wanted * dimension + j) / width, part);
                point[j] = part[(int) ((wanted * dimension + j) % width)];
              }
            }
          };
        });
  }
}
