package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Sample;

/** The source starts where its construction does. */
public final class StartCheck extends BuiltInCheck {
  /** A skip that keeps this many points balanced harms no sample that a battery draws. */
  private static final long HARMLESS_ALIGNMENT = 1L << 20;

  public StartCheck() {
    super("structure.start", "Starting point", Status.WARN);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample(Recognizer.FEWEST_POINTS);
    Structure structure = context.recognition().structure().underlying();
    if (structure instanceof Structure.None) {
      return Finding.notApplicable("With no known construction there is no start to find.");
    }
    if (structure instanceof Structure.Kronecker) {
      return Finding.notApplicable("A Kronecker sequence is as good from any start.");
    }
    if (structure instanceof Structure.Halton halton && halton.start() != Structure.Start.COMMON) {
      return halton.start() == Structure.Start.PER_AXIS
          ? Finding.pass(
              "The axes start at indices of their own, and a Halton axis is as even from any start.")
          : Finding.notApplicable("The digit permutations hide where this Halton sequence starts.");
    }
    long offset = structure.offset();
    if (offset == 0) {
      return Finding.pass(
          "The points start at the construction's first point"
              + (structure.offsetModulus() == 0
                  ? "."
                  : format(", or a multiple of %,d points later.", structure.offsetModulus())));
    }
    if (offset == 1 && isHalton(structure)) {
      return Finding.pass("The points start at index 1, which does a Halton sequence no harm.")
          .figure("offset", offset)
          .note(
              "The first point of the Halton sequence is dropped, as most libraries do. Point n here is point n + 1 of a library that keeps it.");
    }
    int base = Math.max(2, context.recognition().netBase());
    long balanced = alignment(offset, base);
    if (balanced >= HARMLESS_ALIGNMENT && !isHalton(structure)) {
      return Finding.pass(
              format("The points start at index %,d, where a balanced block begins.", offset))
          .figure("offset", offset)
          .note(format("The first %,d points are skipped. %s", offset, harm(structure, base)));
    }
    return skipped(structure, sample, base);
  }

  /** Returns the greatest power of the base that divides a positive offset. */
  private static long alignment(long offset, int base) {
    return offset % base == 0 ? base * alignment(offset / base, base) : 1;
  }

  /** A single axis in natural order is van der Corput's, which is Halton's in one dimension. */
  private static boolean isHalton(Structure structure) {
    return structure instanceof Structure.Halton
        || (structure instanceof Structure.Net net
            && net.matrices().dimension() == 1
            && net.construction().family() != KnownConstruction.Family.UNKNOWN
            && !net.construction().grayCode());
  }

  private static Finding.Draft skipped(Structure structure, Sample sample, int base) {
    long offset = structure.offset();
    String modulo =
        structure.offsetModulus() == 0 ? "" : format(" modulo %,d", structure.offsetModulus());
    String orMore =
        modulo.isEmpty()
            ? ""
            : format(", or that many plus a multiple of %,d", structure.offsetModulus());
    String first =
        Text.some(Arrays.stream(sample.axes()).limit(5).map(axis -> number(axis[0], 6)).toList());
    return Finding.warn(
            offset == 1
                ? "The first point is dropped."
                : "The first " + count(offset, "point") + " are skipped" + orMore + ".")
        .measured("offset " + offset + modulo, "offset 0")
        .figure("offset", offset)
        .witness(
            format(
                "Point 0 begins (%s), which is point %,d%s of the construction.",
                first, offset, modulo))
        .cause(
            Cause.SKIPPED_POINTS,
            format(
                "The generator starts at index %,d%s. %s", offset, modulo, harm(structure, base)),
            "Start at index 0. To keep clear of the origin, randomize the points instead. The other structural checks judged the realigned points.");
  }

  private static String harm(Structure structure, int base) {
    if (isHalton(structure)) {
      return "A Halton sequence loses little by that, but its points no longer match those of other libraries.";
    }
    long balanced = alignment(structure.offset(), base);
    return balanced == 1
        ? format(
            "The first %d^m points are then not balanced, which can cost a randomized rule its rate of convergence.",
            base)
        : format("The first %d^m points are then balanced only up to N = %,d.", base, balanced);
  }
}
