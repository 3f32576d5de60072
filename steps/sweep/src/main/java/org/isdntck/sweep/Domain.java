package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Iam;
import org.isdntck.core.Lazy;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;

/**
 * The requests of one operation that can happen: a few plain ones, and all that small changes lead
 * to.
 */
abstract class Domain<Q extends Record, A extends Record> implements Family {
  /**
   * How much of it the sweep sends.
   *
   * @param bases the requests whose every change is tried in the search
   * @param twins the changes that are kept
   * @param worlds the tables on which every call is made
   */
  record Budget(int bases, int twins, int worlds) {}

  private static final int BASES_PER_MOVE = 1;
  private static final int LONGEST_WALK = 70;

  final Set<String> claims;
  final Checker checker;
  final Enquiry<Q, A> operation;
  final Pools<Q> pools = new Pools<>();
  private final Budget budget;
  private final Lazy<List<Q>> starts =
      new Lazy<>(() -> seeds().stream().filter(this::canAskFor).toList());

  Domain(Enquiry<Q, A> operation, Budget budget, Set<String> claims, Checker checker) {
    this.operation = operation;
    this.budget = budget;
    this.claims = claims;
    this.checker = checker;
  }

  abstract List<Q> seeds();

  abstract boolean isPossible(Q request);

  /** Every call that can be made on the tables of this request. */
  abstract List<Q> calls(Q world, Random dice);

  /** Whether the field is one that stays the same for all those calls. */
  boolean isInATable(Shape.Field field) {
    return field.item().isRecord()
        || (field.slot().getDeclaringClass() != operation.request()
            && field.slot().getDeclaringClass() != Iam.class);
  }

  /** The calls in a world of which one becomes the base of twins. */
  List<Q> callsToStartFrom(Q world, Random dice) {
    return calls(world, dice);
  }

  /** The fields that decide most, which a walk changes more often. */
  abstract Set<String> decisive();

  /** How many neighbours are searched from, for each field and each rule that it bears on. */
  int bordersPerEffect() {
    return operation.name().startsWith("e164") ? 4 : 1;
  }

  /** Changes of several fields that only make sense together. */
  List<Q> moves(Q request) {
    return List.of();
  }

  /** The same call reached by a detour, so that every other rule meets the detour too. */
  Optional<Q> disguised(Q request) {
    return Optional.empty();
  }

  @Override
  public List<Role> roles() {
    return List.of(operation.role());
  }

  @Override
  public boolean canAsk(Question question) {
    return canAskFor(operation.request().cast(((Question.Single<?, ?>) question).request()));
  }

  boolean canAskFor(Q request) {
    return isPossible(request) && isClaimed(request);
  }

  boolean isClaimed(Q request) {
    return Need.areMet(Needs.of(operation.with(request)), claims);
  }

  A example(Q request) {
    return checker.example(operation, request);
  }

  @Override
  public List<Sequence> sweep() {
    if (starts.get().isEmpty()) {
      return List.of();
    }
    Random dice = Dice.seeded(name());
    Twins<Q, A> twins = new Twins<>(this);
    for (int i = 0; i < budget.bases(); i++) {
      twins.searchAround(base(starts.get().get(i % starts.get().size()), dice));
    }
    // Each move is a base of its own, so that no exception is reached by chance alone.
    Map<Integer, Integer> uses = new HashMap<>();
    for (Q start : Dice.some(dice, starts.get(), starts.get().size())) {
      List<Q> moves = moves(start);
      for (int i = 0; i < moves.size(); i++) {
        if (canAskFor(moves.get(i))
            && Enquiry.accepts(example(moves.get(i)))
            && uses.merge(i, 1, Integer::sum) <= BASES_PER_MOVE) {
          twins.searchAllAround(moves.get(i));
        }
      }
    }
    twins.searchAlongTheBorders();
    List<Sequence> tests = new ArrayList<>(twins.best(budget.twins()));
    List<Question> calls =
        Stream.concat(Stream.of(starts.get().get(0)), twins.worlds(budget.worlds()).stream())
            .flatMap(world -> calls(world, dice).stream().distinct())
            .filter(this::canAskFor)
            .<Question>map(operation::with)
            .toList();
    tests.addAll(Family.inTests("every call in a few small worlds", calls));
    tests.addAll(
        Family.inTests(
            "the same calls by a detour",
            twins.bases().stream()
                .filter(base -> Enquiry.accepts(example(base)))
                .flatMap(base -> disguised(base).stream())
                .filter(this::canAskFor)
                .distinct()
                .map(operation::with)
                .toList()));
    return tests;
  }

  @Override
  public List<Question> random(Random dice) {
    if (starts.get().isEmpty()) {
      return List.of();
    }
    Q base = base(Dice.pick(dice, starts.get()), dice);
    Q other = walk(base, 2, dice, false);
    return Stream.of(base, other, walk(other, 2, dice, false))
        .distinct()
        .<Question>map(operation::with)
        .toList();
  }

  /** Mostly a request that is accepted, since in a refused one a single thing hides all others. */
  private Q base(Q start, Random dice) {
    Q world = walk(start, 2 + dice.nextInt(LONGEST_WALK), dice, true);
    Q call =
        Dice.some(dice, callsToStartFrom(world, dice), 4).stream()
            .filter(one -> canAskFor(one) && Enquiry.accepts(example(one)))
            .findFirst()
            .orElse(world);
    return walk(call, 2, dice, !Dice.oneIn(dice, 4));
  }

  private Q walk(Q start, int steps, Random dice, boolean keepAccepted) {
    Q request = start;
    for (int step = 0; step < steps; step++) {
      Q next = step(request, dice);
      if (canAskFor(next) && (!keepAccepted || Enquiry.accepts(example(next)))) {
        request = next;
      }
    }
    return request;
  }

  private Q step(Q request, Random dice) {
    List<Q> moves = Dice.oneIn(dice, 8) ? moves(request) : List.of();
    if (!moves.isEmpty()) {
      return Dice.pick(dice, moves);
    }
    List<Slot<Q>> slots = Slot.all(request);
    if (Dice.oneIn(dice, 3)) {
      slots.removeIf(slot -> !decisive().contains(slot.field().name()));
    }
    List<Pools.Edit<Q>> edits = pools.edits(request, Dice.pick(dice, slots));
    return edits.isEmpty() ? request : Dice.pick(dice, edits).result();
  }

  /** These requests with each value of one field. */
  List<Q> withEach(List<Q> requests, String field) {
    List<Q> all = new ArrayList<>(requests);
    for (Q request : requests) {
      Slot.all(request).stream()
          .filter(slot -> slot.field().path().equals(field))
          .flatMap(slot -> pools.edits(request, slot).stream())
          .forEach(edit -> all.add(edit.result()));
    }
    return all;
  }
}
