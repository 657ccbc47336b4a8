package qmcheck.api;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a generator promises, for the battery to refute. Instances are immutable: {@code
 * Claims.none().withNet(2, 0).withExtensible().withPrecision(52)}.
 */
public final class Claims {
  private static final Claims NONE = new Claims(null, false, false, 0, false, 0);

  private final @Nullable Net net;
  private final boolean extensible;
  private final boolean randomized;
  private final int bits;
  private final boolean latin;
  private final int group;

  /**
   * The claim that the first b<sup>m</sup> points are a (t, m, s)-net for every m ≥ t.
   *
   * @param base the prime b
   * @param t the quality parameter; an upper bound will do
   */
  public record Net(int base, int t) {
    /** Checks that the base is at least 2 and t at least 0. */
    public Net {
      if (base < 2 || t < 0) {
        throw new IllegalArgumentException(
            "A net needs base >= 2 and t >= 0, not base " + base + " and t = " + t);
      }
    }
  }

  private Claims(
      @Nullable Net net,
      boolean extensible,
      boolean randomized,
      int bits,
      boolean latin,
      int group) {
    this.net = net;
    this.extensible = extensible;
    this.randomized = randomized;
    this.bits = bits;
    this.latin = latin;
    this.group = group;
  }

  /** Returns the empty set of claims. */
  public static Claims none() {
    return NONE;
  }

  /** Adds the claim that the first base<sup>m</sup> points are a (t, m, s)-net for every m ≥ t. */
  public Claims withNet(int base, int t) {
    return new Claims(new Net(base, t), extensible, randomized, bits, latin, group);
  }

  /** Adds the claim that asking for more points leaves the earlier ones as they were. */
  public Claims withExtensible() {
    return new Claims(net, true, randomized, bits, latin, group);
  }

  /**
   * Adds the claim that different seeds give independent replicates, each of which estimates an
   * integral without bias.
   */
  public Claims withRandomized() {
    return new Claims(net, extensible, true, bits, latin, group);
  }

  /**
   * Adds the claim that coordinates carry at least this many binary digits, from 1 to 53, and that
   * so many are enough for their purpose.
   */
  public Claims withPrecision(int bits) {
    if (bits < 1 || bits > 53) {
      throw new IllegalArgumentException("A double holds 1 to 53 bits, not " + bits);
    }
    return new Claims(net, extensible, randomized, bits, latin, group);
  }

  /**
   * Adds the claim that the points are a Latin hypercube: each axis of a set of N points has one in
   * each of N equal strata, and no pair of axes is worse than random pairs can be. The points are
   * then judged as that design, and need not be evenly spread in pairs of axes.
   */
  public Claims withLatin() {
    return new Claims(net, extensible, randomized, bits, true, group);
  }

  /**
   * Adds the claim that the points are padded: each group of so many consecutive axes, counted from
   * the first, is a quasi-Monte Carlo set, and no pair of axes across groups is worse than random
   * pairs can be. The last group may be smaller.
   */
  public Claims withPadded(int group) {
    if (group < 1) {
      throw new IllegalArgumentException("A padded group has at least 1 axis, not " + group);
    }
    return new Claims(net, extensible, randomized, bits, latin, group);
  }

  /** Returns the net that is claimed, if any. */
  public Optional<Net> net() {
    return Optional.ofNullable(net);
  }

  /** Returns whether the points are claimed not to depend on the size asked for. */
  public boolean extensible() {
    return extensible;
  }

  /** Returns whether seeds are claimed to give independent, unbiased replicates. */
  public boolean randomized() {
    return randomized;
  }

  /** Returns the bits of precision that are claimed, if any. */
  public OptionalInt precision() {
    return bits == 0 ? OptionalInt.empty() : OptionalInt.of(bits);
  }

  /** Returns whether the points are claimed to be a Latin hypercube. */
  public boolean latin() {
    return latin;
  }

  /** Returns the number of axes in each group, if the points are claimed to be padded. */
  public OptionalInt padded() {
    return group == 0 ? OptionalInt.empty() : OptionalInt.of(group);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Claims that
        && Objects.equals(net, that.net)
        && extensible == that.extensible
        && randomized == that.randomized
        && bits == that.bits
        && latin == that.latin
        && group == that.group;
  }

  @Override
  public int hashCode() {
    return Objects.hash(net, extensible, randomized, bits, latin, group);
  }

  @Override
  public String toString() {
    return "Claims[net="
        + net
        + ", extensible="
        + extensible
        + ", randomized="
        + randomized
        + ", precision="
        + precision()
        + ", latin="
        + latin
        + ", padded="
        + padded()
        + "]";
  }
}
