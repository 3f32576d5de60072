package org.isdntck.core.shape;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** The one spelling of enum constants on the wire, in Gherkin and in workbooks. */
public final class Terms {
  private static final ClassValue<Map<String, Object>> BY_TERM =
      new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
          Map<String, Object> constants = new LinkedHashMap<>();
          for (Object constant : type.getEnumConstants()) {
            constants.put(of((Enum<?>) constant), constant);
          }
          return Collections.unmodifiableMap(constants);
        }
      };

  private static final Map<Enum<?>, String> TERMS = new ConcurrentHashMap<>();

  private Terms() {}

  /** NOT_REQUIRED is "not-required". */
  public static String of(Enum<?> constant) {
    return TERMS.computeIfAbsent(
        constant, key -> key.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Every term of an enum, in order. */
  public static Set<String> all(Class<?> type) {
    return BY_TERM.get(type).keySet();
  }

  /** The constant with exactly this term, or null. */
  public static <T> @Nullable T find(Class<T> type, String term) {
    return type.cast(BY_TERM.get(type).get(term));
  }

  /** Reads a term as people write it: in any case, with spaces for hyphens. */
  public static <T> T parse(Class<T> type, String text) {
    T constant = find(type, text.strip().toLowerCase(Locale.ROOT).replace(' ', '-'));
    if (constant == null) {
      throw new BadInput(notOneOf(type, text));
    }
    return constant;
  }

  static String notOneOf(Class<?> type, String text) {
    return "'" + text + "' is not one of " + String.join(", ", all(type));
  }
}
