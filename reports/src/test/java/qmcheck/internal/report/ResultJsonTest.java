package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.generators.InputException;
import qmcheck.internal.report.scorecard.Scorecard;
import qmcheck.internal.result.Result;

class ResultJsonTest {
  private static final String MIXED = ResultJson.write(Samples.mixed());

  @Test
  void keepsThePromisedFieldsAndLeavesOutAbsentOnes() throws IOException {
    JsonNode json = new ObjectMapper().readTree(MIXED);
    assertThat(json.get("format").intValue()).isEqualTo(1);
    assertThat(json.get("verdict").asText()).isEqualTo("fail");
    assertThat(json.get("checks").findValuesAsText("status"))
        .containsExactly("pass", "warn", "skipped", "fail", "skipped", "error", "pass", "pass");
    assertThat(json.at("/checks/2").fieldNames())
        .toIterable()
        .containsExactly("id", "title", "status", "summary");
    assertThat(json.has("members")).isFalse();
  }

  @Test
  void readsBackWhatItWrote() {
    Result result = Samples.comparison(Samples.mixed(), Samples.saying("é \0 \ud800 \"\n"));
    String json = ResultJson.write(result);
    assertThat(json).isASCII();
    assertThat(ResultJson.read(json)).usingRecursiveComparison().isEqualTo(result);
  }

  @Test
  void ignoresFieldsThatALaterVersionAdds() {
    String later = MIXED.replace("\"title\":", "\"novel\": {\"format\": [7]}, \"title\":");
    assertThat(ResultJson.write(ResultJson.read(later))).isEqualTo(MIXED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileThatWindowsHasSavedAgain(String charset, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.json");
    Files.write(file, ("\uFEFF" + MIXED.replace("\n", "\r\n")).getBytes(charset));
    assertThat(ResultJson.write(ResultJson.read(file))).isEqualTo(MIXED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1           | "format": 2                  | is in format 2
          "format": 1           | "format": "one"              | has no "format" number
          "format": 1,          | "format": 1, "format": 1,    | Duplicate field 'format'
          "verdict": "fail"     | "verdict": "pass"            | its checks give "fail"
          "status": "warn"      | "status": "great"            | checks[1].status cannot be "great"
          "status": "warn"      | "status": 0                  | checks[1].status cannot be "0"
          "id": "seek",         | ''                           | checks[2].id is missing
          "checks"              | "cheques"                    | checks is missing
          ["Only a sample."]    | [null]                       | notes[0] is missing
          ["Only a sample."]    | {}                           | notes holds the wrong kind of value
          "type": "bars"        | "type": "java.lang.Runtime"  | unknown type "java.lang.Runtime"
          "type": "bars",       | ''                           | checks[1].evidence[0] has no type
          [1.0,40.0,            | [40.0,                       | sizes within "Pairs by t"
          [1.0,40.0,            | [null,40.0,                  | values[0] is missing
          [[-1.0],              | [[],                         | sizes within "All pairs"
          "x0": 0.25,           | ''                           | box.x0 is missing
          "kind": "run",        | "kind": "run"                | is not valid JSON at line 4
          """)
  void namesTheDamage(String original, String damaged, String message) {
    assertThat(MIXED).contains(original);
    assertRefused(MIXED.replace(original, damaged), message);
  }

  @Test
  void refusesWhatIsNoResult() {
    assertRefused("", "not a result.json");
    assertRefused("[1, 2]", "not a result.json");
    assertRefused("{\"value\": 0.01}", "not a result.json");
    assertRefused("<!DOCTYPE html>", "not valid JSON at line 1");
    assertRefused(MIXED.substring(0, MIXED.length() / 2), "cut short");
    assertRefused(MIXED + MIXED, "follows the end");
    assertRefused("{\"format\": 1, \"a\": " + "[".repeat(100_000), "nested too deeply");
  }

  @Test
  void refusesAMissingOrHugeFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.json");
    assertThatThrownBy(() -> ResultJson.read(file)).hasMessageContaining("no such file");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((128L << 20) + 1);
    }
    assertThatThrownBy(() -> ResultJson.read(file)).hasMessageContaining("larger than 128 MiB");
  }

  @Test
  @Tag("slow")
  void anyDamagedByteIsEitherRefusedOrDrawn() {
    byte[] json = ResultJson.write(Samples.saying("text")).getBytes(StandardCharsets.US_ASCII);
    String replacements = "09-e.,:[]{}\"n ";
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = json.clone();
      damaged[random.nextInt(json.length)] =
          (byte) replacements.charAt(random.nextInt(replacements.length()));
      try {
        Result result = ResultJson.read(new String(damaged, StandardCharsets.US_ASCII));
        assertThat(Scorecard.of(result)).endsWith("</html>\n");
      } catch (InputException e) {
        assertThat(e.getMessage()).doesNotContain("jackson", "java.", "qmcheck.internal");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }

  private static void assertRefused(String json, String message) {
    assertThatThrownBy(() -> ResultJson.read(json))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
