package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.core.Lazy;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.InterworkingPaths;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.suite.CountryCodes;

/** Requests that are few enough to send them all. */
record Listed(String name, Role role, String title, Supplier<List<Question.Single<?, ?>>> all)
    implements Family {
  /** Signs of notation, white space, and digits of other scripts. */
  private static final List<String> CHARACTERS =
      List.of(
          "", "0", "00", "+", "-", ".", "(", "/", ",", "_", "#", "*", "F", "e", "x", " ", "\t",
          "\n", "\u00a0", "\u200b", "٣", "३", "３", "²");

  private static final List<String> SOUND =
      List.of("442079460123", "12025550100", "493023125000000", "353850123456", "6834002");

  static Family numbers(CountryCodes codes) {
    return new Listed(
        "number",
        Role.NUMBER,
        "every country, spare code and stray character",
        new Lazy<>(
            () ->
                Stream.of(countries(codes), spareCodes(codes), spoilt())
                    .flatMap(some -> some)
                    .<Question.Single<?, ?>>map(
                        digits -> Operations.VALIDATE.with(new NumberRole.Candidate(digits)))
                    .toList()));
  }

  /** The claimed rows of Table C-1. No other path has a right answer. */
  static Family paths(Set<String> claims) {
    List<Question.Single<?, ?>> rows =
        InterworkingPaths.ROWS.stream()
            .filter(row -> claims.contains(ClaimNames.OPTION + row.requirement()))
            .<Question.Single<?, ?>>map(row -> Operations.CLASSIFY.with(row.path()))
            .toList();
    return new Listed(
        "path", Role.PLANNING, "the rows of Table C-1, one after another", () -> rows);
  }

  private static Stream<String> countries(CountryCodes codes) {
    return codes.examples().stream()
        .flatMap(
            whole ->
                Stream.of(
                    whole,
                    whole.substring(0, codes.lengthIn(whole)),
                    Digits.fill(whole, Digits.LONGEST + 1)));
  }

  private static Stream<String> spareCodes(CountryCodes codes) {
    return IntStream.rangeClosed(100, 999)
        .mapToObj(Integer::toString)
        .filter(code -> codes.lengthIn(code) == 0)
        .map(code -> code + "212345678");
  }

  /** Each character at each place, put in and in place of a digit, after the sound number. */
  private static Stream<String> spoilt() {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < CHARACTERS.size(); i++) {
      String digits = SOUND.get(i % SOUND.size());
      all.add(digits);
      for (int at : List.of(0, 2, digits.length() / 2 + 1, digits.length() - 1)) {
        all.add(digits.substring(0, at) + CHARACTERS.get(i) + digits.substring(at + (i + at) % 2));
      }
      all.addAll(
          List.of(
              digits + CHARACTERS.get(i),
              CHARACTERS.get(i) + SOUND.get(0),
              SOUND.get(0) + CHARACTERS.get(i)));
    }
    return all.stream();
  }

  @Override
  public List<Role> roles() {
    return List.of(role);
  }

  @Override
  public List<Sequence> sweep() {
    return Family.inTests(title, all.get());
  }

  @Override
  public List<Question> random(Random dice) {
    return all.get().isEmpty()
        ? List.of()
        : List.of(Dice.pick(dice, all.get()), Dice.pick(dice, all.get()));
  }

  @Override
  public boolean canAsk(Question question) {
    return all.get().contains(question);
  }
}
