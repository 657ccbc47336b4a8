package qmcheck.internal.battery.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/** Each property accepts a right result and flags a doctored one. */
class PropertyTest {
  private static final Finding PASS = finding("triples", Finding.pass("Even."));
  private static final Finding WARN = finding("triples", Finding.warn("Uneven."));
  private static final Finding FAIL = finding("triples", Finding.fail("Uneven."));

  @Test
  void aRicherRouteMayFindMoreAndNeverLess() {
    Property property = Property.THE_ROUTE_DOES_NOT_MATTER;
    Function<Trial.Run, Finding> onlyByFile =
        run -> run.recipe().route() == Route.FILE ? FAIL : PASS;
    Function<Trial.Run, Finding> notByProgram =
        run -> run.recipe().route() == Route.PROGRAM ? PASS : FAIL;

    assertThat(kinds(property, "second=file", onlyByFile))
        .containsExactly("route: triples is milder by the richer route");
    assertThat(kinds(property, "second=program", notByProgram)).isEmpty();
    assertThat(kinds(property, "route=no_seek,second=program", notByProgram))
        .containsExactly("route: triples has another status");
  }

  @Test
  void aFindingMustOutlastMoreDimensionsAndALongerBattery() {
    Property property = Property.LOOKING_HARDER_HIDES_NOTHING;
    String recipe = "dimension=3,extras=wider+longer";
    Function<Trial.Run, Finding> onlyNarrow = run -> run.dimension() == 3 ? WARN : PASS;

    assertThat(kinds(property, recipe, run -> run.dimension() == 3 ? WARN : FAIL)).isEmpty();
    assertThat(kinds(property, recipe, onlyNarrow)).containsExactly("wider: loses triples");
    assertThat(
            kinds(property, recipe, run -> run.battery() == BatteryDefinition.QUICK ? FAIL : WARN))
        .containsExactly("longer: loses triples");
    // Faure's base grows with the dimension, so its axes are other ones.
    assertThat(kinds(property, recipe + ",construction=faure", onlyNarrow)).isEmpty();
  }

  @Test
  void aSoundGeneratorMayWarnOfItsOwnWeaknessOnly() {
    Property property = Property.SOUND_STAYS_SOUND;
    String recipe = "construction=halton";

    assertThat(kinds(property, recipe, run -> causedBy(WARN, "large-base"))).isEmpty();
    assertThat(kinds(property, recipe, run -> FAIL)).containsExactly("sound: fails triples");
    assertThat(kinds(property, recipe, run -> causedBy(WARN, "wrong-base")))
        .containsExactly("sound: blamed on wrong-base");
  }

  @Test
  void aFaultMustBeSeenAndGetItsCauseOrNone() {
    String copy = "dimension=2,fault=copy,axis=1";

    assertThat(kindsIfFaulty(copy, FAIL)).isEmpty();
    assertThat(kindsIfFaulty(copy, causedBy(FAIL, "copied-axis"))).isEmpty();
    assertThat(kindsIfFaulty(copy, PASS)).containsExactly("unseen: copy");
    assertThat(kindsIfFaulty(copy, WARN)).containsExactly("too mild: copy");
    assertThat(kindsIfFaulty("fault=skipped,size=1", FAIL)).containsExactly("too grave: skipped");
    assertThat(kindsIfFaulty(copy, causedBy(FAIL, "restart")))
        .containsExactly("wrong cause: restart for copy");
  }

  @Test
  void aWarningThatTheSoundGeneratorHasTooIsNoSightOfTheFault() {
    assertThat(kinds(Property.A_FAULT_IS_SEEN, "fault=stray,size=1", run -> WARN))
        .containsExactly("unseen: stray");
  }

