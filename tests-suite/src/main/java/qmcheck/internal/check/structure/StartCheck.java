package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Sample;

/** The source starts where its construction does. */
public final class StartCheck extends BuiltInCheck {
  public StartCheck() {
    super("structure.start", "Starting point", Status.WARN);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample(Recognizer.FEWEST_POINTS);
    Structure structure = context.recognition().structure();
    if (structure instanceof Structure.None) {
      return Finding.skipped("With no known construction there is no start to find.");
    }
    if (structure instanceof Structure.Kronecker) {
      return Finding.skipped("A Kronecker sequence is as good from any start.");
    }
    long offset = structure.offset();
    if (offset == 0) {
      return Finding.pass("The points start at the construction's first point.");
    }
    String first =
        Text.some(
            Arrays.stream(sample.axes()).limit(5).map(axis -> Text.number(axis[0], 6)).toList());
    return Finding.warn(
            offset == 1
                ? "The first point is dropped."
                : "The first " + count(offset, "point") + " are skipped.")
        .measured("offset " + offset, "offset 0")
        .figure("offset", offset)
        .witness(
            format("Point 0 begins (%s), which is point %,d of the construction.", first, offset))
        .cause(
            (offset == 1
                    ? "The generator advances before it gives a point, or drops the origin on purpose. "
                    : "The generator skips ahead when it is opened. ")
                + harm(context, offset),
            "Start at index 0. To keep clear of the origin, randomize the points instead. The other structural checks judged the realigned points.");
  }

  private static String harm(CheckContext context, long offset) {
    if (context.recognition().structure() instanceof Structure.Halton) {
      return "A Halton sequence loses little by that, but its points no longer match those of other libraries.";
    }
    int base = Math.max(2, context.recognition().netBase());
    long balanced = 1;
    while (offset % (balanced * base) == 0) {
      balanced *= base;
    }
    return balanced == 1
        ? format(
            "The first %d^m points are then not balanced, which can cost a scrambled net its rate of convergence.",
            base)
        : format("The first %d^m points are then balanced only up to N = %,d.", base, balanced);
  }
}
