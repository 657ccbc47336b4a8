package org.example.blind;

import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.LimitException;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;

/** A design under a neutral name. */
public abstract class Entry implements Generator {
  private final String id;
  private final Design design;

  Entry(String id, Design design) {
    this.id = id;
    this.design = design;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return "Entry " + id + " of the blind trial";
  }

  @Override
  public int maxDimension() {
    return design.maxDimension();
  }

  @Override
  public long maxSize() {
    return design.maxSize();
  }

  @Override
  public Claims claims(int dimension) {
    return design.claims();
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    if (dimension > maxDimension() || size > maxSize()) {
      throw new LimitException("at most " + maxSize() + " points and " + maxDimension() + " axes");
    }
    return new Cursor(design.sampler().open(dimension, size, seed), maxSize());
  }

  private static final class Cursor implements SeekableStream {
    private final Points points;
    private final long limit;
    private long position;

    Cursor(Points points, long limit) {
      this.points = points;
      this.limit = limit;
    }

    @Override
    public void next(double[] point) {
      requireInRange(position);
      points.write(position++, point);
    }

    @Override
    public void seek(long index) {
      requireInRange(index);
      position = index;
    }

    private void requireInRange(long index) {
      if (index >= limit) {
        throw new LimitException("at most " + limit + " points");
      }
    }
  }
}
