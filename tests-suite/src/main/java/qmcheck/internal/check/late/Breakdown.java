package qmcheck.internal.check.late;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.PluginFault;

/**
 * The first thing found wrong at a late index.
 *
 * @param witness what shows it, in a sentence
 * @param axes the axes that are wrong
 * @param repetition how points repeat, if they do
 * @param fault the generator's failure to answer, if that is what went wrong
 */
public record Breakdown(
    long index,
    Kind kind,
    String witness,
    int[] axes,
    Optional<Repetition> repetition,
    Optional<PluginFault> fault)
    implements Symptom {
  /** The first windows lie within this multiple of the sample's size. */
  private static final long FIRST_WINDOWS = 4;

  Breakdown(long index, Kind kind, String witness, int... axes) {
    this(index, kind, witness, axes, Optional.empty(), Optional.empty());
  }

  static Breakdown of(long index, PluginFault fault) {
    return new Breakdown(
        index, Kind.FAULT, fault.detail(), new int[0], Optional.empty(), Optional.of(fault));
  }

  static Breakdown whenOpened(long size, PluginFault fault) {
    return new Breakdown(
        size, Kind.CANNOT_START, fault.detail(), new int[0], Optional.empty(), Optional.of(fault));
  }

  Breakdown with(Repetition found) {
    return new Breakdown(index, kind, witness, axes, Optional.of(found), fault);
  }

  Breakdown in(int[] wrong) {
    return new Breakdown(index, kind, witness, wrong, repetition, fault);
  }

  /** Returns whether it lies where a defect of the sample would show again. */
  public boolean inFirstWindows(CheckContext context) {
    return index <= FIRST_WINDOWS * context.sample().size();
  }

  /**
   * The pattern of points that came before.
   *
   * @param subject what repeats: "The sequence" or a dimension
   * @param period the lag after which it starts again, or 0
   * @param base the base of its digits
   * @param turn the power of two from which it runs backwards, or 0
   * @param fingerprints a hash of each point from index {@code start}; none for a single axis
   */
  public record Repetition(
      String subject, long period, int base, long turn, long start, long[] fingerprints) {}

  /** What went wrong. */
  public enum Kind {
    ZEROS("silently returns zeros"),
    REPEATS("silently repeats earlier points"),
    OUT_OF_RANGE("gives values outside [0, 1)"),

    /** The only such value in its window. */
    ONE_OUT_OF_RANGE("gives a value outside [0, 1)"),
    /** A single-precision value just below 1 was rounded to 1.0. */
    ROUNDS_TO_ONE("rounds a coordinate up to 1.0"),
    GARBAGE("silently gives garbage"),
    /** Garbage that shows only in a window's statistics, so that its index is not exact. */
    UNEVEN("silently gives garbage"),
    WRONG_DIGIT("gets a digit wrong at an exact power of the base"),
    SEEK("seeks to the wrong point"),
    /** It cannot be opened for so many points, which is a limit and no defect. */
    TOO_LARGE("runs out of memory when opened"),
    /** It fails before the first points of a long stream, so at no particular index. */
    CANNOT_START("fails"),
    FAULT("fails");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    /** Returns whether it is one wrong value, with sound ones after it. */
    boolean isolated() {
      return this == WRONG_DIGIT || this == ROUNDS_TO_ONE || this == ONE_OUT_OF_RANGE;
    }
  }

  /** Completes "The generator …". */
  String words() {
    return fault.map(PluginFault::getMessage).orElse(kind.words);
  }
}
