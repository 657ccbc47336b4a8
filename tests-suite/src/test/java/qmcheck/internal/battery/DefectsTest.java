package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

class DefectsTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("oneOfEachCause")
  void theStandardBatteryGivesTheVerdictAndNamesTheCause(Defect defect) {
    Result result = defect.run(1);
    Finding finding = Runs.finding(result, defect.check());

    assertThat(finding.status()).as(Runs.text(finding)).isEqualTo(defect.status());
    assertThat(Runs.text(finding)).contains(defect.words());
    assertThat(finding.remedy()).isNotBlank();
    assertThat(finding.causeId())
        .as(Runs.text(finding))
        .isEqualTo(defect.planted().stream().findFirst().orElse(null));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("theOthers")
  @Tag("slow")
  void itDoesSoForTheOtherDefectsOfEachCause(Defect defect) {
    theStandardBatteryGivesTheVerdictAndNamesTheCause(defect);
  }

  /** {@link Calibration#causes} does this for every defect, and with every check. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("oneOfEachCause")
  @Tag("slow")
  void noCheckNamesAnotherCauseOrAGraverStatus(Defect defect) {
    List<String> checks = Stream.concat(Runs.CAN_FAIL.stream(), Stream.of(defect.check())).toList();
    Result result = Runs.quick(defect.generator(), defect.dimension(), checks);

    assertThat(defect.wrongCauses(result)).as(Runs.suspects(result)).isEmpty();
    assertThat(defect.status() == Status.WARN && result.verdict() == Verdict.FAIL)
        .as(Runs.suspects(result))
        .isFalse();
  }

  static Collection<Defect> oneOfEachCause() {
    return oneOfEachCause(Defect.all());
  }

  static List<Defect> theOthers() {
    List<Defect> others = Defect.all();
    others.removeAll(oneOfEachCause(others));
    return others;
  }

  /** The one in the fewest dimensions is the quickest. */
  private static Collection<Defect> oneOfEachCause(List<Defect> defects) {
    return defects.stream()
        .collect(
            Collectors.toMap(
                defect -> defect.check() + defect.status() + defect.planted(),
                defect -> defect,
                BinaryOperator.minBy(Comparator.comparingInt(Defect::dimension)),
                TreeMap::new))
        .values();
  }
}
