package org.isdntck.cases.generated;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Facility;
import org.isdntck.core.Sha256;
import org.isdntck.core.protocol.ClaimNames;

/**
 * Chance, for one case. {@link Random} gives the same numbers on every JDK, which a replay depends
 * on.
 */
final class Dice {
  private final Random random;
  private final Set<String> claims;

  Dice(long seed, int number, Set<String> claims) {
    random =
        new Random(Long.parseUnsignedLong(Sha256.of(seed + "/" + number).substring(0, 16), 16));
    this.claims = claims;
  }

  /** From {@code least} to {@code most}, both included. */
  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  String digits(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Integer.toString(random.nextInt(10)))
        .collect(joining());
  }

  /** Digits that start with 2 to 9, as no prefix in these cases does. */
  String number(int count) {
    return between(2, 9) + digits(count - 1);
  }

  <T> List<T> several(int least, int most, IntFunction<T> item) {
    return IntStream.rangeClosed(1, between(least, most)).mapToObj(item).toList();
  }

  /** Each of the items, with this chance. */
  <T> List<T> some(List<T> items, int chance) {
    return items.stream().filter(item -> percent(chance)).toList();
  }

  boolean has(Enum<?> claim) {
    return claims.contains(ClaimNames.of(claim));
  }

  boolean hasOption(String id) {
    return claims.contains(ClaimNames.OPTION + id);
  }

  /** By chance, and only for a product that claims the facility. */
  boolean uses(Facility facility, int chance) {
    return percent(chance) && has(facility);
  }

  /** By chance, and only for a product that claims the option. */
  boolean uses(String option, int chance) {
    return percent(chance) && hasOption(option);
  }

  /**
   * The claimed ones among these; all of them if there is none, which makes the case not
   * applicable.
   */
  <E extends Enum<E>> List<E> claimed(E[] kinds) {
    List<E> claimed = Stream.of(kinds).filter(this::has).toList();
    return claimed.isEmpty() ? List.of(kinds) : claimed;
  }
}
