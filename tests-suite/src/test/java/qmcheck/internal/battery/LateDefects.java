package qmcheck.internal.battery;

import static qmcheck.internal.battery.Defect.fails;
import static qmcheck.internal.battery.Defect.warns;
import static qmcheck.internal.battery.Variants.FAURE;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.Arrays;
import java.util.List;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.source.PluginFault;

/** Generators that go wrong only at late indices, or in their last digits. */
final class LateDefects {
  private static final String LATE = "late-indices";

  private LateDefects() {}

  static List<Defect> all() {
    PluginFault hang = new PluginFault(PluginFault.Kind.HUNG, "gave no answer", "");
    Generator kronecker = Generators.builtIn("kronecker");
    return List.of(
        fails(
                "garbage from 2^20",
                garbageFrom(SOBOL, 1L << 20, 0),
                4,
                LATE,
                "garbage from index 2^20")
            .by("index-bits"),
        fails(
                "garbage from 2^20, no seek",
                Variants.withoutSeek(garbageFrom(HALTON, 1L << 20, 0)),
                8,
                LATE,
                "garbage from index 2^20")
            .by("index-bits"),
        fails(
            "garbage from 2^24 in one axis",
            garbageFrom(OWEN, 1L << 24, 19),
            20,
            LATE,
            "garbage from index 2^24",
            "Dimension 20"),
        fails(
                "garbage from 2^20 in one axis, no seek",
                Variants.withoutSeek(garbageFrom(SOBOL, 1L << 20, 5)),
                6,
                LATE,
                "garbage from index 2^20",
                "Dimension 6")
            .by("index-bits"),
        fails(
                "one axis has 20 direction numbers",
                Variants.edited(
                    SOBOL,
                    (n, x, seed) ->
                        x[0] = Variants.radicalInverse(2, (n ^ n >> 1) & 0xf_ffff, d -> d)),
                3,
                LATE,
                "repeats earlier points from index 2^20",
                "dimension 1")
            .by("index-bits"),
        fails(
            "garbage from 3,000,000",
            garbageFrom(FAURE, 3_000_000, 0),
            3,
            LATE,
            "garbage from index 3,000,000"),
        fails(
            "garbage from 10^9",
            garbageFrom(kronecker, 1_000_000_000, 0),
            2,
            LATE,
            "garbage from index 1,000,000,000"),
        fails(
            "garbage in an unknown construction",
            garbageFrom(
                Variants.mapped(kronecker, x -> x < 0.3 ? x / 0.3 : (1 - x) / 0.7), 1L << 22, 0),
            2,
            LATE,
            "garbage from index 2^22"),
        warns(
            "garbage from 2^32",
            garbageFrom(OWEN, 1L << 32, 0),
            2,
            LATE,
            "garbage from index 2^32"),
        fails(
                "index wraps at 2^20",
                Variants.reindexed(OWEN, n -> n % (1 << 20)),
                3,
                LATE,
                "repeats earlier points from index 2^20")
            .by("short-period"),
        fails(
                "index wraps at 2^24",
                Variants.reindexed(SOBOL, n -> n % (1 << 24)),
                1,
                LATE,
                "repeats earlier points from index 2^24")
            .by("short-period"),
        fails(
                "index wraps at 2^24, no seek",
                Variants.withoutSeek(Variants.reindexed(SOBOL, n -> n % (1 << 24))),
                2,
                LATE,
                "repeats earlier points from index 2^24")
            .by("short-period"),
        fails(
                "float index",
                Variants.reindexed(HALTON, n -> (long) (float) n),
                5,
                LATE,
                "repeats earlier points from index 2^24",
                "float")
            .by("float-index"),
        warns(
                "index wraps at 2^30",
                Variants.reindexed(SOBOL, n -> n % (1 << 30)),
                6,
                LATE,
                "repeats earlier points from index 2^30")
            .by("short-period"),
        warns(
                "30 bits and a dropped point",
                Variants.reindexed(SOBOL, n -> (n + 1) % (1 << 30)),
                2,
                LATE,
                "index 2^30")
            .by("short-period", "skipped-points"),
        warns(
                "index wraps at 2^32",
                Variants.reindexed(kronecker, n -> n & 0xffff_ffffL),
                3,
                LATE,
                "index 2^32")
            .by("short-period"),
        fails(
                "zeros from 2^24",
                Variants.reindexed(SOBOL, n -> n < 1 << 24 ? n : 0),
                2,
                LATE,
                "zeros from index 2^24")
            .by("index-bits"),
        warns(
                "zeros from 2^31",
                Variants.reindexed(HALTON, n -> Math.max(0, (int) n)),
                7,
                LATE,
                "zeros from index 2^31",
                "signed 32-bit int")
            .by("index-bits"),
        warns(
                "negative from 2^31",
                Variants.edited(SOBOL, (n, point, seed) -> point[0] -= n >> 31),
                2,
                LATE,
                "outside [0, 1) from index 2^31")
            .by("index-bits"),
        fails(
            "hang at 2^24",
            ContractDefects.failingFrom(1L << 24, hang),
            2,
            LATE,
            "gave no answer near index 2^24"),
        warns(
            "hang at 2^31",
            ContractDefects.failingFrom(1L << 31, hang),
            3,
            LATE,
            "gave no answer near index 2^31"),
        warns(
            "table overrun just before 2^30",
            ContractDefects.failingFrom(
                (1L << 30) - 1,
                new ArrayIndexOutOfBoundsException("Index 30 out of bounds for length 30")),
            3,
            LATE,
            "near index 2^30"),
        fails(
                "one wrong point at 2^29",
                ContractDefects.valueAt(SOBOL, 1L << 29, 1, 0),
                2,
                LATE,
                "exact power of the base",
                "2^29")
            .by("digit-at-power"),
        fails(
                "wrong digit at 3^13",
                ContractDefects.valueAt(HALTON, 1_594_323, 1, 0),
                3,
                LATE,
                "exact power of the base",
                "1,594,323")
            .by("digit-at-power"),
        warns(
                "floats, plain",
                Variants.mapped(SOBOL, x -> (float) x),
                8,
                "precision",
                "single precision")
            .by("single-precision"),
        warns(
                "floats, natural order",
                Variants.mapped(Variants.inNaturalOrder(SOBOL), x -> (float) x),
                1,
                "precision",
                "single precision")
            .by("single-precision"),
        warns(
                "floats, Halton",
                Variants.mapped(HALTON, x -> (float) x),
                5,
                "precision",
                "single precision")
            .by("single-precision"),
        warns(
                "24 bits, scrambled, with 2^24 points",
                limited(Variants.mapped(OWEN, x -> Math.floor(x * 0x1p24) * 0x1p-24), 24),
                2,
                "precision",
                "single precision")
            .by("single-precision"),
        warns(
                "floats, Halton, with 2^23 points",
                limited(Variants.mapped(HALTON, x -> (float) x), 23),
                3,
                "precision",
                "single precision")
            .by("single-precision"),
        warns(
                "rounded to floats, scrambled",
                limited(Variants.mapped(OWEN, x -> (float) x), 25),
                1,
                LATE,
                "rounds a coordinate up to 1.0")
            .by("single-precision"),
        warns(
                "rounded to floats, shifted, natural order",
                Variants.mapped(
                    Variants.inNaturalOrder(Generators.builtIn("sobol-shift")), x -> (float) x),
                2,
                LATE,
                "rounds a coordinate up to 1.0")
            .by("single-precision"),
        warns(
                "24 bits, scrambled",
                Variants.mapped(OWEN, x -> Math.floor(x * 0x1p24) * 0x1p-24),
                3,
                "precision",
                "single precision")
            .by("single-precision"),
        warns(
                "24 bits, shifted",
                Variants.mapped(
                    Generators.builtIn("sobol-shift"), x -> Math.floor(x * 0x1p24) * 0x1p-24),
                12,
                "precision",
                "single precision")
            .by("single-precision"));
  }

  private static Generator limited(Generator generator, int bits) {
    return Variants.of(generator::open, 1L << bits, generator.maxDimension(), Claims.none());
  }

  private static Generator garbageFrom(Generator generator, long first, int firstAxis) {
    return Variants.edited(
        generator,
        (index, point, seed) -> {
          if (index >= first) {
            Arrays.setAll(point, j -> j >= firstAxis ? Variants.uniform(index, j) : point[j]);
          }
        });
  }
}
