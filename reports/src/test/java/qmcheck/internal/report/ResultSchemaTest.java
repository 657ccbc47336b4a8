package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;

/** Holds the documented schema against what is written, and against the model. */
class ResultSchemaTest {
  private static final Path SCHEMA = Path.of("..", "docs", "result.schema.json");

  static List<String> violations(String json) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(SCHEMA))
        .validate(json, InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  @Test
  void acceptsWhatIsWrittenAndNotItsDamagedCopies() throws IOException {
    String json = ResultJson.write(Samples.comparison(Samples.mixed(), Samples.saying("text")));
    assertThat(violations(json)).isEmpty();
    assertThat(violations(json.replace("\"skipped\"", "\"SKIPPED\""))).isNotEmpty();
    assertThat(violations(json.replace("\"cells\"", "\"cell\""))).isNotEmpty();
    assertThat(violations(json.replace("\"format\": 1", "\"format\": 2"))).isNotEmpty();
  }

  static Stream<Class<?>> records() {
    return Stream.concat(
            Stream.of(Result.class, Finding.class, KeyFigure.class, Integration.class),
            Stream.of(Result.class, Evidence.class, KeyFigure.class, Integration.class)
                .flatMap(c -> Stream.of(c.getClasses())))
        .filter(Class::isRecord);
  }

  @ParameterizedTest
  @MethodSource("records")
  void describesEveryFieldAndEveryWordOfTheModel(Class<?> type) throws IOException {
    String name = type.getSimpleName();
    String key = Character.toLowerCase(name.charAt(0)) + name.substring(1);
    JsonNode fields =
        new ObjectMapper().readTree(SCHEMA.toFile()).at("/$defs/" + key + "/properties");
    assertThat(fields.fieldNames())
        .toIterable()
        .filteredOn(field -> !field.equals("type"))
        .containsExactlyElementsOf(
            Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList());
    for (RecordComponent component : type.getRecordComponents()) {
      if (component.getType().isEnum()) {
        assertThat(fields.get(component.getName()).get("enum"))
            .map(JsonNode::asText)
            .containsExactlyElementsOf(
                Arrays.stream(component.getType().getEnumConstants())
                    .map(word -> word.toString().toLowerCase(Locale.ROOT))
                    .toList());
      }
    }
  }
}
