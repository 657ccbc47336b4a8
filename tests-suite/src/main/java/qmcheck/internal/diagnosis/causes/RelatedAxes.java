package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.relations.Relation;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class RelatedAxes extends Cause {
  RelatedAxes() {
    super(
        "related-axes",
        "a relation among several axes",
        "Four or more dimensions are not independent: the sum of their first binary digits, or of their coordinates with signs, is constant. Named if that holds point by point, beyond chance.",
        "Give one of these dimensions a generating matrix, or a component, that does not follow from those of the others.");
    explains(Relation.class, (relation, context) -> Optional.of(describe(relation)));
  }

  private static Explanation describe(Relation relation) {
    return relation.ofDigits()
        ? because(
                "The first binary digits of %s have a constant sum modulo 2, so any one of them follows from the others. No scramble or shuffle changes that.",
                relation.name())
            .withRemedy(
                format(
                    "Give dimension %d a generating matrix that is not a sum of the others'.",
                    relation.last() + 1))
        : because("The points lie on the planes %s = constant modulo 1.", relation.sum())
            .withRemedy(
                format(
                    "Give dimension %d another component, or put the variables that interact on other dimensions.",
                    relation.last() + 1));
  }
}