  /** Two Sobol' axes start 0, 1/2, 1/4, 3/4 and 0, 1/2, 3/4, 1/4, and are a (0, 2)-sequence. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fault=none | Dimension 2 of point 2 is @. | 0.75 | 0.25
          fault=none | Of 4,096 points, the box [0, 0.25) × [0.5, 1) in dimensions 1 and 2 holds @ and should hold 512. | 512 | 511
          fault=none | The box [0, 1/4) × [1/2, 1) in dimensions 1 and 2 holds @ points and should hold 2,048. | 2,048 | 0
          fault=none | Of 1,024 points, [0, 0.125) in dimension 2 holds 128 and should hold @. | 128 | 256
          fault=copy,axis=1 | In dimensions 1 and 2, the box [0, 1/2) × @ holds none of the first 64 points and should hold 16. | [1/2, 1) | [0, 1/2)
          fault=mirror,axis=1 | Dimension 2 @ dimension 1. | mirrors | copies
          fault=repeated,size=2 | Points 2 and @ are equal, with 0.5 in dimension 1. | 3 | 4
          fault=restart,size=100 | Point @ equals point 1. | 101 | 102
          fault=restart,size=100 | Dimension 1 has period @. | 100 | 50
          fault=constant,size=3 | Dimension @ is 0.375 in all 1,024 points. | 1 | 2
          fault=late-zeros,index=65536 | Points @ to 65,600 are 0 in every dimension. | 65,536 | 65,535
          fault=nan,index=7 | @ of 2,048 coordinates outside [0, 1) | 1 | 2
          fault=nan,index=7 | Every coordinate of @ points is written and lies in [0, 1). | 7 | 8
          fault=restart,size=100 | Among the first @ points, no axis repeats a value. | 100 | 101
          """)
  void witnessesAreRecounted(String fault, String sentence, String right, String wrong) {
    Function<String, List<String>> kindsWith =
        word ->
            kinds(
                Property.WITNESSES_ARE_TRUE,
                "dimension=2," + fault,
                run -> finding("x", Finding.warn("").witness(sentence.replace("@", word))));

    assertThat(kindsWith.apply(right)).isEmpty();
    assertThat(kindsWith.apply(wrong)).singleElement().asString().startsWith("witness: ");
  }

  @ParameterizedTest
  @CsvSource({"like, 1.2, 5.89", "no better than, 0.9, 40", "worse than, 1.5, 0.7"})
  void aComparisonMustFitItsRatio(String words, String right, String wrong) {
    Function<String, List<String>> kindsWith =
        ratio ->
            kinds(
                Property.WORDS_AGREE_WITH_NUMBERS,
                "dimension=2",
                run ->
                    finding(
                        "x",
                        Finding.warn("The pairs are " + words + " random.")
                            .measured("χ² is " + ratio + " times that of random points", "1")));

    assertThat(kindsWith.apply(right)).isEmpty();
    assertThat(kindsWith.apply(wrong)).containsExactly("words: '" + words + " random' in x");
  }

  @Test
  void nothingIsVerifiedPastAFaultUnlessProbesMissedOnePoint() {
    String one = "dimension=8,fault=late-one,axis=7,index=356404";

    assertThat(kindsIfVerified(one, "Sound.", 1 << 18)).isEmpty();
    assertThat(kindsIfVerified(one, "Sound.", 1 << 20)).containsExactly("verified past: late-one");
    assertThat(kindsIfVerified(one, "Probed.", 1 << 20)).isEmpty();
    assertThat(kindsIfVerified(one, "Probed, and stepped to index 2^19.", 1 << 20)).hasSize(1);
    assertThat(kindsIfVerified("fault=late-zeros,index=65536", "Probed.", 1 << 20)).hasSize(1);
  }

  @Test
  void theBatterySeesAPlainFaultAndItsWitnessIsRead() {
    Trial trial = new Trial(Recipe.parse("dimension=2,fault=constant,axis=1,size=3"));

    assertThat(Property.A_FAULT_IS_SEEN.violations(trial)).isEmpty();
    assertThat(Property.WITNESSES_ARE_TRUE.violations(trial)).isEmpty();
    assertThat(Trial.suspects(trial.result()))
        .anyMatch(finding -> Witnesses.canRead(String.valueOf(finding.witness())));
  }

  private static List<String> kindsIfVerified(String recipe, String summary, long reach) {
    return kinds(
        Property.WORDS_AGREE_WITH_NUMBERS,
        recipe,
        run -> finding("late-indices", Finding.pass(summary).figure("reach", reach)));
  }

  private static List<String> kindsIfFaulty(String recipe, Finding found) {
    return kinds(
        Property.A_FAULT_IS_SEEN, recipe, run -> run.recipe().fault().isPresent() ? found : PASS);
  }

  private static List<String> kinds(
      Property property, String recipe, Function<Trial.Run, Finding> battery) {
    Trial trial = new Trial(Recipe.parse(recipe), battery.andThen(PropertyTest::result));
    return property.violations(trial).stream().map(Violation::kind).toList();
  }

  private static Result result(Finding finding) {
    return new Result(
        Result.Kind.RUN,
        Verdict.of(List.of(finding)),
        finding.summary(),
        new Result.Subject("subject", "", null),
        new Result.Setup("", List.of()),
        List.of(),
        List.of(finding),
        List.of());
  }

  private static Finding finding(String id, Finding.Draft draft) {
    return draft.finish(id, "", null);
  }

  /** Copies the record by reflection, so that a new component needs no change here. */
  private static Finding causedBy(Finding finding, String causeId) {
    try {
      RecordComponent[] components = Finding.class.getRecordComponents();
      Object[] values = new Object[components.length];
      for (int k = 0; k < values.length; k++) {
        boolean cause = components[k].getName().equals("causeId");
        values[k] = cause ? causeId : components[k].getAccessor().invoke(finding);
      }
      Class<?>[] types =
          Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return Finding.class.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException thrown) {
      throw new LinkageError("Finding has no canonical constructor", thrown);
    }
  }
}
