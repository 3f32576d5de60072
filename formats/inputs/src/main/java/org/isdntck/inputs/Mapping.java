package org.isdntck.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;

/** The user's own words for our columns and terms, from {@code --map OURS=THEIRS}. */
public final class Mapping {
  /** As OURS, it says that a column decides nothing. */
  static final String IGNORE = "ignore";

  private record Pair(String ours, String theirs) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final Set<Pair> used = new HashSet<>();

  public Mapping(List<String> given) {
    for (String pair : given) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new BadInput("--map " + pair + ": write our word, = and yours, as in number=Input");
      }
      pairs.add(new Pair(Words.tidy(sides[0]), Words.tidy(sides[1])));
    }
  }

  /** The headings or letters that the user gave for a column of ours. */
  public List<String> theirs(String... spellings) {
    return pairs.stream()
        .filter(pair -> Stream.of(spellings).anyMatch(ours -> Words.same(ours, pair.ours())))
        .map(Pair::theirs)
        .toList();
  }

  /** As {@link #theirs}, for a caller that is sure to act on them. */
  public List<String> take(String... spellings) {
    List<String> names = theirs(spellings);
    names.forEach(this::markUsed);
    return names;
  }

  void markUsed(String theirs) {
    pairs.stream().filter(pair -> Words.same(pair.theirs(), theirs)).forEach(used::add);
  }

  /** The one of these terms that the user's text is mapped to; else the text itself. */
  public String term(String text, Collection<String> terms) {
    for (Pair pair : pairs) {
      String ours = Words.same(pair.theirs(), text) ? Vocabulary.find(pair.ours(), terms) : null;
      if (ours != null) {
        used.add(pair);
        return ours;
      }
    }
    return text;
  }

  /** As {@link #term}, in a column whose terms depend on the case. */
  public String anyTerm(String text, Collection<String> columns) {
    return term(
        text,
        pairs.stream()
            .map(Pair::ours)
            .filter(ours -> !columns.contains(ours) && !ours.equals(IGNORE))
            .toList());
  }

  /** Says which pairs changed nothing, since one may be misspelt. */
  public void reportUnused(Consumer<String> notes) {
    pairs.stream()
        .filter(pair -> !used.contains(pair))
        .forEach(
            pair ->
                notes.accept("--map " + pair.ours() + "=" + pair.theirs() + " matched nothing"));
  }

  /** Whether the user has set this column aside. */
  public boolean ignores(SheetRow header, int column) {
    List<String> names =
        theirs(IGNORE).stream()
            .filter(
                name -> name.equals(Words.letter(column)) || Words.same(name, header.text(column)))
            .toList();
    names.forEach(this::markUsed);
    return !names.isEmpty();
  }
}
