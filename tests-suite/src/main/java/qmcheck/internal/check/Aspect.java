package qmcheck.internal.check;

/**
 * What a check looks at, from the plainest to the most derived. A defect shows first in an early
 * aspect and spoils the later ones, so of two findings that are equally grave the earlier leads.
 */
public enum Aspect {
  VALUES("Single values", false),
  REPEATABILITY("Repeatability", true),
  ACCESS("Seeks and blocks", true),
  AXES("The rule of each axis", false),
  UNIFORMITY("Uniformity of each axis", false),
  JOINT_STRUCTURE("Joint structure", false),
  TABLE("Direction numbers", false),
  NET("Quality of a net", false),
  START("The first point", false),
  SIZES("Other sizes", true),
  PRECISION("Precision", false),
  LATE_INDICES("Late indices", true),
  SEEDS("Seeds", true),
  CLAIMS("Claims", true),
  PROJECTIONS("Pairs and triples", false),
  EVENNESS("Evenness against random points", false),
  DISCREPANCY("Discrepancy", false),
  CONVERGENCE("Convergence", false),
  RANDOMIZATION("Quality of the randomization", true),
  APPLICATIONS("Integration, finance and graphics", false),
  /** The other checks draw on one thread, so a race spoils none of them. */
  THREADS("Threads", true),
  SPEED("Speed", false),
  PLUGINS("Checks from plugins", false),
  GATE("The gate", false),
  INTEGRATE("The findings of integrate", false);

  private final String title;
  private final boolean comparesDraws;

  Aspect(String title, boolean comparesDraws) {
    this.title = title;
    this.comparesDraws = comparesDraws;
  }

  public String title() {
    return title;
  }

  /** Returns whether its checks hold one draw against another. */
  public boolean comparesDraws() {
    return comparesDraws;
  }

  /** Returns whether it is about keeping the SPI's contract, whatever the points are. */
  public boolean isContract() {
    return compareTo(ACCESS) <= 0 || this == THREADS;
  }
}
