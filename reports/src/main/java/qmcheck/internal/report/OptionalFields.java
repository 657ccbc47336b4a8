package qmcheck.internal.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;

/**
 * The fields that result.json may leave out. Such a list or map is left out when it is empty, and
 * any other field when it is null. They are listed because JSpecify is absent at run time.
 */
final class OptionalFields extends JacksonAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  private static final Map<Class<?>, Set<String>> FIELDS =
      Map.ofEntries(
          fields(Result.class, "notes advice keyFigures members integration"),
          fields(Result.Subject.class, "recognisedAs"),
          fields(
              Finding.class,
              "applies accepted measured threshold witness cause causeId remedy symptomOf command"
                  + " figures evidence"),
          fields(
              KeyFigure.class,
              "interval random sobol detail standing ranks size range sobolInterval"),
          fields(Integration.class, "meanDimension tolerance"),
          fields(
              Integration.SourceEstimate.class,
              "randomization gain gainInterval rate pointsForTolerance extrapolated"),
          fields(Evidence.Series.class, "low high"),
          fields(Evidence.HeatMap.class, "axes"),
          fields(Evidence.Scatter.class, "box"));

  private static Map.Entry<Class<?>, Set<String>> fields(Class<?> type, String names) {
    return Map.entry(type, Set.of(names.split(" ", -1)));
  }

  @Override
  public JsonSetter.Value findSetterInfo(Annotated field) {
    return isOptional(field)
        ? JsonSetter.Value.forValueNulls(isCollection(field) ? Nulls.AS_EMPTY : Nulls.SET)
        : super.findSetterInfo(field);
  }

  @Override
  public JsonInclude.Value findPropertyInclusion(Annotated field) {
    return isOptional(field) && isCollection(field)
        ? JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS)
        : super.findPropertyInclusion(field);
  }

  /**
   * Jackson reads a record through its constructor's parameters, and writes it by its accessors.
   */
  private static boolean isOptional(Annotated field) {
    if (!(field instanceof AnnotatedMember member)) {
      return false;
    }
    Class<?> owner = member.getDeclaringClass();
    Set<String> optional = FIELDS.get(owner);
    return optional != null
        && optional.contains(
            member instanceof AnnotatedParameter parameter
                ? owner.getRecordComponents()[parameter.getIndex()].getName()
                : member.getName());
  }

  private static boolean isCollection(Annotated field) {
    return field.getRawType() == List.class || field.getRawType() == Map.class;
  }
}
