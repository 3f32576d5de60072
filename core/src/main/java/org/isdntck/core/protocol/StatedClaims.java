package org.isdntck.core.protocol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.Claims;
import org.isdntck.core.BadInput;
import org.isdntck.core.Spelling;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/**
 * An adapter's claims, read leniently.
 *
 * @param claims those that this release knows
 * @param unknown the others, each as "key" or "key/value"
 */
public record StatedClaims(Claims claims, List<String> unknown) {
  private static final List<Shape.Field> FIELDS = Shape.of(Claims.class).fields();

  /** Sets unknown keys and values aside. Anything else that is wrong is a {@link BadInput}. */
  public static StatedClaims read(@Nullable Object tree, String place) {
    if (!(tree instanceof Map<?, ?> members)) {
      return new StatedClaims(Trees.read(tree, Claims.class, place), List.of());
    }
    List<String> unknown = new ArrayList<>();
    Map<Object, @Nullable Object> known = new HashMap<>();
    members.forEach(
        (key, value) -> {
          Optional<Shape.Field> field = field(key.toString());
          if (field.isEmpty()) {
            unknown.add(key.toString());
          } else if (field.get().item().isEnum() && value instanceof Collection<?> items) {
            List<?> strangers =
                items.stream()
                    .filter(
                        item ->
                            item instanceof String term
                                && Terms.find(field.get().item(), term) == null)
                    .toList();
            strangers.forEach(item -> unknown.add(key + "/" + item));
            known.put(key, items.stream().filter(item -> !strangers.contains(item)).toList());
          } else {
            known.put(key, value);
          }
        });
    return new StatedClaims(Trees.read(known, Claims.class, place), unknown);
  }

  private static Optional<Shape.Field> field(String name) {
    return FIELDS.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  /**
   * What is wrong with the unknown claims. A key that is like none of ours may be a later
   * release's, and is no finding.
   */
  public List<String> findings() {
    return unknown.stream().flatMap(name -> finding(name).stream()).toList();
  }

  /** What there is to say of the other unknown claims. */
  public List<String> notes() {
    return unknown.stream()
        .filter(name -> finding(name).isEmpty())
        .map(name -> "The claims have a key '" + name + "', which is unknown and was ignored.")
        .toList();
  }

  private static Optional<String> finding(String name) {
    String[] parts = name.split("/", 2);
    Optional<Shape.Field> field =
        field(parts[0]).filter(found -> parts.length > 1 && found.item().isEnum());
    if (field.isPresent()) {
      String nearest = Spelling.nearest(parts[1], Terms.all(field.get().item())).orElseThrow();
      return Optional.of(
          "claims."
              + parts[0]
              + " has '"
              + parts[1]
              + "', which is unknown; the nearest is '"
              + nearest
              + "'");
    }
    return Spelling.nearMiss(name, FIELDS.stream().map(Shape.Field::name).toList())
        .map(
            meant ->
                "claims."
                    + name
                    + " is unknown, so its tests would be left out; it is nearly claims."
                    + meant);
  }
}
