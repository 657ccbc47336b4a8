package qmcheck.internal.cli.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import qmcheck.api.Assessment;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedIntegrand.Statement;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** How each compound value goes over the wire. Every writer stands above its reader. */
final class Codecs {
  private Codecs() {}

  static Message of(Plugin plugin) {
    List<String> libraries = plugin.libraries().stream().map(Path::toString).toList();
    return wire -> wire.putText(plugin.entry().toString()).putTexts(libraries);
  }

  static Plugin plugin(Wire wire) throws IOException {
    return new Plugin(Path.of(wire.getText()), wire.getTexts().stream().map(Path::of).toList());
  }

  static Message of(Target target) {
    return wire -> {
      wire.putEnum(target.kind()).putText(target.name());
      of(target.plugin()).write(wire);
      wire.putLong(target.searchLimit()).putText(target.randomization());
    };
  }

  static Target target(Wire wire) throws IOException {
    Target.Kind kind = wire.getEnum(Target.Kind.class);
    return new Target(kind, wire.getText(), plugin(wire), wire.getInt(), wire.getText());
  }

  static Message of(PluginFault fault) {
    return wire ->
        wire.putEnum(fault.kind())
            .putText(fault.getMessage())
            .putText(fault.detail())
            .putBoolean(fault.accidental());
  }

  static PluginFault fault(Wire wire) throws IOException {
    return new PluginFault(wire.getEnum(PluginFault.Kind.class), wire.getText(), wire.getText())
        .accidentalIf(wire.getBoolean());
  }

  static Message of(SourceProfile profile) {
    return wire ->
        wire.putText(profile.id())
            .putText(profile.description())
            .putLong(profile.minDimension())
            .putLong(profile.maxDimension())
            .putLong(profile.maxSize());
  }

  static SourceProfile profile(Wire wire) throws IOException {
    String id = wire.getText();
    String description = wire.getText();
    return new SourceProfile(
        id, description, wire.getInt(), wire.getInt(), wire.getLong(), Capability.ALL);
  }

  static Message of(Claims claims) {
    return wire ->
        wire.putLong(claims.net().map(Claims.Net::base).orElse(0))
            .putLong(claims.net().map(Claims.Net::t).orElse(0))
            .putBoolean(claims.extensible())
            .putBoolean(claims.randomized())
            .putLong(claims.precision().orElse(0))
            .putBoolean(claims.latin())
            .putLong(claims.padded().orElse(0));
  }

  static Claims claims(Wire wire) throws IOException {
    int base = wire.getInt();
    int t = wire.getInt();
    Claims claims = base == 0 ? Claims.none() : Claims.none().withNet(base, t);
    claims = wire.getBoolean() ? claims.withExtensible() : claims;
    claims = wire.getBoolean() ? claims.withRandomized() : claims;
    int bits = wire.getInt();
    claims = bits == 0 ? claims : claims.withPrecision(bits);
    claims = wire.getBoolean() ? claims.withLatin() : claims;
    int group = wire.getInt();
    return group == 0 ? claims : claims.withPadded(group);
  }

  static Message of(GeneratingMatrices matrices) {
    return wire -> {
      wire.putLong(matrices.base()).putLong(matrices.rows()).putLong(matrices.dimension());
      long[] matrix = new long[matrices.columns()];
      for (int axis = 0; axis < matrices.dimension(); axis++) {
        for (int k = 0; k < matrix.length; k++) {
          matrix[k] = matrices.column(axis, k);
        }
        wire.putLongs(matrix);
      }
    };
  }

  static GeneratingMatrices matrices(Wire wire) throws IOException {
    int base = wire.getInt();
    int rows = wire.getInt();
    long[][] columns = new long[wire.getInt()][];
    for (int axis = 0; axis < columns.length; axis++) {
      columns[axis] = wire.getLongs();
    }
    return GeneratingMatrices.of(base, rows, columns);
  }

  static Message of(LatticeVector lattice) {
    long[] components = new long[lattice.dimension()];
    Arrays.setAll(components, lattice::component);
    return wire -> wire.putLong(lattice.modulus()).putLongs(components);
  }

  static LatticeVector lattice(Wire wire) throws IOException {
    return LatticeVector.of(wire.getLong(), wire.getLongs());
  }

  static Message of(Statement statement) {
    return wire ->
        wire.putLong(statement.dimension())
            .putBoolean(statement.integral().isPresent())
            .putDouble(statement.integral().orElse(0))
            .putBoolean(statement.variance().isPresent())
            .putDouble(statement.variance().orElse(0));
  }

  static Statement statement(Wire wire) throws IOException {
    return new Statement(wire.getInt(), optionalDouble(wire), optionalDouble(wire));
  }

  private static OptionalDouble optionalDouble(Wire wire) throws IOException {
    boolean known = wire.getBoolean();
    double value = wire.getDouble();
    return known ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  static Message of(Assessment found) {
    return wire ->
        wire.putEnum(found.level())
            .putText(found.summary())
            .putText(found.measured())
            .putText(found.threshold())
            .putText(found.witness())
            .putText(found.cause())
            .putText(found.remedy());
  }

  static Assessment assessment(Wire wire) throws IOException {
    return Assessment.of(wire.getEnum(Assessment.Level.class), wire.getText())
        .withMeasurement(wire.getText(), wire.getText())
        .withWitness(wire.getText())
        .withCause(wire.getText(), wire.getText());
  }

  /** There must be at least one point. */
  static Message of(double[][] points) {
    return wire -> {
      wire.putLong(points.length).putLong(points[0].length);
      for (double[] point : points) {
        wire.putRow(point);
      }
    };
  }

  static double[][] points(Wire wire) throws IOException {
    double[][] points = new double[wire.getInt()][];
    int dimension = wire.getInt();
    for (int i = 0; i < points.length; i++) {
      points[i] = wire.getRow(dimension);
    }
    return points;
  }

  static Message of(Optional<Message> value) {
    return wire -> value.orElse(Message.EMPTY).write(wire.putBoolean(value.isPresent()));
  }

  static <T> Message.Reader<Optional<T>> optional(Message.Reader<T> value) {
    return wire -> wire.getBoolean() ? Optional.of(value.read(wire)) : Optional.empty();
  }
}
