package qmcheck.internal.measure;

import qmcheck.internal.random.Hash;

/**
 * The position at which each key first came. It is a hash table with linear probing, since boxing
 * millions of keys would take longer than drawing the points.
 */
public final class FirstPositions {
  private final long[] keys;
  // A position plus 1, so that 0 marks a free slot.
  private final int[] positions;

  /** Makes room for so many keys. */
  public FirstPositions(int capacity) {
    int slots = 4 * Integer.highestOneBit(Math.max(1, capacity - 1));
    this.keys = new long[slots];
    this.positions = new int[slots];
  }

  /** Returns the key's first position, or −1. */
  public int get(long key) {
    return positions[slot(key)] - 1;
  }

  /** Returns the key's first position, which is the given one if the key is new. */
  public int add(long key, int position) {
    int slot = slot(key);
    if (positions[slot] == 0) {
      keys[slot] = key;
      positions[slot] = position + 1;
    }
    return positions[slot] - 1;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) Hash.at(key, 0) & mask;
    while (positions[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
