package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;
import org.jspecify.annotations.Nullable;

/** Takes questions, rows and values out of a failing case for as long as it still fails. */
final class Shrinker {
  /** Bounds the time that a slow product is kept. */
  private static final int MOST_TRIALS = 600;

  private final Family family;
  private final Predicate<List<Question>> fails;
  private List<Question> kept = List.of();
  private int trials;

  Shrinker(Family family, Predicate<List<Question>> fails) {
    this.family = family;
    this.fails = fails;
  }

  List<Question> smallest(List<Question> questions) {
    kept = questions;
    if (questions.size() == 1 || questions.stream().noneMatch(one -> keep(List.of(one)))) {
      fewer(questions, this::keep);
    }
    // A second round frees rows that only something which the first took out had named.
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < kept.size(); i++) {
        simplify(i);
      }
    }
    return kept;
  }

  private boolean keep(List<Question> trial) {
    boolean keeps =
        !trial.isEmpty()
            && trial.stream().allMatch(family::canAsk)
            && trials++ < MOST_TRIALS
            && fails.test(trial);
    kept = keeps ? trial : kept;
    return keeps;
  }

  private boolean keep(int index, Question plainer) {
    List<Question> trial = new ArrayList<>(kept);
    trial.set(index, plainer);
    return keep(trial);
  }

  /** Tries to leave out halves of a list, then quarters, down to single items. */
  private static <T> void fewer(List<T> all, Predicate<List<T>> keep) {
    List<T> items = all;
    for (int size = Math.max(1, items.size() / 2); size > 0; size /= 2) {
      for (int end = items.size(); end > 0; end -= size) {
        List<T> rest =
            Digits.joined(
                items.subList(0, Math.max(0, end - size)), items.subList(end, items.size()));
        items = keep.test(rest) ? rest : items;
      }
    }
  }

  private void simplify(int index) {
    for (int next = 0; next < slots(kept.get(index)).size(); next++) {
      Slot<Question> slot = slots(kept.get(index)).get(next);

      Shape.Field field = slot.field();
      if (slot.value() instanceof Collection<?> items) {
        fewer(
            List.<Object>copyOf(items instanceof Set<?> ? new TreeSet<>(items) : items),
            rest ->
                (!rest.isEmpty() || !field.required())
                    && keep(
                        index, slot.with(items instanceof Set<?> ? new TreeSet<>(rest) : rest)));
      } else if (!field.required() && !Objects.equals(slot.value(), plain(field))) {
        keep(index, slot.with(plain(field)));
      }
    }
  }

  private static @Nullable Object plain(Shape.Field field) {
    return Defaults.of(field.slot().getDeclaringClass()).getOrDefault(field.name(), field.blank());
  }

  /** The calls or flows of a GVNS case come first, since fewer of them need fewer rows. */
  private static List<Slot<Question>> slots(Question question) {
    if (question instanceof Question.Single<?, ?> single) {
      return slots(single);
    }
    return Slot.all((Record) question).stream()
        .filter(
            slot ->
                slot.field().raw() != Map.class
                    && !slot.field().name().endsWith("WithFe1")
                    && !slot.field().name().endsWith("WithFe3"))
        .sorted(Comparator.comparing(slot -> !(slot.owner() instanceof Question)))
        .map(slot -> new Slot<>(slot.owner(), slot.field(), value -> (Question) slot.with(value)))
        .toList();
  }

  private static <Q extends Record> List<Slot<Question>> slots(Question.Single<Q, ?> single) {
    return Slot.all(single.request()).stream()
        .map(
            slot ->
                new Slot<Question>(
                    slot.owner(), slot.field(), value -> single.operation().with(slot.with(value))))
        .toList();
  }
}
