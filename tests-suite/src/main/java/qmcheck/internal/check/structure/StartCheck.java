package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.OptionalInt;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Sample;

/** The source starts where its construction does. */
public final class StartCheck extends BuiltInCheck {
  /** A skip that keeps this many points balanced harms no sample that a battery draws. */
  private static final long HARMLESS_ALIGNMENT = 1L << 20;

  /** Round skips such as 1,000 and 10,000 are multiples of smaller powers by accident. */
  private static final long LEAST_BLOCK = 64;

  /** So many first points are no part of the construction, which starts after them. */
  public record EarlyPoints(int count) implements Symptom {
    public String summary() {
      return count == 1
          ? "A stray point stands before the sequence."
          : format("%,d stray points stand before the sequence.", count);
    }
  }

  /** The points start later than the construction does. */
  public record LateStart(Structure structure, int base) implements Symptom {
    /** Returns what the skip costs, in a sentence. */
    public String harm() {
      if (!structure.needsAlignedStart()) {
        return format(
            "%s loses little by that, but its points no longer match those of other libraries.",
            structure.radicalBases().length > 0
                ? "A Halton sequence"
                : "Van der Corput's sequence");
      }
      long balanced = balanced();
      return balanced == 1
          ? format(
              "The first %d^m points are then not balanced, which can cost a randomized rule its rate of convergence.",
              base)
          : format("The first %d^m points are then balanced only up to N = %,d.", base, balanced);
    }

    /** Returns the greatest power of the base up to which the first points are balanced. */
    public long balanced() {
      return alignment(structure.offset(), base);
    }

    /** Returns whether the start is that of a balanced block, such as a worker is given. */
    public boolean isBlock() {
      return structure.needsAlignedStart() && balanced() >= LEAST_BLOCK;
    }

    /** Returns " modulo 4,096", or nothing if the offset is known in full. */
    public String modulo() {
      return structure.offsetModulus() == 0 ? "" : format(" modulo %,d", structure.offsetModulus());
    }
  }

  public StartCheck() {
    super(
        Declaration.of(
                "structure.start",
                "Starting point",
                Aspect.START,
                "Finds the index at which the points start. A net is balanced only in blocks that start at a multiple of their size, so dropping even one point can cost it its rate of convergence.")
            .warns(
                "The start is not index 0. Halton's dropped first point only gets a note, as does a skip that keeps a large block balanced.")
            .warns("The construction starts only after some points that are no part of it.")
            .threshold(
                "Block that a harmless skip keeps balanced",
                (double) HARMLESS_ALIGNMENT,
                "No battery draws a larger sample")
            .needs(Need.RECOGNITION)
            .reports(LateStart.class, EarlyPoints.class)
            .cannotSee(
                "The start of an unknown construction. Under a scramble it is known modulo about a quarter of the sample, and more stray points than an eighth of the sample look like a skip.")
            .mend("Start at index 0."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Structure structure = context.structure().underlying();

    OptionalInt strays = Strays.count(context);
    if (strays.isPresent()) {
      return early(strays.getAsInt(), context.sample());
    }
    if (!context.recognition().recognised()) {
      return Finding.notApplicable("With no known construction there is no start to find.");
    }

    if (structure.nested() && structure.offset() > 0 && context.sample().invalid() > 0) {
      // Such a start is read from where blocks are filled, and an invalid value spoils its block.
      return Finding.skipped(
          "A coordinate outside [0, 1) hides where these scrambled points start.");
    }
    return switch (structure.start()) {
      case ANY -> Finding.notApplicable("A Kronecker sequence is as good from any start.");
      case PER_AXIS ->
          Finding.pass(
              "The axes start at indices of their own, and a Halton axis is as even from any start.");
      case UNKNOWN ->
          Finding.notApplicable("The digit permutations hide where this Halton sequence starts.");
      case COMMON -> commonStart(context, structure);
    };
  }

  private static Finding.Draft early(int count, Sample sample) {
    EarlyPoints early = new EarlyPoints(count);
    return Finding.warn(early.summary())
        .measured(count(count, "point") + " before the construction's first", "none")
        .witness(
            format(
                "Point 0 begins (%s), and the construction starts at point %,d, which begins (%s).",
                beginning(sample, 0), count, beginning(sample, count)))
        .symptom(early);
  }

  private static String beginning(Sample sample, int index) {
    return Text.some(
        Arrays.stream(sample.axes()).limit(5).map(axis -> number(axis[index], 6)).toList());
  }

  private static Finding.Draft commonStart(CheckContext context, Structure structure) {
    long offset = structure.offset();
    if (offset == 0) {
      return Finding.pass(
          "The points start at the construction's first point"
              + (structure.offsetModulus() == 0
                  ? "."
                  : format(", or a multiple of %,d points later.", structure.offsetModulus())));
    }

    if (structure.lacksOrigin()) {
      return Finding.pass("The points are a whole lattice but for its origin.")
          .figure("offset", offset)
          .note(
              "The lattice has one point more than is given: its origin is left out. That adds an error of order 1/N, which matters for smooth periodic integrands.");
    }
    if (offset == 1 && !structure.needsAlignedStart()) {
      return Finding.pass("The points start at index 1, which does a Halton sequence no harm.")
          .figure("offset", offset)
          .note(
              "The first point of the Halton sequence is dropped, as most libraries do. Point n here is point n + 1 of a library that keeps it.");
    }
    LateStart late = new LateStart(structure, Math.max(2, context.recognition().netBase()));
    if (alignment(offset, late.base()) >= HARMLESS_ALIGNMENT && structure.needsAlignedStart()) {
      return Finding.pass(
              format("The points start at index %,d, where a balanced block begins.", offset))
          .figure("offset", offset)
          .note(format("The first %,d points are skipped. %s", offset, late.harm()));
    }
    return skipped(late, context.sample());
  }

  /** Returns the greatest power of the base that divides a positive offset. */
  private static long alignment(long offset, int base) {
    return offset % base == 0 ? base * alignment(offset / base, base) : 1;
  }

  private static Finding.Draft skipped(LateStart late, Sample sample) {
    Structure structure = late.structure();
    long offset = structure.offset();
    String modulo = late.modulo();
    String orMore =
        modulo.isEmpty()
            ? ""
            : format(", or that many plus a multiple of %,d", structure.offsetModulus());
    String first = beginning(sample, 0);
    String sound =
        late.isBlock()
            ? format(" The block that starts there is sound up to N = %,d.", late.balanced())
            : "";
    return Finding.warn(
            offset == 1
                ? "The first point is dropped."
                : "The first " + count(offset, "point") + " are skipped" + orMore + "." + sound)
        .measured("offset " + offset + modulo, "offset 0")
        .figure("offset", offset)
        .witness(
            format(
                "Point 0 begins (%s), which is point %,d%s of the construction.",
                first, offset, modulo))
        .symptom(late);
  }
}
