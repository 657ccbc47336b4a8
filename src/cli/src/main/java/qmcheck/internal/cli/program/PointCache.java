package qmcheck.internal.cli.program;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Caches the first points that each command has printed, so that it need not be started again. When
 * memory runs short, the least recently used commands are evicted.
 */
final class PointCache {
  private static final int PAGE_COORDINATES = 1 << 12;

  private final Map<List<String>, Prefix> prefixes = new LinkedHashMap<>(16, 0.75f, true);
  private long freeCoordinates;

  PointCache(long budgetBytes) {
    freeCoordinates = budgetBytes / Double.BYTES;
  }

  /** Returns the cached points of a command, whose points have this many coordinates. */
  Prefix of(List<String> command, int width) {
    return prefixes.computeIfAbsent(command, absent -> new Prefix(width));
  }

  private boolean reserve(int coordinates, Prefix requester) {
    Iterator<Prefix> oldestFirst = prefixes.values().iterator();
    while (freeCoordinates < coordinates && oldestFirst.hasNext()) {
      Prefix prefix = oldestFirst.next();
      if (prefix != requester) {
        prefix.evict();
        oldestFirst.remove();
      }
    }
    boolean granted = freeCoordinates >= coordinates;
    freeCoordinates -= granted ? coordinates : 0;
    return granted;
  }

  /** The points of one command from its first, in pages that never have to be copied. */
  final class Prefix {
    private final int width;
    private final int pagePoints;
    private final List<double[]> pages = new ArrayList<>();
    private long size;
    private boolean evicted;

    private Prefix(int width) {
      this.width = width;
      this.pagePoints = Math.max(1, PAGE_COORDINATES / width);
    }

    /** Copies the leading coordinates of a point, and returns false if it is not cached. */
    boolean read(long index, double[] point) {
      if (index < size) {
        System.arraycopy(page(index), offset(index), point, 0, point.length);
      }
      return index < size;
    }

    /** Caches a point if it is the next one and there is room. */
    void offer(long index, double[] point) {
      if (index != size || evicted) {
        return;
      }
      if (index % pagePoints == 0) {
        if (!reserve(pagePoints * width, this)) {
          return;
        }
        pages.add(new double[pagePoints * width]);
      }
      System.arraycopy(point, 0, page(index), offset(index), width);
      size++;
    }

    private double[] page(long index) {
      return pages.get((int) (index / pagePoints));
    }

    private int offset(long index) {
      return (int) (index % pagePoints) * width;
    }

    private void evict() {
      freeCoordinates += (long) pages.size() * pagePoints * width;
      pages.clear();
      size = 0;
      evicted = true;
    }
  }
}
