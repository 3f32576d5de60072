package org.isdntck.sweep;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.AttemptCopy.copy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.GvnsNeeds;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.Question.Attempt;

/** Whole GVNS calls in small worlds: each line, and an outsider, calls each number. */
record WholeCalls(Set<String> claims) implements Family {

  private static final int WORLDS_WITH_EVERY_CALL = 12;
  private static final int FURTHER_WORLDS = 54;
  private static final int CALLS_IN_A_FURTHER_WORLD = 9;

  @Override
  public String name() {
    return "call";
  }

  @Override
  public List<Role> roles() {
    return Customers.entities(claims).stream().map(entity -> Role.valueOf(entity.name())).toList();
  }

  @Override
  public List<Sequence> sweep() {
    Random dice = Dice.seeded(name());
    List<Mechanism> mechanisms = Customers.mechanisms(claims);
    List<Sequence> tests = new ArrayList<>();
    for (int i = 0; i < WORLDS_WITH_EVERY_CALL + FURTHER_WORLDS; i++) {
      Provisioning data =
          new Customers(claims, dice)
              .draw(mechanisms.get(i % mechanisms.size()), i < WORLDS_WITH_EVERY_CALL ? 4 : 6);
      tests.add(
          i < WORLDS_WITH_EVERY_CALL
              ? new Sequence("every call in a small world", made(data, everyCall(data, dice), dice))
              : new Sequence(
                  "a call to each location",
                  made(data, likelyCalls(data, CALLS_IN_A_FURTHER_WORLD, dice), dice)));
    }
    return tests;
  }

  @Override
  public List<Question> random(Random dice) {
    Provisioning data =
        new Customers(claims, dice).draw(Dice.pick(dice, Customers.mechanisms(claims)), 5);
    return made(
        data,
        Digits.joined(likelyCalls(data, 3, dice), Dice.some(dice, everyCall(data, dice), 2)),
        dice);
  }

  private List<Attempt> everyCall(Provisioning data, Random dice) {
    List<String> numbers =
        Stream.concat(
                data.locations().stream().flatMap(location -> numbers(data, location).stream()),
                Stream.of(offNet(data, dice), Dice.pick(dice, Customers.privateNumbers(data))))
            .distinct()
            .toList();
    List<String> lines = data.locations().stream().map(Location::publicNumber).distinct().toList();
    List<Attempt> calls = new ArrayList<>();
    for (String number : numbers) {
      lines.forEach(line -> calls.add(direct(data, line, number)));
      if (data.remoteAccessNumber() != null) {
        calls.add(remote(data, Dice.pick(dice, data.groups()), number, dice));
      }
    }
    calls.addAll(nearMisses(data, dice));
    return calls;
  }

  /** Calls that stay within one group, which mostly go through. */
  private List<Attempt> likelyCalls(Provisioning data, int count, Random dice) {
    List<Attempt> calls = new ArrayList<>();
    for (Location called : Digits.joined(data.locations(), Dice.some(dice, data.locations(), 3))) {
      List<Location> callers =
          data.locations().stream()
              .filter(one -> !one.virtual() && one.group().equals(called.group()))
              .toList();
      String number =
          calls.size() == data.locations().size()
              ? offNet(data, dice)
              : Dice.pick(dice, numbers(data, called));
      if (data.remoteAccessNumber() != null && dice.nextBoolean()) {
        calls.add(
            remote(
                data,
                data.groups().stream()
                    .filter(group -> group.id().equals(called.group()))
                    .findFirst()
                    .orElseThrow(),
                number,
                dice));
      } else {
        calls.add(
            direct(
                data,
                (callers.isEmpty() ? called : Dice.pick(dice, callers)).publicNumber(),
                number));
      }
    }
    return Digits.joined(
        Dice.some(dice, calls, count - 1), Dice.some(dice, nearMisses(data, dice), 1));
  }

  /** Lines, numbers and codes that are nearly right. */
  private List<Attempt> nearMisses(Provisioning data, Random dice) {
    Location first = data.locations().get(0);
    String line = first.publicNumber();
    String number = data.locations().get(1).privateNumber();
    List<Attempt> calls = new ArrayList<>();
    Stream.of(Customers.outsider(data), line + "0", line.substring(1), "33" + line.substring(2))
        .forEach(stranger -> calls.add(direct(data, stranger, number)));
    Stream.of(
            number + "9",
            number.substring(1),
            number.substring(0, number.length() - 1),
            data.internationalPrefix() + "33199001234")
        .forEach(wrong -> calls.add(direct(data, line, wrong)));
    calls.add(Attempt.of("", line, number, List.of()));
    UserGroup group = data.groups().get(0);
    String code = group.code();
    if (code != null) {
      for (List<String> codes :
          List.of(
              List.<String>of(),
              List.of(code + "5", code.substring(0, code.length() - 1), "9" + code),
              List.of("00" + code, code),
              List.of(code.substring(2)))) {
        calls.add(copy(remote(data, group, number, dice)).codes(codes).followsOn(null).build());
      }
    }
    return calls;
  }

  private static List<String> numbers(Provisioning data, Location location) {
    return location.virtual()
        ? List.of(location.privateNumber())
        : List.of(location.privateNumber(), data.internationalPrefix() + location.publicNumber());
  }

  private static String offNet(Provisioning data, Random dice) {
    return data.internationalPrefix()
        + Dice.pick(dice, data.providers()).countryCode()
        + Dice.pick(dice, List.of("6135550101", "613555010100"));
  }

  private static Attempt direct(Provisioning data, String line, String number) {
    return Attempt.of("", line, orEmpty(data.accessCode()) + number, List.of());
  }

  private Attempt remote(Provisioning data, UserGroup group, String number, Random dice) {
    String code = group.code();
    Attempt call =
        Attempt.of(
            "",
            Customers.outsider(data),
            data.remoteAccessNumber() + number,
            code == null ? List.of() : List.of(code, code));
    if (code != null
        && GvnsNeeds.takesTheCodeFirst(claims)
        && (!GvnsNeeds.takesTheNumberFirst(claims) || dice.nextBoolean())) {
      call = copy(call).dials(data.remoteAccessNumber()).thenGives(number).build();
    }
    boolean followsOn =
        code != null
            && claims.contains(ClaimNames.OPTION + "Q85-6.5-follow-on")
            && dice.nextBoolean();
    return followsOn
        ? copy(call)
            .followsOn(Dice.pick(dice, numbers(data, Dice.pick(dice, data.locations()))))
            .build()
        : call;
  }

  /** In an order by chance. Some are left up, and some give another line as their own. */
  private static List<Question> made(Provisioning data, List<Attempt> calls, Random dice) {
    List<Attempt> numbered = new ArrayList<>();
    for (Attempt call : Dice.some(dice, calls, calls.size())) {
      numbered.add(
          copy(call)
              .call(Integer.toString(numbered.size() + 1))
              .hangsUp(Dice.pick(dice, Arrays.asList(Party.CALLER, Party.CALLED, null, null, null)))
              .unverifiedLine(
                  Dice.oneIn(dice, 5) ? Dice.pick(dice, data.locations()).publicNumber() : null)
              .build());
    }
    return List.of(
        new Question.Calls(
            data, numbered, calls.size() <= CALLS_IN_A_FURTHER_WORLD && dice.nextBoolean()));
  }

  @Override
  public boolean canAsk(Question question) {
    return question instanceof Question.Calls calls
        && !calls.attempts().isEmpty()
        && Customers.isPossible(calls.data());
  }
}
