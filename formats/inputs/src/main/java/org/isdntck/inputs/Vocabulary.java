package org.isdntck.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Finds our columns and terms in what people write: any case and spacing, English or the
 * Recommendations' French.
 */
public final class Vocabulary {
  /** For each of our words, the keys of the others that mean it. */
  private static final Map<String, Set<String>> SYNONYMS = load();

  /** A column repeats a few words a great many times. */
  private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

  private static final int MAX_KEYS = 10_000;

  private Vocabulary() {}

  private static Map<String, Set<String>> load() {
    Map<String, Set<String>> synonyms = new HashMap<>();
    resource("synonyms.txt")
        .lines()
        .filter(line -> line.contains("="))
        .forEach(
            line -> {
              int sign = line.indexOf('=');
              Stream.of(line.substring(sign + 1).split(";"))
                  .map(Words::key)
                  .forEach(
                      synonyms.computeIfAbsent(
                              line.substring(0, sign).strip(), word -> new HashSet<>())
                          ::add);
            });
    return synonyms;
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The one of our words that the text stands for, or null. A word itself comes before another's
   * synonym.
   */
  public static @Nullable String find(String text, Collection<String> words) {
    if (words.contains(text)) {
      return text;
    }
    String key = key(text);
    String found = null;
    for (String word : words) {
      if (key(word).equals(key)) {
        return word;
      }
      if (found == null && SYNONYMS.getOrDefault(word, Set.of()).contains(key)) {
        found = word;
      }
    }
    return found;
  }

  /** As {@link #find}, but text that stands for none of them is bad input. */
  public static String require(String text, Collection<String> words) {
    String word = find(text, words);
    if (word == null) {
      throw new BadInput("'" + text + "' is not one of " + String.join(", ", words));
    }
    return word;
  }

  /** Reads yes or no. */
  public static boolean isYes(String text) {
    return "\u2713\u2714\u2611".contains(text)
        ? !text.isEmpty()
        : !text.equals("-") && require(text, List.of("yes", "no")).equals("yes");
  }

  private static String key(String text) {
    return KEYS.size() < MAX_KEYS || KEYS.containsKey(text)
        ? KEYS.computeIfAbsent(text, Words::key)
        : Words.key(text);
  }
}
