package qmcheck.battery;

import java.util.List;
import java.util.Optional;

/** All that a battery or the gate found. {@code qmcheck.reports.Reports} writes it to files. */
public sealed interface Outcome permits ResultOutcome {

  /** Returns the name of what was judged. */
  String subject();

  /** Returns pass, warn or fail; or {@link Conclusion#SKIPPED} if no check could run. */
  Conclusion verdict();

  /** Returns the verdict in a sentence. */
  String headline();

  /** Returns the construction that the points were found to follow, in words. */
  Optional<String> recognisedAs();

  /** Returns every check in the order of the report, skipped ones too. */
  List<CheckOutcome> checks();

  /**
   * Returns one finding for each defect or weakness, the gravest first and accepted ones last. The
   * checks that show only its {@linkplain CheckOutcome#symptomOf() symptoms} are left out.
   */
  List<CheckOutcome> findings();

  /** Returns the check with this id, if the run had it. */
  default Optional<CheckOutcome> check(String id) {
    return checks().stream().filter(check -> check.id().equals(id)).findFirst();
  }

  /** Returns how good the generator is. Only a whole battery measures these figures. */
  List<FigureOutcome> keyFigures();

  /** Returns the key figure with this id, if the run has it. */
  default Optional<FigureOutcome> keyFigure(String id) {
    return keyFigures().stream().filter(figure -> figure.id().equals(id)).findFirst();
  }

  /** Returns what to do next, in a few sentences. */
  List<String> advice();

  /** Returns what a reader should know besides, such as how little could be tested. */
  List<String> notes();
}
