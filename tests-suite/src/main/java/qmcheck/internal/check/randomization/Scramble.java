package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.measure.scramble.ScrambleRank;
import qmcheck.internal.recognition.AxisScramble;
import qmcheck.internal.recognition.ScrambleKind;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** The scramble of the leading axes, put into words. */
public record Scramble(List<AxisScramble> axes, int seeds) {
  /** The depth at which the ranks of published hashes are quoted. */
  private static final int CUSTOMARY_DIGITS = 5;

  /**
   * On fewer cells the hashes in use reach Owen's rank too. It takes five digits in base 2, three
   * in base 3 and two in base 5.
   */
  private static final int FEWEST_CELLS = 25;

  /** Returns the scramble, if the axes have one that can be named. */
  static Optional<Scramble> of(List<Optional<AxisScramble>> found, int seeds) {
    List<AxisScramble> axes = found.stream().flatMap(Optional::stream).toList();
    long started = axes.stream().filter(axis -> axis.kind() == ScrambleKind.RANDOM_START).count();
    boolean named =
        axes.size() == found.size()
            && axes.stream().anyMatch(axis -> axis.kind() != ScrambleKind.NONE)
            && (started == 0 || started == axes.size());
    return named ? Optional.of(new Scramble(axes, seeds)) : Optional.empty();
  }

  /** Returns the widest kind of any axis. In base 2, a digit permutation is a digital shift. */
  ScrambleKind kind() {
    return axes.stream().map(AxisScramble::kind).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** Returns whether all seeds share one scramble, which they only reorder and shift. */
  public boolean isOneTable() {
    return axes.stream().allMatch(AxisScramble::isOneTable);
  }

  /** Returns the name of a nested scramble that is not known to be Owen's. */
  String nestedName(String otherwise) {
    if (!isOneTable()) {
      return otherwise + shuffle();
    }
    // Flipping bits of the index shifts a net digitally, so these two cannot be told apart.
    return shuffle().isEmpty()
        ? "a digital shift of one table, with bits of its index flipped or another shift before its scramble"
        : "a digital shift of one table behind a shuffled index";
  }

  /** Returns ", with a shuffled index" or nothing. */
  String shuffle() {
    return axes.stream().anyMatch(AxisScramble::shuffled) ? ", with a shuffled index" : "";
  }

  /** Returns each axis's rank on as many digits as the seeds resolve; none if they are too few. */
  List<ScrambleRank> ranks(int mostDigits) {
    List<ScrambleRank> ranks = new ArrayList<>();
    for (AxisScramble axis : axes) {
      int resolvable = ScrambleRank.resolvableDigits(axis.base(), axis.permutations().size());
      int digits = Math.min(mostDigits, Math.min(axis.depth(), resolvable));

      if (Math.pow(axis.base(), digits) < FEWEST_CELLS) {
        return List.of();
      }
      ranks.add(axis.rank(digits));
    }
    return ranks;
  }

  /** Returns what was examined, in words. */
  String scope() {
    return format(
        "%s, over %s", Text.dimensions(TValues.firstAxes(axes.size())), count(seeds, "seed"));
  }

  Evidence.Table table(List<ScrambleRank> deep) {
    List<ScrambleRank> shallow = ranks(CUSTOMARY_DIGITS);
    List<List<String>> rows = new ArrayList<>();
    for (int j = 0; j < deep.size(); j++) {
      for (ScrambleRank rank : Stream.of(shallow.get(j), deep.get(j)).distinct().toList()) {
        rows.add(
            IntStream.of(j + 1, axes.get(j).base(), rank.digits(), rank.rank(), rank.greatest())
                .mapToObj(Integer::toString)
                .toList());
      }
    }
    return new Evidence.Table(
        "Independent random choices in the leading digits",
        "The rank of the scrambles over seeds. On 5 binary digits a digital shift has 5, a linear scramble 15 and Owen's 31. A low rank is no defect.",
        List.of("Dimension", "Base", "Digits", "Rank", "Owen's rank"),
        rows);
  }
}
