package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

class DefectsTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("qmcheck.internal.battery.Defect#all")
  void theStandardBatteryGivesTheVerdictAndNamesTheCause(Defect defect) {
    Result result = defect.run(1);
    Finding finding = Runs.finding(result, defect.check());

    assertThat(finding.status()).as(Runs.text(finding)).isEqualTo(defect.status());
    assertThat(Runs.text(finding)).contains(defect.words());
    assertThat(finding.remedy()).as("no symptom of another finding").isNotBlank();
    assertThat(finding.causeId())
        .as(Runs.text(finding))
        .isEqualTo(defect.planted().stream().findFirst().map(Cause::id).orElse(null));
    assertThat(defect.wrongCauses(result)).as(Runs.suspects(result)).isEmpty();
    assertThat(result.verdict())
        .as(Runs.suspects(result))
        .isEqualTo(defect.status() == Status.WARN ? Verdict.WARN : Verdict.FAIL);
  }
}
