package qmcheck.internal.battery.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import qmcheck.internal.battery.trials.Recipe.Extra;
import qmcheck.internal.battery.trials.Recipe.Fault;

/** Recipes are drawn, written, composed and shrunk rightly. None of this runs the battery. */
class RecipeTest {
  private static final List<Recipe> DRAWN =
      LongStream.rangeClosed(1, 800).mapToObj(RandomRecipes::of).toList();

  @Test
  void aRecipeIsRepeatedByItsNumberAndByItsText() {
    assertThat(RandomRecipes.of(17)).isEqualTo(DRAWN.get(16));
    assertThat(DRAWN).allSatisfy(one -> assertThat(Recipe.parse(one.toString())).isEqualTo(one));
  }

  @Test
  void aMisspeltPartIsRefused() {
    assertThatThrownBy(() -> Recipe.parse("dim=3")).hasMessageContaining("dimension");
  }

  @Test
  void everyConstructionRouteAndFaultIsDrawn() {
    assertThat(DRAWN.stream().map(Recipe::construction)).contains(Construction.values());
    assertThat(DRAWN.stream().map(Recipe::route)).contains(Route.values());
    assertThat(DRAWN.stream().map(Recipe::padding)).contains(Recipe.Padding.values());
    assertThat(DRAWN.stream().flatMap(one -> one.fault().stream()).map(Fault::kind))
        .containsAll(FaultKind.ALL);
  }

  /** Every order, scramble, padding and word keeps one point in each of 2^m strata. */
  @Test
  void soundSobolAxesStayStratified() {
    int size = 256;
    List<Recipe> nets =
        DRAWN.stream()
            .filter(one -> one.fault().isEmpty() && one.construction() == Construction.SOBOL)
            .filter(one -> one.scramble() != Recipe.Scramble.SHIFT)
            .filter(one -> one.padding() != Recipe.Padding.RANDOM)
            .toList();

    assertThat(nets).hasSizeGreaterThan(15);
    for (Recipe recipe : nets) {
      double[][] points = new double[size][recipe.dimension()];
      Composition.of(recipe).open(recipe.dimension(), size, recipe.seed()).fill(points);
      for (int j = 0; j < recipe.dimension(); j++) {
        int axis = j;
        assertThat(Arrays.stream(points).mapToInt(x -> (int) (x[axis] * size)).distinct().count())
            .as("axis %d of %s", j, recipe)
            .isEqualTo(size);
      }
    }
  }

  @Test
  void theShrinkerKeepsJustWhatTheFailureNeeds() {
    Recipe large =
        Recipe.parse(
            "construction=niederreiter,order=gray,scramble=owen,start=98304,word=float,"
                + "dimension=12,seed=99,fault=mirror,axis=10,partner=7,route=program,second=file,"
                + "extras=late+wider");
    Predicate<Recipe> fails =
        one ->
            one.fault().isPresent()
                && one.isRandomized()
                && one.dimension() >= 3
                && one.extras().contains(Extra.WIDER);

    assertThat(Shrinker.shrink(large, fails))
        .hasToString("scramble=digital_shift,dimension=3,fault=mirror,partner=1,extras=wider");
  }
}
