package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.axes.StratificationCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.causes.Causes;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.InProcessGenerator;

class DiagnosisTest {
  /** A new cause, written by the recipe of docs/architecture.md. */
  private static final class Squared extends Cause {
    Squared(Generator subject, DoubleUnaryOperator undoing) {
      super(
          "squared",
          "squared values",
          "Named if the roots of the values are sound.",
          "Do not square them.");
      explains(
          StratificationCheck.NotUniform.class,
          (symptom, context) ->
              Optional.of(
                  because("The values are squared.")
                      .undoneIn(new InProcessGenerator(Variants.mapped(subject, undoing)))));
    }
  }

  private static final List<String> CHECKS =
      List.of("axes", "pairs.coupling", "pairs.discrepancy", "discrepancy.random");
  private static final Generator SQUARED = Variants.mapped(Variants.SOBOL, x -> x * x);

  @Test
  void aNewCauseExplainsWhatVanishesWhenItIsUndone() {
    Result result = run(SQUARED, 3, checks(CHECKS), List.of(new Squared(SQUARED, Math::sqrt)));
    assertThat(Finding.gravestFirst(result.checks()))
        .singleElement()
        .extracting(Finding::causeId)
        .isEqualTo("squared");
    assertThat(Runs.finding(result, "pairs.discrepancy").symptomOf())
        .isEqualTo("axes.stratification");
  }

  @Test
  void aSymptomThatSurvivesTheUndoingIsAFindingOfItsOwn() {
    Generator poorPairs = Variants.mapped(Variants.HALTON, x -> x * x);
    Result result = run(poorPairs, 32, checks(CHECKS), List.of(new Squared(poorPairs, Math::sqrt)));
    assertThat(Runs.gravest(result).causeId()).isEqualTo("squared");
    assertThat(Runs.finding(result, "pairs.discrepancy"))
        .returns(Status.WARN, Finding::status)
        .returns(null, Finding::symptomOf);
  }

  @Test
  void aCauseWhoseUndoingDoesNotHelpIsNotNamed() {
    Finding finding =
        Runs.gravest(run(SQUARED, 3, checks(CHECKS), List.of(new Squared(SQUARED, Math::cbrt))));
    assertThat(finding.causeId()).isNull();
    assertThat(finding.cause()).contains("unknown", "not confirmed: squared values");
  }

  @Test
  void
      anUndoingThatBreaksSomethingElseDoesNotCount() { // Folding makes the axes nearly uniform, and
    // gives values twice.
    Generator halved = Variants.mapped(Variants.SOBOL, x -> x / 2);
    Finding finding =
        Runs.gravest(run(halved, 3, checks(CHECKS), List.of(new Squared(halved, x -> 4 * x % 1))));
    assertThat(finding.causeId()).isNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void theOrderOfTheListChangesNothing(int trial) {
    Random random = new Random(trial);
    List<Defect> narrow =
        StructuralDefects.all().stream().filter(defect -> defect.dimension() <= 8).toList();
    Defect defect = narrow.get(random.nextInt(narrow.size()));
    List<Check> listed =
        checks(
            List.of(
                "contract.range", "axes", "structure", "pairs", "triples", "discrepancy.random"));
    List<Check> shuffled = new ArrayList<>(listed);
    Collections.shuffle(shuffled, random);
    assertThat(run(defect.generator(), defect.dimension(), shuffled, Causes.ALL))
        .usingRecursiveComparison()
        .ignoringFields("checks.evidence")
        .isEqualTo(run(defect.generator(), defect.dimension(), listed, Causes.ALL));
  }

  @Test
  void everyCauseHasAPlantedFaultAndACheckThatReportsItsSymptom() {
    List<String> planted =
        Defect.all().stream().flatMap(defect -> defect.planted().stream()).distinct().toList();
    // A seed from the clock needs a clock that the test sets, so VerdictRulesTest plants it.
    assertThat(Causes.ALL.stream().map(Cause::id).filter(id -> !id.equals("clock")))
        .containsExactlyInAnyOrderElementsOf(planted);
    assertThat(Reference.causes())
        .allSatisfy(
            entry -> assertThat(entry.items()).anyMatch(item -> item.label().equals("Seen by")));
  }

  @Test
  void everyCheckThatJudgesSaysWhatItCannotSeeAndHowToMend() {
    assertThat(BatteryDefinition.THOROUGH.checks())
        .allSatisfy(
            check -> {
              Declaration declared = check.declaration();
              assertThat(declared.meaning()).as(check.id()).isNotEmpty();
              assertThat(
                      declared.rules().isEmpty()
                          || !(declared.blindSpots().isEmpty() || declared.mend().isEmpty()))
                  .as(check.id())
                  .isTrue();
            });
  }

  private static List<Check> checks(List<String> ids) {
    return BatteryDefinition.QUICK.select(ids, List.of());
  }

  private static Result run(
      Generator generator, int dimension, List<Check> checks, List<Cause> causes) {
    Request request =
        new Request(BatteryDefinition.QUICK, dimension, 1, CHECKS, "subject", "", List.of());
    return new BatteryRun(request, Plugins.NONE, checks, causes)
        .on(new InProcessGenerator(generator), ParallelRunner.allCores(), InstantSource.system());
  }
}
