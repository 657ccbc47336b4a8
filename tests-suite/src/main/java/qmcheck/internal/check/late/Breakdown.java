package qmcheck.internal.check.late;

import java.util.Optional;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.source.PluginFault;

/**
 * The first thing found wrong at a late index.
 *
 * @param witness what shows it, in a sentence
 * @param axes the axes that are wrong
 * @param diagnosis the cause, if the points there show one
 * @param fault the generator's failure to answer, if that is what went wrong
 */
public record Breakdown(
    long index,
    Symptom symptom,
    String witness,
    int[] axes,
    Optional<Diagnosis> diagnosis,
    Optional<PluginFault> fault) {
  Breakdown(long index, Symptom symptom, String witness, int... axes) {
    this(index, symptom, witness, axes, Optional.empty(), Optional.empty());
  }

  static Breakdown of(long index, PluginFault fault) {
    return new Breakdown(
        index, Symptom.FAULT, fault.detail(), new int[0], Optional.empty(), Optional.of(fault));
  }

  static Breakdown whenOpened(long size, PluginFault fault) {
    return new Breakdown(
        size,
        Symptom.CANNOT_START,
        fault.detail(),
        new int[0],
        Optional.empty(),
        Optional.of(fault));
  }

  Breakdown because(Optional<Diagnosis> found) {
    return new Breakdown(index, symptom, witness, axes, found, fault);
  }

  Breakdown in(int[] wrong) {
    return new Breakdown(index, symptom, witness, wrong, diagnosis, fault);
  }

  /** What went wrong. */
  public enum Symptom {
    ZEROS("silently returns zeros"),
    REPEATS("silently repeats earlier points"),
    OUT_OF_RANGE("gives values outside [0, 1)"),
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

    Symptom(String words) {
      this.words = words;
    }
  }

  /** Completes "The generator …". */
  String words() {
    return fault.map(PluginFault::getMessage).orElse(symptom.words);
  }
}
