package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;

/**
 * Finds twins: requests that differ in one field, so that the checker refuses the answer to the one
 * as an answer to the other. Only there does a value count as covered. It keeps those that show
 * each change beside the most other values.
 */
final class Twins<Q extends Record, A extends Record> {
  /** A change that matters, and the values around it. */
  private record Twin<Q>(int base, Q changed, Shape.Field field, int change, BitSet company) {}

  private static final int WEIGHT = 4;
  private static final int BEYOND = 120;

  private record Border<Q>(Q request, String origin) {}

  private record Rated(int twin, int gain) {}

  private final Domain<Q, A> domain;
  private final List<Q> bases = new ArrayList<>();
  private final Map<String, Border<Q>> borders = new LinkedHashMap<>();
  private final Map<String, Border<Q>> beyond = new LinkedHashMap<>();
  private final BitSet kept = new BitSet();
  private final List<Twin<Q>> found = new ArrayList<>();
  private final Map<String, Integer> changes = new HashMap<>();
  private final Map<String, Integer> values = new HashMap<>();

  Twins(Domain<Q, A> domain) {
    this.domain = domain;
  }

  /**
   * Searches on from the first neighbours that each field gives another answer. A refused one lies
   * on a border; where a second field lifts the refusal, the exception has conditions of its own.
   */
  void searchAlongTheBorders() {
    List.copyOf(borders.values())
        .forEach(border -> searchAround(border.request(), border.origin()));
    // The rarest ways across a border come first.
    Map<String, Integer> turns = new HashMap<>();
    beyond.values().stream()
        .map(lifted -> Map.entry(turns.merge(lifted.origin(), 1, Integer::sum), lifted))
        .sorted(Map.Entry.comparingByKey())
        .limit(BEYOND)
        .toList()
        .forEach(lifted -> searchAround(lifted.getValue().request(), lifted.getValue().origin()));
  }

  /** The tables of so many twins, as unlike as can be. */
  List<Q> worlds(int count) {
    Map<Integer, Integer> turns = new HashMap<>();
    List<Twin<Q>> some = Dice.some(new Random(1), found, found.size());
    List<Rated> order =
        IntStream.range(0, some.size())
            .mapToObj(i -> new Rated(i, turns.merge(some.get(i).change(), 1, Integer::sum)))
            .toList();
    return order.stream()
        .sorted(Comparator.comparingInt(Rated::gain))
        .map(rated -> some.get(rated.twin()))
        .filter(twin -> domain.isInATable(twin.field()))
        .limit(count)
        .map(Twin::changed)
        .toList();
  }

  List<Q> bases() {
    return bases;
  }

  void searchAround(Q base) {
    searchAround(base, "");
  }

  /** {@code origin} names the field whose change led to this base, if one did. */
  private void searchAround(Q base, String origin) {
    if (bases.contains(base)) {
      return;
    }
    bases.add(base);
    A answer = domain.example(base);
    List<Slot<Q>> slots = Slot.all(base);
    BitSet around = valuesOf(slots, "");
    int firstFound = found.size();
    List<Slot<Q>> mattering = new ArrayList<>();
    for (Slot<Q> slot : slots) {
      String path = slot.field().path();
      BitSet company = null;
      for (Pools.Edit<Q> edit : domain.pools.edits(base, slot)) {
        Q changed = edit.result();
        if (!domain.isPossible(changed)
            || domain.example(changed).equals(answer)
            || !domain.isClaimed(changed)) {
          continue;
        }
        List<Violation> refusal = domain.operation.judge(domain.checker, changed, answer);
        String effect = refusal.isEmpty() ? "" : refusal.get(0).requirement();
        if (origin.isEmpty()) {
          borders.putIfAbsent(
              path + effect + bases.size() % domain.bordersPerEffect(),
              new Border<>(changed, path + effect));
        } else if (!Enquiry.accepts(answer)) {
          beyond.putIfAbsent(
              origin + path + edit.label(), new Border<>(changed, path + edit.label()));
        }
        if (!refusal.isEmpty()) {
          if (company == null) {
            mattering.add(slot);
            company = valuesOf(sameRow(slots, slot), "own ");
            company.or(around);
            company.or(collisions(slots, slot));
          }
          found.add(
              new Twin<>(
                  bases.size() - 1,
                  changed,
                  slot.field(),
                  id(changes, path + edit.label() + effect),
                  company));
        }
      }
    }
    // Two values that both matter make a better pair than two that are merely there.
    for (int weight = 0; weight < WEIGHT; weight++) {
      BitSet together = valuesOf(mattering, weight + " matters ");
      found.subList(firstFound, found.size()).forEach(twin -> twin.company().or(together));
    }
  }

