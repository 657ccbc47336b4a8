package qmcheck.battery;

import java.util.OptionalDouble;
import qmcheck.internal.result.KeyFigure;

/** A key figure: one measure of how good a generator is, beside random and Sobol' points. */
public final class FigureOutcome {
  private final KeyFigure figure;

  FigureOutcome(KeyFigure figure) {
    this.figure = figure;
  }

  /** Returns the figure's stable name, such as {@code equivalent-points}. */
  public String id() {
    return figure.id();
  }

  /** Returns the figure's name for a reader. */
  public String title() {
    return figure.title();
  }

  /** Returns what the figure tells, in a few words. */
  public String meaning() {
    return figure.meaning();
  }

  /** Returns where it was measured. At unequal sizes, compare the ratios to {@link #sobol()}. */
  public String scope() {
    return figure.scope();
  }

  /** Returns the generator's value. */
  public double value() {
    return figure.value();
  }

  /** Returns whether a higher value is the better one. */
  public boolean higherIsBetter() {
    return figure.better() == KeyFigure.Better.HIGHER;
  }

  /** Returns the lower end of the 95% interval, if the value is an estimate. */
  public OptionalDouble low() {
    return figure.interval() == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(figure.interval().low());
  }

  /** Returns the upper end of the 95% interval, if the value is an estimate. */
  public OptionalDouble high() {
    return figure.interval() == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(figure.interval().high());
  }

  /** Returns the same figure for random points, if they have one. */
  public OptionalDouble random() {
    return figure.random() == null ? OptionalDouble.empty() : OptionalDouble.of(figure.random());
  }

  /** Returns the same figure for built-in Sobol' points, if they have one. */
  public OptionalDouble sobol() {
    return figure.sobol() == null ? OptionalDouble.empty() : OptionalDouble.of(figure.sobol());
  }

  /** Returns the title, the value and how it compares. */
  @Override
  public String toString() {
    return title()
        + ": "
        + figure.format(value())
        + (figure.standing() == null ? "" : " (" + figure.standing() + ")");
  }
}
