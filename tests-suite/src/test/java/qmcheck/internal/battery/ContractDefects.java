package qmcheck.internal.battery;

import static qmcheck.internal.battery.Defect.errs;
import static qmcheck.internal.battery.Defect.fails;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongBinaryOperator;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.source.PluginFault;

/** Generators that break the SPI's contract or their own claims. */
final class ContractDefects {
  private ContractDefects() {}

  static List<Defect> all() {
    AtomicLong clock = new AtomicLong();
    Claims randomized = Claims.none().withRandomized();
    return List.of(
        fails(
            "1.0",
            valueAt(SOBOL, 1023, 2, 1.0),
            4,
            "contract.range",
            "equals 1.0",
            "Dimension 3 of point 1,023"),
        fails("1 − x", Variants.mapped(HALTON, x -> 1 - x), 1, "contract.range", "equals 1.0"),
        fails("negative", valueAt(HALTON, 40_000, 0, -0.25), 2, "contract.range", "negative"),
        fails(
            "NaN",
            valueAt(OWEN, 0, 17, Double.NaN),
            32,
            "contract.range",
            "NaN",
            "Dimension 18 of point 0"),
        fails("junk", valueAt(SOBOL, 77, 1, 3e9), 3, "contract.range", "greater than 1"),
        fails(
                "last axis unwritten",
                unwritten(0),
                5,
                "contract.range",
                "not fully written",
                "dimension 5")
            .by("unwritten-buffer"),
        fails(
                "last axis unwritten from point 300",
                unwritten(300),
                2,
                "contract.range",
                "not fully written",
                "point 300")
            .by("unwritten-buffer"),
        fails(
                "seek ignored",
                seeking(SOBOL, (at, target) -> at),
                3,
                "contract.seek",
                "Seek is ignored")
            .by("seek-ignored"),
        fails(
                "seek forwards only",
                seeking(HALTON, Math::max),
                6,
                "contract.seek",
                "only moves forwards")
            .by("seek-forwards-only"),
        fails(
                "seek one too far",
                seeking(OWEN, (at, target) -> target + 1),
                2,
                "contract.seek",
                "off by one",
                "consumes")
            .by("seek-off-by-one"),
        fails(
                "seek one short",
                seeking(HALTON, (at, target) -> Math.max(0, target - 1)),
                9,
                "contract.seek",
                "off by one")
            .by("seek-off-by-one"),
        fails(
                "seek is relative",
                seeking(SOBOL, Long::sum),
                4,
                "contract.seek",
                "from where the stream is")
            .by("seek-relative"),
        fails("SSJ's Faure iterator", Sound.ssjFaure(), 8, "contract.seek", "part of the state")
            .by("seek-partial-state"),
        fails(
                "fill skips a point",
                filling(SOBOL, true),
                2,
                "contract.fill",
                "does not leave the stream")
            .by("fill-loses-position"),
        fails("fill misses its remainder", filling(HALTON, false), 7, "contract.fill", "unwritten")
            .by("unwritten-buffer"),
        fails(
            "seed from the clock",
            Variants.reseeded(OWEN, seed -> clock.incrementAndGet()),
            3,
            "contract.repeatability",
            "same seed (1)"),
        fails(
                "seed 0 means the clock",
                Variants.reseeded(OWEN, seed -> seed == 0 ? clock.incrementAndGet() : seed),
                8,
                "contract.repeatability",
                "same seed (0)")
            .by("seed-zero"),
        fails("static state", sharedState(), 2, "contract.repeatability", "share state")
            .by("shared-state"),
        fails(
                "seed ignored",
                Variants.claiming(Variants.reseeded(OWEN, seed -> 5), randomized),
                4,
                "claims.randomized",
                "seed is ignored")
            .by("seed-ignored"),
        fails(
                "never scrambled",
                Variants.claiming(HALTON, randomized),
                1,
                "claims.randomized",
                "seed is ignored")
            .by("seed-ignored"),
        fails(
            "t too small",
            Variants.claiming(OWEN, Claims.none().withNet(2, 0)),
            3,
            "claims.net",
            "claims t = 0",
            "should hold"),
        fails(
            "Halton as a net",
            Variants.claiming(HALTON, Claims.none().withNet(3, 1)),
            12,
            "claims.net",
            "claims t = 1 in base 3"),
        fails(
                "Hammersley as extensible",
                Variants.claiming(Generators.builtIn("hammersley"), Claims.none().withExtensible()),
                2,
                "claims.extensible",
                "change with the size")
            .by("size-dependent"),
        fails(
                "28 bits as 53, with 2^28 points",
                Variants.of(
                    Variants.mapped(OWEN, x -> Math.floor(x * 0x1p28) * 0x1p-28)::open,
                    1L << 28,
                    8,
                    Claims.none().withPrecision(53)),
                3,
                "claims.precision",
                "carry 28")
            .by("few-bits"),
        fails(
                "32 bits as 52",
                Variants.claiming(
                    Variants.mapped(OWEN, x -> Math.floor(x * 0x1p32) * 0x1p-32),
                    Claims.none().withPrecision(52)),
                2,
                "claims.precision",
                "carry 32")
            .by("few-bits"),
        errs(
            "throws at once",
            failingFrom(0, new IllegalStateException("no state")),
            2,
            "contract.range",
            "threw IllegalStateException: no state"),
        errs(
            "throws later",
            failingFrom(5000, new ArithmeticException("/ by zero")),
            5,
            "contract.range",
            "index 4,096 or soon after"),
        errs(
            "hangs",
            failingFrom(100, new PluginFault(PluginFault.Kind.HUNG, "gave no answer", "")),
            3,
            "contract.range",
            "gave no answer"));
  }

  static Generator failingFrom(long first, RuntimeException failure) {
    return Variants.edited(
        SOBOL,
        (index, point, seed) -> {
          if (index >= first) {
            throw failure;
          }
        });
  }

  static Generator valueAt(Generator generator, long at, int axis, double value) {
    return Variants.edited(
        generator,
        (index, point, seed) -> {
          if (index == at && axis < point.length) {
            point[axis] = value;
          }
        });
  }

  private static Generator unwritten(long from) {
    return Variants.of(
        (dimension, size, seed) ->
            new Variants.View(SOBOL, dimension, seed) {
              @Override
              void at(long wanted, double[] point) {
                double[] own = new double[dimension];
                super.at(wanted, own);
                System.arraycopy(own, 0, point, 0, wanted >= from ? dimension - 1 : dimension);
              }
            });
  }

  private static Generator seeking(Generator generator, LongBinaryOperator landing) {
    return Variants.of(
        (dimension, size, seed) ->
            new Variants.View(generator, dimension, seed) {
              @Override
              public void seek(long target) {
                index = landing.applyAsLong(index, target);
              }
            });
  }

  private static Generator filling(Generator generator, boolean skips) {
    return Variants.of(
        (dimension, size, seed) ->
            new Variants.View(generator, dimension, seed) {
              @Override
              public void fill(double[][] block) {
                long end = index + block.length;
                Arrays.stream(block)
                    .limit(skips || block.length < 32 ? block.length : block.length / 4 * 4)
                    .forEach(this::next);
                index = skips ? end + 1 : end;
              }
            });
  }

  private static Generator sharedState() {
    AtomicLong shared = new AtomicLong();
    return Variants.of(
        (dimension, size, seed) -> {
          shared.set(0);
          Variants.View view = new Variants.View(SOBOL, dimension, seed);
          return point -> view.at(shared.getAndIncrement(), point);
        });
  }
}