  /** The fields elsewhere in the request that hold the same text as one of this slot's row. */
  @SuppressWarnings("ReferenceEquality") // Two slots may be equal.
  private BitSet collisions(List<Slot<Q>> slots, Slot<Q> slot) {
    BitSet ids = new BitSet();
    for (Slot<Q> own :
        sameRow(slots, slot).stream().filter(one -> one.value() instanceof String).toList()) {
      String side = " after ";
      for (Slot<Q> other : slots) {
        if (other == own) {
          side = " before ";
        } else if (Objects.equals(own.value(), other.value())) {
          for (int weight = 0; weight < WEIGHT; weight++) {
            ids.set(id(values, weight + own.field().path() + side + other.field().path()));
          }
        }
      }
    }
    return ids;
  }

  @SuppressWarnings("ReferenceEquality") // Two rows may be equal.
  private List<Slot<Q>> sameRow(List<Slot<Q>> slots, Slot<Q> slot) {
    return slots.stream().filter(other -> other.owner() == slot.owner()).toList();
  }

  private BitSet valuesOf(List<Slot<Q>> slots, String kind) {
    BitSet ids = new BitSet();
    for (Slot<Q> slot : slots) {
      String name = kind + slot.field().path() + "=";
      Object value = slot.value();
      if (value instanceof Set<?> members) {
        members.stream()
            .map(String::valueOf)
            .sorted()
            .forEach(member -> ids.set(id(values, name + member)));
      } else if (!(value instanceof Record)) {
        ids.set(
            id(
                values,
                name
                    + (value instanceof List<?> rows && slot.field().item().isRecord()
                        ? rows.size()
                        : value)));
      }
    }
    return ids;
  }

  private static int id(Map<String, Integer> known, String name) {
    return known.computeIfAbsent(name, key -> known.size());
  }

  /**
   * Each twin follows its base, and the base follows it again: both orders, with nothing between.
   */
  List<Family.Sequence> best(int count) {
    List<Twin<Q>> chosen = chosen(count);
    List<Family.Sequence> tests = new ArrayList<>();
    List<Q> requests = new ArrayList<>();
    for (Twin<Q> twin : chosen) {
      Q base = bases.get(twin.base());
      if (requests.size() >= Family.REQUESTS_PER_TEST) {
        tests.add(test("twins that differ in one field", requests));
        requests.clear();
      }
      if (requests.isEmpty() || !requests.get(requests.size() - 1).equals(base)) {
        requests.add(base);
      }
      requests.addAll(List.of(twin.changed(), base));
    }
    tests.add(test("twins that differ in one field", requests));
    domain
        .pools
        .stretchable()
        .forEach(list -> tests.add(test("twins behind a long list", stretched(chosen, list))));
    return tests.stream().filter(test -> !test.questions().isEmpty()).toList();
  }

  private List<Q> stretched(List<Twin<Q>> twins, Shape.Field list) {
    return twins.stream()
        .filter(
            twin ->
                twin.field().equals(list) || twin.field().slot().getDeclaringClass() == list.item())
        .limit(2)
        .flatMap(twin -> Stream.of(bases.get(twin.base()), twin.changed()))
        .map(request -> domain.pools.stretched(request, list))
        .filter(domain::canAskFor)
        .toList();
  }

  private Family.Sequence test(String title, List<Q> requests) {
    return new Family.Sequence(
        title, requests.stream().<Question>map(domain.operation::with).toList());
  }

  /** The greedy cover. A gain only ever falls, so a twin is rated again only when it is on top. */
  private List<Twin<Q>> chosen(int count) {
    List<BitSet> covered = Stream.generate(BitSet::new).limit(changes.size()).toList();
    PriorityQueue<Rated> queue =
        new PriorityQueue<>(
            Comparator.comparingInt(Rated::gain).reversed().thenComparingInt(Rated::twin));
    IntStream.range(0, found.size()).forEach(i -> queue.add(new Rated(i, Integer.MAX_VALUE)));
    BitSet chosen = (BitSet) kept.clone();
    // Every field that matters anywhere gets a few twins, however dull their company.
    Map<Shape.Field, Integer> perField = new HashMap<>();
    IntStream.range(0, found.size())
        .filter(i -> perField.merge(found.get(i).field(), 1, Integer::sum) <= 2)
        .forEach(chosen::set);
    while (!queue.isEmpty() && chosen.cardinality() < count) {
      Rated top = queue.remove();
      Twin<Q> twin = found.get(top.twin());
      BitSet fresh = (BitSet) twin.company().clone();
      fresh.andNot(covered.get(twin.change()));
      if (fresh.cardinality() == top.gain()) {
        chosen.set(top.twin());
        covered.get(twin.change()).or(fresh);
      } else if (!fresh.isEmpty()) {
        queue.add(new Rated(top.twin(), fresh.cardinality()));
      }
    }
    return chosen.stream().mapToObj(found::get).toList();
  }

  /** Every field that matters at this base keeps a twin there. */
  void searchAllAround(Q base) {
    int first = found.size();
    searchAround(base);
    Set<Shape.Field> fields = new HashSet<>();
    IntStream.range(first, found.size())
        .filter(i -> fields.add(found.get(i).field()))
        .forEach(kept::set);
  }
}
