package qmcheck.internal.check;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;

/**
 * What the user said of the points, and of how they take them.
 *
 * @param points the size that they really use
 * @param axes the axes of the source, from 0 and increasing, that are judged; empty for all
 * @param dimension that of the source from which those axes are taken, or 0 if it is not known
 * @param normal whether the source's coordinates are standard normal; the checks see Φ of them
 * @param claims those that the user adds to the source's own
 * @param accepted the ids of checks, groups of checks and causes whose findings are known
 */
public record Usage(
    OptionalInt points,
    List<Integer> axes,
    int dimension,
    boolean normal,
    Claims claims,
    List<String> accepted) {
  public static final Usage UNSTATED = new Usage(OptionalInt.empty(), List.of());

  public Usage {
    axes = List.copyOf(axes);
    accepted = List.copyOf(accepted);
  }

  public Usage(OptionalInt points, List<Integer> axes) {
    this(points, axes, 0, false, Claims.none(), List.of());
  }

  /**
   * Returns this usage with the user's own size.
   *
   * @throws InputException if a set of that size cannot be judged
   */
  public Usage withPoints(long size) {
    if (size < 2 || size > Integer.MAX_VALUE) {
      throw new InputException(Text.format("--points must be from 2 to 2^31 - 1, not %,d", size));
    }
    return new Usage(OptionalInt.of((int) size), axes, dimension, normal, claims, accepted);
  }

  /** Returns this usage with only these axes, which count from 0 and increase. */
  public Usage withAxes(List<Integer> chosen) {
    return new Usage(points, chosen, dimension, normal, claims, accepted);
  }

  public Usage withNormal() {
    return new Usage(points, axes, dimension, true, claims, accepted);
  }

  public Usage withClaims(Claims added) {
    return new Usage(points, axes, dimension, normal, added, accepted);
  }

  public Usage accepting(List<String> ids) {
    List<String> all = Stream.concat(accepted.stream(), ids.stream()).distinct().toList();
    return new Usage(points, axes, dimension, normal, claims, all);
  }

  /**
   * Returns this usage of a source that is opened in the given dimension.
   *
   * @throws InputException if an axis lies beyond it
   */
  public Usage in(int opened) {
    if (neededDimension().orElse(0) > opened) {
      throw new InputException(
          Text.format(
              "--axes names dimension %d, and the run has only %s.",
              neededDimension().getAsInt(), Text.count(opened, "dimension")));
    }
    return new Usage(
        points, axes.size() == opened ? List.of() : axes, opened, normal, claims, accepted);
  }

  /** Returns the least dimension that has the chosen axes, if any were chosen. */
  public OptionalInt neededDimension() {
    return axes.isEmpty() ? OptionalInt.empty() : OptionalInt.of(axes.get(axes.size() - 1) + 1);
  }

  /** Returns the place in the source, from 0, of a judged axis. Thresholds go by that place. */
  public int sourceAxis(int judged) {
    return axes.isEmpty() ? judged : axes.get(judged);
  }

  /** Returns the dimension in which the source gives the first so many judged axes. */
  public int sourceDimension(int judged) {
    return axes.isEmpty()
        ? judged
        : judged < axes.size()
            ? sourceAxis(judged - 1) + 1
            : Math.max(dimension, neededDimension().getAsInt());
  }

  /** Returns the matrices of the first so many judged axes, from those that a source exposes. */
  public GeneratingMatrices judged(GeneratingMatrices all, int count) {
    long[][] columns =
        axesAmong(all.dimension(), count)
            .mapToObj(
                axis ->
                    IntStream.range(0, all.columns()).mapToLong(k -> all.column(axis, k)).toArray())
            .toArray(long[][]::new);
    return columns.length == 0 ? all : GeneratingMatrices.of(all.base(), all.rows(), columns);
  }

  /** Returns the same of a lattice's vector. */
  public LatticeVector judged(LatticeVector all, int count) {
    long[] components = axesAmong(all.dimension(), count).mapToLong(all::component).toArray();
    return components.length == 0 ? all : LatticeVector.of(all.modulus(), components);
  }

  /** A generator may expose fewer axes than it was asked for, which is for a check to report. */
  private IntStream axesAmong(int exposed, int count) {
    return axes.stream().limit(count).mapToInt(axis -> axis).filter(axis -> axis < exposed);
  }

  /** Returns what was stated, for the record of a run. */
  public List<Result.Setting> settings() {
    return Stream.of(
            new Result.Setting(
                "points", points.isPresent() ? Integer.toString(points.getAsInt()) : ""),
            new Result.Setting("axes", AxisList.format(axes)),
            new Result.Setting("coordinates", normal ? "standard normal" : ""),
            new Result.Setting("claims", String.join(", ", claimWords())),
            new Result.Setting("accepted", String.join(", ", accepted)))
        .filter(setting -> !setting.value().isEmpty())
        .toList();
  }

  private List<String> claimWords() {
    return Stream.of(
            claims.net().map(net -> "net=" + net.base() + ":" + net.t()).stream(),
            Stream.of("extensible").filter(word -> claims.extensible()),
            Stream.of("randomized").filter(word -> claims.randomized()),
            Stream.of("latin").filter(word -> claims.latin()),
            claims.padded().stream().mapToObj(group -> "padded=" + group),
            claims.precision().stream().mapToObj(bits -> "precision=" + bits))
        .flatMap(words -> words)
        .toList();
  }
}
