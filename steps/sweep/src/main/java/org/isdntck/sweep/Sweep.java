package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Exchange;
import org.isdntck.core.Sha256;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.suite.CountryCodes;

/** Generates the cases for one set of claims. */
public final class Sweep {
  private static final int QUESTIONS_PER_CASE = 25;
  private static final int WALKS = 3;

  /** A factor with more values is a list of samples, and the rows hold them all already. */
  private static final int WIDEST_WALKED = 30;

  private static final int LONGEST_RANDOM_SEQUENCE = 3;

  private final Set<String> claims;
  private final List<Space> spaces;
  private final Map<Space, ClaimedSpace> narrowed = new HashMap<>();

  /** The claims are {@link ClaimNames}. */
  public Sweep(Set<String> claims, CountryCodes codes) {
    this(
        claims,
        Stream.of(
            new CountrySpace(codes),
            new SpareCodeSpace(codes),
            new CharacterSpace(),
            PlanSpace.forReview(),
            PlanSpace.forAnalysis(),
            new DiallingSpace(),
            new IdentitySpace(),
            new AddressSpace(claims),
            new OriginatingSpace(claims),
            OriginatingSpace.forVoiceBand(claims),
            OriginatingSpace.forEveryBit(claims),
            new SignallingSpace(claims, Role.ORIGINATING),
            new RoutingSpace(claims),
            RoutingSpace.forEveryBit(claims),
            new SignallingSpace(claims, Role.ROUTING),
            new ConnectionSpace(),
            new PathSpace(claims),
            new CallSpace(claims),
            new FlowSpace(claims)));
  }

  /** For a switch that has these route lists and no others. */
  public static Sweep within(Set<String> claims, List<Exchange> provisioned) {
    return new Sweep(claims, Stream.of(new ProvisionedSpace(claims, provisioned)));
  }

  private Sweep(Set<String> claims, Stream<Space> all) {
    this.claims = claims;
    spaces =
        all.filter(space -> space.roles().stream().map(ClaimNames::of).anyMatch(claims::contains))
            .toList();
  }

  private Stream<ClaimedSpace> claimed(Predicate<List<Role>> wanted) {
    return spaces.stream()
        .filter(space -> wanted.test(space.roles()))
        .map(space -> narrowed.computeIfAbsent(space, whole -> new ClaimedSpace(whole, claims)))
        .filter(space -> !space.isEmpty());
  }

  /**
   * The sweep, which is the same each time. Only the spaces whose roles are wanted are worked out.
   */
  public List<GeneratedCase> cases(Predicate<List<Role>> wanted) {
    return claimed(wanted).flatMap(claimed -> cases(claimed).stream()).toList();
  }

  private static List<GeneratedCase> cases(ClaimedSpace claimed) {
    Space space = claimed.space();
    List<Row> rows = claimed.covering().stream().filter(claimed::isClaimed).toList();
    List<GeneratedCase> cases = new ArrayList<>();
    // The search leaves like rows together; mixed, a rejection can precede any kind of call.
    List<Row> mixed = new ArrayList<>(rows);
    Collections.shuffle(mixed, new Random(1));
    add(cases, claimed, mixed, space.strength() == 2 ? "pairs of values" : "triples of values");
    if (space.isPart()) {
      return cases;
    }
    List<Row> starts =
        Stream.concat(claimed.plainest().stream(), rows.stream()).limit(WALKS).toList();
    add(cases, claimed, claimed.stretched(starts), "long lists and many calls");
    if (space.allowsSequences()) {
      for (Row start : starts) {
        add(cases, claimed, walk(claimed, start), "one change at a time");
      }
    }
    return cases;
  }

  /**
   * Questions that differ in one thing from the one before, which shows an answer that was wrongly
   * kept.
   */
  private static List<Row> walk(ClaimedSpace claimed, Row start) {
    List<Row> rows = new ArrayList<>();
    for (Factor<?> factor : claimed.space().factors.all()) {
      List<Row> others = claimed.neighbours(start, factor);
      if (!others.isEmpty() && others.size() < WIDEST_WALKED) {
        rows.add(start);
        others.stream().filter(claimed::isClaimed).forEach(rows::add);
      }
    }
    return rows;
  }

  private static void add(
      List<GeneratedCase> cases, ClaimedSpace claimed, List<Row> rows, String title) {
    int size = claimed.space().allowsSequences() ? QUESTIONS_PER_CASE : 1;
    for (int first = 0; first < rows.size(); first += size) {
      cases.add(
          new GeneratedCase(
              "sweep/" + claimed.space().name() + "/" + (cases.size() + 1),
              title,
              claimed,
              rows.subList(first, Math.min(rows.size(), first + size))));
    }
  }

  /** So many random cases. Each depends only on the seed, its number and the claims. */
  public Stream<GeneratedCase> random(long seed, int count) {
    // The spaces with triples have the most ways to go wrong, and get more turns.
    List<ClaimedSpace> turns =
        claimed(roles -> count > 0)
            .filter(claimed -> !claimed.space().isPart())
            .flatMap(
                claimed ->
                    Collections.nCopies(claimed.space().strength() == 2 ? 1 : 3, claimed).stream())
            .toList();
    return IntStream.rangeClosed(1, turns.isEmpty() ? 0 : count)
        .mapToObj(number -> random(turns.get(number % turns.size()), seed + "/" + number));
  }

  private static GeneratedCase random(ClaimedSpace claimed, String name) {
    Random dice = new Random(Long.parseUnsignedLong(Sha256.of(name).substring(0, 16), 16));
    List<Row> rows = new ArrayList<>(List.of(claimed.random(dice)));
    int length = claimed.space().allowsSequences() ? 1 + dice.nextInt(LONGEST_RANDOM_SEQUENCE) : 1;
    while (rows.size() < length) {
      List<Factor<?>> factors = claimed.space().factors.all();
      List<Row> near =
          claimed
              .neighbours(rows.get(rows.size() - 1), factors.get(dice.nextInt(factors.size())))
              .stream()
              .filter(claimed::isClaimed)
              .toList();
      rows.add(
          near.isEmpty() || dice.nextBoolean()
              ? claimed.random(dice)
              : near.get(dice.nextInt(near.size())));
    }
    return new GeneratedCase("explore/" + name, "a random case", claimed, rows);
  }
}
