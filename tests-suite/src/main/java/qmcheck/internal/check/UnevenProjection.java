package qmcheck.internal.check;

import java.util.Arrays;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;

/**
 * A few axes that fill their square or cube unevenly.
 *
 * @param values those of the axes, in their order
 * @param productError the relative error of the product of the coordinates, if that is what showed
 *     it, or else 0
 */
public record UnevenProjection(int[] axes, double[][] values, double productError)
    implements Symptom {
  public UnevenProjection(int[] axes, double[][] values) {
    this(axes, values, 0);
  }

  public UnevenProjection withProductError(double error) {
    return new UnevenProjection(axes, values, error);
  }

  public static UnevenProjection inSample(CheckContext context, int... axes) {
    return new UnevenProjection(
        axes, Arrays.stream(axes).mapToObj(context.sample()::axis).toArray(double[][]::new));
  }

  /** Takes the set of this size that the source offers. */
  public static UnevenProjection atSize(CheckContext context, int size, int... axes) {
    int width = Arrays.stream(axes).max().orElseThrow() + 1;
    return new UnevenProjection(
        axes, PointSets.byAxis(PointSets.project(context.sets().points(size, width), axes)));
  }

  /** Makes this the symptom of a finding. */
  public Finding.Draft of(CheckContext context, Finding.Draft draft) {
    return draft
        .symptom(this)
        .symptomInProjection(axes)
        .advice(Advice.forWeakProjection(context.recognition()));
  }

  public int size() {
    return values[0].length;
  }
}
