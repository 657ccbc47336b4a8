package qmcheck.internal.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import java.util.Map;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;

/**
 * How the result's records map to JSON. Every field is required unless a mix-in here says
 * otherwise; the mix-ins keep Jackson out of the model.
 */
final class JsonBinding {
  private static final int MAX_NESTING = 32;

  private JsonBinding() {}

  static ObjectMapper mapper() {
    JsonFactory factory =
        new JsonFactoryBuilder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Double.toString changed its digits in Java 19; this writer is the same on all.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    return JsonMapper.builder(factory)
        .defaultPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance))
        .enable(SerializationFeature.INDENT_OUTPUT)
        .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
        .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .defaultPropertyInclusion(
            JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
        .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
        .addMixIn(Result.class, ResultFields.class)
        .addMixIn(Result.Subject.class, SubjectFields.class)
        .addMixIn(Finding.class, FindingFields.class)
        .addMixIn(KeyFigure.class, KeyFigureFields.class)
        .addMixIn(Integration.class, IntegrationFields.class)
        .addMixIn(Integration.SourceEstimate.class, EstimateFields.class)
        .addMixIn(Evidence.Series.class, SeriesFields.class)
        .addMixIn(Evidence.class, EvidenceTypes.class)
        .addMixIn(Evidence.HeatMap.class, HeatMapFields.class)
        .addMixIn(Evidence.Scatter.class, ScatterFields.class)
        .build();
  }

  interface ResultFields {
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    List<String> notes();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    List<String> advice();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    List<KeyFigure> keyFigures();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    List<Result> members();

    @JsonSetter(nulls = Nulls.SET)
    Integration integration();
  }

  interface IntegrationFields {
    @JsonSetter(nulls = Nulls.SET)
    Double meanDimension();

    @JsonSetter(nulls = Nulls.SET)
    Double tolerance();
  }

  interface EstimateFields {
    @JsonSetter(nulls = Nulls.SET)
    String randomization();

    @JsonSetter(nulls = Nulls.SET)
    Double gain();

    @JsonSetter(nulls = Nulls.SET)
    Integration.Bounds gainInterval();

    @JsonSetter(nulls = Nulls.SET)
    Double rate();

    @JsonSetter(nulls = Nulls.SET)
    Long pointsForTolerance();

    @JsonSetter(nulls = Nulls.SET)
    Boolean extrapolated();
  }

  interface KeyFigureFields {
    @JsonSetter(nulls = Nulls.SET)
    KeyFigure.Interval interval();

    @JsonSetter(nulls = Nulls.SET)
    Double random();

    @JsonSetter(nulls = Nulls.SET)
    Double sobol();

    @JsonSetter(nulls = Nulls.SET)
    String detail();

    @JsonSetter(nulls = Nulls.SET)
    String standing();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    List<Integer> ranks();

    @JsonSetter(nulls = Nulls.SET)
    KeyFigure.Size size();

    @JsonSetter(nulls = Nulls.SET)
    KeyFigure.Range range();

    @JsonSetter(nulls = Nulls.SET)
    KeyFigure.Interval sobolInterval();
  }

  interface SeriesFields {
    @JsonSetter(nulls = Nulls.SET)
    double[] low();

    @JsonSetter(nulls = Nulls.SET)
    double[] high();
  }

  interface SubjectFields {
    @JsonSetter(nulls = Nulls.SET)
    String recognisedAs();
  }

  interface FindingFields {
    @JsonSetter(nulls = Nulls.SET)
    String measured();

    @JsonSetter(nulls = Nulls.SET)
    String threshold();

    @JsonSetter(nulls = Nulls.SET)
    String witness();

    @JsonSetter(nulls = Nulls.SET)
    String cause();

    @JsonSetter(nulls = Nulls.SET)
    Boolean applies();

    @JsonSetter(nulls = Nulls.SET)
    Boolean accepted();

    @JsonSetter(nulls = Nulls.SET)
    String causeId();

    @JsonSetter(nulls = Nulls.SET)
    String symptomOf();

    @JsonSetter(nulls = Nulls.SET)
    String remedy();

    @JsonSetter(nulls = Nulls.SET)
    String command();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    Map<String, Long> figures();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    List<Evidence> evidence();
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Evidence.Curves.class, name = "curves"),
    @JsonSubTypes.Type(value = Evidence.Scatter.class, name = "scatter"),
    @JsonSubTypes.Type(value = Evidence.HeatMap.class, name = "heatmap"),
    @JsonSubTypes.Type(value = Evidence.Spectrum.class, name = "spectrum"),
    @JsonSubTypes.Type(value = Evidence.Bars.class, name = "bars"),
    @JsonSubTypes.Type(value = Evidence.Table.class, name = "table")
  })
  interface EvidenceTypes {}

  interface HeatMapFields {
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    List<Integer> axes();
  }

  interface ScatterFields {
    @JsonSetter(nulls = Nulls.SET)
    Evidence.Box box();
  }
}
