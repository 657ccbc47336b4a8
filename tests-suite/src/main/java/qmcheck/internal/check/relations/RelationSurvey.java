package qmcheck.internal.check.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The relations of one kind, each followed until it ends or the source does.
 *
 * @param relations those of four axes or more
 * @param copiedUntil for each axis, the bits of N up to which it is tied to one earlier axis
 * @param firstBits the bits of N at which they were searched for
 * @param reach the bits of N up to which they were followed
 */
record RelationSurvey(
    Arithmetic arithmetic, List<Relation> relations, int[] copiedUntil, int firstBits, int reach) {
  /** Follows the relations found among the first 2^bits points. */
  static RelationSurvey of(
      Arithmetic arithmetic,
      List<Relation> found,
      int bits,
      IntFunction<Optional<double[]>> doublings) {
    List<Relation> ended = new ArrayList<>();
    List<Relation> alive = found;
    int reach = bits;
    for (;
        reach < arithmetic.mostBits() && alive.stream().anyMatch(one -> one.axes().length > 2);
        reach++) {
      double[] point = doublings.apply(reach).orElse(null);
      if (point == null) {
        break;
      }
      List<Relation> next = new ArrayList<>();
      for (Relation relation : alive) {
        if (arithmetic.holds(relation, point)) {
          next.add(relation.upTo(reach + 1));
        } else {
          ended.add(relation);
        }
      }
      alive = next;
    }
    ended.addAll(alive);
    int[] copiedUntil = new int[arithmetic.axes()];
    ended.stream()
        .filter(one -> one.axes().length == 2)
        .forEach(
            pair -> copiedUntil[pair.last()] = Math.max(copiedUntil[pair.last()], pair.bits()));
    ended.removeIf(one -> one.axes().length == 2);
    return new RelationSurvey(arithmetic, ended, copiedUntil, bits, reach);
  }

  /** Returns whether a relation holds at 2^bits, and is not owed to a pair or to slow axes. */
  boolean counts(Relation relation, int bits) {
    if (relation.bits() < bits) {
      return false;
    }
    for (int axis : relation.axes()) {
      if (copiedUntil[axis] >= bits) {
        return false;
      }
    }
    return arithmetic.soundUntil(relation) <= bits;
  }

  /** Returns this survey with the relations of its first axes replaced by those of a longer one. */
  RelationSurvey with(RelationSurvey longer, int axes) {
    List<Relation> all = new ArrayList<>(longer.relations);
    relations.stream().filter(one -> one.last() >= axes).forEach(all::add);
    int[] copied = copiedUntil.clone();
    System.arraycopy(longer.copiedUntil, 0, copied, 0, axes);
    return new RelationSurvey(arithmetic, all, copied, firstBits, Math.max(reach, longer.reach));
  }

  List<Relation> ofFour() {
    return relations.stream().filter(one -> one.axes().length == 4).toList();
  }

  /** Returns how many first axes the search for sets of four got through. */
  int axes() {
    List<Relation> four = ofFour();
    return four.size() > Arithmetic.MOST_SETS
        ? four.stream().mapToInt(Relation::last).max().orElseThrow() + 1
        : arithmetic.axes();
  }
}
