package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.GvnsNeeds;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Question;

/** The part of a space that a product's claims let it be asked. */
final class ClaimedSpace {
  private static final int BLOCKER_ODDS = 8;

  private final Space space;
  private final Factors factors;
  private final Set<String> claims;
  private final BitSet usable = new BitSet();

  ClaimedSpace(Space space, Set<String> claims) {
    this.space = space;
    this.factors = space.factors;
    this.claims = claims;
    List<List<Integer>> bases = anchorValues().stream().filter(this::canBeAsked).toList();
    bases.forEach(base -> base.forEach(usable::set));
    for (Factor<?> factor : factors.all()) {
      if (!space.anchors().contains(factor)) {
        IntStream.range(factor.firstId(), factor.endId()).forEach(id -> admit(id, bases));
      }
    }
    usable.andNot(space.leftOut());
  }

  private List<List<Integer>> anchorValues() {
    List<List<Integer>> combinations = List.of(List.of());
    for (Factor<?> anchor : space.anchors()) {
      combinations =
          combinations.stream()
              .flatMap(
                  made ->
                      IntStream.range(anchor.firstId(), anchor.endId())
                          .mapToObj(id -> Space.joined(made, List.of(id))))
              .toList();
    }
    return combinations;
  }

  /**
   * Keeps a value apart from each value of an anchor with which it needs a claim that is not made.
   */
  private void admit(int id, List<List<Integer>> bases) {
    BitSet goesWith = new BitSet();
    BitSet anchored = new BitSet();
    for (List<Integer> base : bases) {
      base.forEach(anchored::set);
      boolean known = usable.get(id) && base.stream().allMatch(goesWith::get);
      if (!known && canBeAsked(Space.joined(base, List.of(id)))) {
        usable.set(id);
        base.forEach(goesWith::set);
      }
    }
    anchored.andNot(goesWith);
    BitSet value = new BitSet();
    value.set(id);
    factors.never(value, anchored);
  }

  private boolean canBeAsked(List<Integer> ids) {
    BitSet every = new BitSet();
    every.set(0, factors.valueCount());
    PartialRow row = new PartialRow(factors, every);
    return ids.stream().allMatch(row::take) && row.completed().filter(this::isClaimed).isPresent();
  }

  boolean isClaimed(Row row) {
    Question question = space.question(row);
    if (question instanceof Question.Single<?, ?> single) {
      return areMet(Needs.of(single));
    }
    Provisioning data =
        question instanceof Question.Calls calls
            ? calls.data()
            : ((Question.Handed) question).data();
    return space.roles().stream()
        .filter(role -> claims.contains(ClaimNames.of(role)))
        .allMatch(role -> areMet(GvnsNeeds.of(Party.valueOf(role.name()), data)));
  }

  private boolean areMet(Set<Need> needs) {
    return needs.stream().allMatch(need -> need.isMetBy(claims));
  }

  Space space() {
    return space;
  }

  boolean isEmpty() {
    return plainest().isEmpty();
  }

  Optional<Row> plainest() {
    return new PartialRow(factors, usable).completed();
  }

  List<Row> covering() {
    return Covering.rows(factors, common(), space.strength());
  }

  private BitSet common() {
    BitSet common = (BitSet) usable.clone();
    common.andNot(factors.rare());
    return common;
  }

  /** These rows with each of the rare values. */
  List<Row> stretched(List<Row> rows) {
    return rows.stream()
        .flatMap(
            row ->
                factors.all().stream()
                    .flatMap(
                        factor ->
                            others(row, factor, id -> usable.get(id) && factors.rare().get(id))
                                .stream()))
        .filter(this::isClaimed)
        .toList();
  }

  /** The rows that differ from this one in that factor alone, plainest first. */
  List<Row> neighbours(Row row, Factor<?> factor) {
    return others(row, factor, id -> usable.get(id) && !factors.rare().get(id));
  }

  private static List<Row> others(Row row, Factor<?> factor, Predicate<Integer> wanted) {
    return IntStream.range(factor.firstId(), factor.endId())
        .filter(id -> wanted.test(id) && id != row.id(factor))
        .mapToObj(id -> row.with(factor, id))
        .flatMap(Optional::stream)
        .toList();
  }

  /** A row by chance, in which blockers are rare. */
  Row random(Random dice) {
    PartialRow row = new PartialRow(factors, common());
    List<Factor<?>> order = new ArrayList<>(factors.all());
    Collections.shuffle(order, dice);
    for (Factor<?> factor : order) {
      List<Integer> candidates = row.candidates(factor);
      if (space.anchors().contains(factor)
          || factors.all().size() < BLOCKER_ODDS
          || dice.nextInt(3) > 0) {
        Collections.shuffle(candidates, dice);
      }
      if (dice.nextInt(BLOCKER_ODDS) > 0) {
        candidates.sort(Comparator.comparing(factors.blockers()::get));
      }
      row.takeFirst(candidates);
    }
    return row.completed().filter(this::isClaimed).or(this::plainest).orElseThrow();
  }
}
