package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerCommandFilterTest {
  @Property(tries = 2000, seed = "1")
  void noMarkerIsLeftAndNothingElseChangesHoweverTheTextIsSplit(
      @ForAll("pieces") List<String> pieces) throws IOException {
    StringWriter console = new StringWriter();
    try (Writer filter = new RunnerCommandFilter(console)) {
      for (String piece : pieces) {
        filter.write(piece);
        filter.flush();
      }
    }

    String visible = console.toString().replace("\u200D", "");
    assertThat(visible).doesNotContain("##[", "##vso[", "##teamcity[");
    assertThat(visible.lines())
        .noneMatch(line -> line.replace('\u00A0', ' ').strip().startsWith("::"));
    assertThat(console.toString().replace("\\u003A", ":").replace("\\u005B", "["))
        .isEqualTo(String.join("", pieces));
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(
            ":", "::", "#", "##", "[", "vso", "teamcity", " ", "\u00A0", "\u200D", "\n", "\r")
        .list()
        .ofMaxSize(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "threw std::exception",
        "Repeat: 'python:f({dim})[:, ::-1]'",
        "[##..] 5%",
        "a#[1]"
      })
  void ordinaryTextIsLeftAsItIs(String line) {
    assertThat(RunnerCommandFilter.apply(line)).isEqualTo(line);
  }
}
