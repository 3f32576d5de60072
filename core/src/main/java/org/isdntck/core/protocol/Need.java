package org.isdntck.core.protocol;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.q85.Mechanism;

/** Something that a product must claim: any one of these {@link ClaimNames}. */
public record Need(List<String> anyOf) {
  private static final String OR = " or ";

  /** Reads names with "or" between them. */
  public static Need parse(String text) {
    return new Need(List.of(text.split(OR)));
  }

  /** Any of these roles, kinds of exchange, services, facilities or mechanisms. */
  public static Need of(Enum<?>... claims) {
    return anyOf(claims, ClaimNames::of);
  }

  /** Any of these options. */
  public static Need option(String... ids) {
    return anyOf(ids, id -> ClaimNames.OPTION + id);
  }

  private static <T> Need anyOf(T[] claims, Function<T, String> name) {
    String[] names = new String[claims.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = name.apply(claims[i]);
    }
    return new Need(List.of(names));
  }

  /** This need, or the other. */
  public Need or(Need other) {
    return new Need(Stream.concat(anyOf.stream(), other.anyOf.stream()).toList());
  }

  public boolean isMetBy(Set<String> claims) {
    return !Collections.disjoint(claims, anyOf);
  }

  /** As a reader would have it: "any service" for a list of them all. */
  public String inWords() {
    boolean any =
        Stream.of(of(ExchangeKind.values()), of(Service.values()), of(Mechanism.values()))
            .anyMatch(this::equals);
    if (any) {
      return "any " + anyOf.get(0).substring(0, anyOf.get(0).indexOf(':'));
    }
    boolean manyServices =
        anyOf.size() > 2 && anyOf.stream().allMatch(name -> name.startsWith("service:"));
    return manyServices ? anyOf.get(0) + " or a like service" : toString();
  }

  @Override
  public String toString() {
    return String.join(OR, anyOf);
  }

  public static boolean areMet(Collection<Need> needs, Set<String> claims) {
    return needs.stream().allMatch(need -> need.isMetBy(claims));
  }
}
