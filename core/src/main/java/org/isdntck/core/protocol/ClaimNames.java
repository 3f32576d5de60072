package org.isdntck.core.protocol;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.shape.Terms;

/** Claims as flat names such as "role:number", the form in which needs are written. */
public final class ClaimNames {
  public static final String OPTION = "option:";
  public static final String ALWAYS_ON = "always-on:";
  private static final Map<Class<?>, String> KINDS =
      Map.ofEntries(
          entry(Role.class, "role:"),
          entry(ExchangeKind.class, "exchange:"),
          entry(Service.class, "service:"),
          entry(Supplementary.class, "supplementary:"),
          entry(Facility.class, "facility:"),
          entry(Mechanism.class, "mechanism:"));

  private static final Map<Enum<?>, String> NAMES = new ConcurrentHashMap<>();

  private ClaimNames() {}

  /** The name of one role, kind of exchange, service, facility or mechanism. */
  public static String of(Enum<?> claim) {
    return NAMES.computeIfAbsent(
        claim, key -> requireNonNull(KINDS.get(key.getDeclaringClass())) + Terms.of(key));
  }

  /** The names of all that is claimed. */
  public static Set<String> of(Claims claims) {
    Set<String> names = new LinkedHashSet<>();
    for (Set<? extends Enum<?>> kind :
        List.of(
            claims.roles(),
            claims.exchanges(),
            claims.services(),
            claims.supplementary(),
            claims.facilities(),
            claims.mechanisms())) {
      kind.stream().sorted(Comparator.comparing(Enum::name)).forEach(claim -> names.add(of(claim)));
    }
    new TreeSet<>(claims.options()).forEach(id -> names.add(OPTION + id));
    new TreeSet<>(claims.alwaysOn()).forEach(id -> names.add(ALWAYS_ON + id));
    return names;
  }

  /** The claims that these names stand for. */
  public static Claims parse(Set<String> names) {
    return new Claims(
        pick(names, Role.class),
        pick(names, ExchangeKind.class),
        pick(names, Service.class),
        pick(names, Supplementary.class),
        pick(names, Facility.class),
        pick(names, Mechanism.class),
        ids(names, OPTION),
        ids(names, ALWAYS_ON));
  }

  private static <E extends Enum<E>> Set<E> pick(Set<String> names, Class<E> kind) {
    return EnumSet.allOf(kind).stream().filter(claim -> names.contains(of(claim))).collect(toSet());
  }

  private static Set<String> ids(Set<String> names, String prefix) {
    return names.stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .collect(toSet());
  }
}
