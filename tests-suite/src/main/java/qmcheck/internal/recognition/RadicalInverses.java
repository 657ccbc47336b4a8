package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.result.Text;

/**
 * Radical inverses with a base for each axis; 0 stands for an axis on which none was found.
 *
 * @param judged how many leading axes have bases small enough for the sample to show them
 * @param ramp whether one axis is n/N, which makes it a Hammersley set
 * @param starts the index of each axis's first point, if they differ and the digits are plain
 * @param leap the step of the index from one point to the next
 */
record RadicalInverses(
    int[] bases,
    int judged,
    DigitMap digits,
    boolean ramp,
    Start start,
    long offset,
    long[] starts,
    long leap)
    implements Structure {
  /** So many fit on a line beside the rest of the name. */
  private static final int MOST_BASES_LISTED = 12;

  /** What a Halton sequence does to its digits. */
  enum DigitMap {
    PLAIN,
    /** The digits are plain, and each axis is shifted modulo 1. */
    SHIFTED,
    /** Each digit is permuted, whatever the other digits are. */
    PERMUTED,
    PERMUTED_AND_SHIFTED,
    /** A digit's image depends on the digits before it. */
    NESTED
  }

  @Override
  public List<String> phrases() {
    List<String> parts = new ArrayList<>();

    parts.add((ramp ? "Hammersley" : "Halton") + basesInWords());
    long unknown = Arrays.stream(bases, judged, bases.length).filter(base -> base == 0).count();
    if (unknown > 0) {
      parts.add("with no base found for " + count(unknown, "later dimension"));
    }
    switch (digits) {
      case PLAIN -> {}
      case SHIFTED -> parts.add("shifted modulo 1");
      case PERMUTED -> parts.add("digits permuted");
      case PERMUTED_AND_SHIFTED -> parts.add("digits permuted, shifted modulo 1");
      case NESTED ->
          parts.add(leap > 1 ? format("leaped by %,d", leap) : "nested digit permutations");
    }
    if (start == Start.PER_AXIS) {
      long[] later = Arrays.stream(starts).filter(start -> start > 0).toArray();
      boolean random =
          starts.length == 0
              || Arrays.stream(later).distinct().count()
                  >= Arrays.stream(bases).filter(base -> base > 0).count();
      parts.add(random ? "with a random start" : "with axes that start at different indices");
    }
    return parts;
  }

  @Override
  public boolean needsAlignedStart() {
    return false;
  }

  @Override
  public boolean ignoresSize(int size) {
    return !ramp;
  }

  @Override
  public int judgedAxes(int dimension) {
    return judged;
  }

  @Override
  public int[] radicalBases() {
    return bases;
  }

  @Override
  public long delay(int first, int second) {
    return starts.length == 0 ? 0 : starts[second] - starts[first];
  }

  @Override
  public boolean nested() {
    return digits == DigitMap.NESTED;
  }

  @Override
  public boolean permutesDigits() {
    return digits != DigitMap.PLAIN && digits != DigitMap.SHIFTED;
  }

  /** An ellipsis stands only for successive primes. */
  private String basesInWords() {
    List<String> found = words(Arrays.stream(bases).filter(base -> base > 0));
    String noun = found.size() == 1 ? " in base " : " in bases ";
    PrimeBases primes = PrimeBases.of(bases);
    if (primes.outliers().length == 0) {
      return noun + Text.some(found);
    }
    if (found.size() <= MOST_BASES_LISTED) {
      return noun + String.join(", ", found);
    }
    if (!primes.mostlyRegular()) {
      return noun
          + String.join(", ", found.subList(0, MOST_BASES_LISTED / 2))
          + format(" and %,d others", found.size() - MOST_BASES_LISTED / 2);
    }
    return noun
        + Text.some(
            words(IntStream.range(0, bases.length).filter(j -> bases[j] > 0).map(primes::expected)))
        + " except for "
        + Text.some(words(Arrays.stream(primes.outliers()).map(j -> bases[j])))
        + " in "
        + Text.dimensions(primes.outliers());
  }

  private static List<String> words(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).toList();
  }
}
