package qmcheck.internal.battery.trials;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import qmcheck.internal.battery.trials.Recipe.Extra;

/** Makes a recipe simpler, one part at a time, for as long as it still shows what it showed. */
final class Shrinker {
  private Shrinker() {}

  /** Returns a small recipe that has a violation of this kind. */
  static Recipe shrink(Recipe recipe, String kind) {
    return shrink(
        recipe,
        simpler ->
            Property.allViolations(new Trial(simpler)).stream()
                .anyMatch(violation -> violation.kind().equals(kind)));
  }

  static Recipe shrink(Recipe recipe, Predicate<Recipe> stillFails) {
    Set<Recipe> tried = new HashSet<>(Set.of(recipe));
    Recipe smallest = recipe;
    while (true) {
      Optional<Recipe> next =
          simpler(smallest).stream()
              .filter(one -> one.isValid() && tried.add(one) && stillFails.test(one))
              .findFirst();
      if (next.isEmpty()) {
        return smallest;
      }
      smallest = next.get();
    }
  }

  /** Lists the recipes one step simpler, with those first that save most time in later steps. */
  private static List<Recipe> simpler(Recipe recipe) {
    List<Recipe> simpler = new ArrayList<>();
    simpler.add(recipe.without("extras").without("second"));
    for (Extra extra : Extra.values()) {
      List<Extra> others = recipe.extras().stream().filter(other -> other != extra).toList();
      simpler.add(recipe.with("extras", Recipe.join(others)));
    }
    for (int dimension : new int[] {2, 4, recipe.dimension() / 2, recipe.dimension() - 1}) {
      if (dimension >= 1 && dimension < recipe.dimension()) {
        simpler.add(narrowed(recipe, dimension));
      }
    }
    recipe.parts().keySet().forEach(part -> simpler.add(recipe.without(part)));
    if (recipe.isRandomized()) {
      simpler.add(recipe.with("scramble", Recipe.Scramble.DIGITAL_SHIFT));
    }
    recipe
        .fault()
        .ifPresent(
            fault -> {
              simpler.add(recipe.with("index", fault.index() / 16));
              simpler.add(recipe.with("index", Long.highestOneBit(fault.index())));
              simpler.add(recipe.with("size", fault.kind().sizeChoices().get(0)));
            });
    return simpler;
  }

  /** Moves the fault's axes into the fewer dimensions, and keeps them apart. */
  private static Recipe narrowed(Recipe recipe, int dimension) {
    Recipe narrow = recipe.with("dimension", dimension);
    return recipe
        .fault()
        .map(
            fault -> {
              int axis = Math.min(fault.axis(), dimension - 1);
              int partner = Math.min(fault.partner(), dimension - 1);
              boolean merged = axis == partner && fault.axis() != fault.partner();
              return narrow
                  .with("axis", axis)
                  .with("partner", merged ? Math.max(0, axis - 1) : partner);
            })
        .orElse(narrow);
  }
}
