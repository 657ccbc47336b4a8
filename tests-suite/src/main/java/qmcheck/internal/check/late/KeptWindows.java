package qmcheck.internal.check.late;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.source.Sample;

/** Some windows of a stream that cannot seek, kept to be read again. */
final class KeptWindows implements Recognizer.FarPoints {
  private final NavigableMap<Long, double[][]> byStart = new TreeMap<>();

  /** Keeps successive points, given one to a row. */
  void add(long start, double[][] points) {
    byStart.put(start, PointSets.byAxis(points));
  }

  @Override
  public Optional<double[][]> at(long index, int count) {
    double[][] axes = {};
    for (int done = 0; done < count; ) {
      Map.Entry<Long, double[][]> window = byStart.floorEntry(index + done);
      if (window == null || index + done >= window.getKey() + window.getValue()[0].length) {
        return Optional.empty();
      }
      double[][] kept = window.getValue();
      int from = (int) (index + done - window.getKey());
      int length = Math.min(count - done, kept[0].length - from);
      axes = done == 0 ? new double[kept.length][count] : axes;
      for (int j = 0; j < axes.length; j++) {
        System.arraycopy(kept[j], from, axes[j], done, length);
      }
      done += length;
    }
    return Optional.of(axes)
        .filter(all -> Arrays.stream(all).flatMapToDouble(Arrays::stream).allMatch(Sample::valid));
  }
}
