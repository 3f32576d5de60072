package org.isdntck.sweep;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.ProvisioningCopy.copy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.GvnsNeeds;
import org.isdntck.core.protocol.Happenings;
import org.isdntck.core.protocol.Question;

/**
 * Every order of the flows that can reach one entity: in one call, and in two that are interleaved.
 */
record Events(Set<String> claims, Checker checker) implements Family {
  private static final int TRIES = 200;

  /** The flows of a call that goes through, and of another from the same line. */
  private record Sample(Provisioning data, List<Flow> one, List<Flow> other) {}

  @Override
  public String name() {
    return "event";
  }

  @Override
  public List<Role> roles() {
    return new WholeCalls(claims).roles();
  }

  /** Each entity by itself, or with the logic that shares its box. */
  private List<Set<Party>> boxes() {
    List<Set<Party>> boxes = new ArrayList<>();
    for (Party entity : Customers.entities(claims)) {
      if (entity == Party.FE2 && claims.contains(ClaimNames.of(Facility.FE1_FE2_COMBINED))) {
        boxes.set(boxes.size() - 1, EnumSet.of(Party.FE1, entity));
      } else if (entity == Party.FE4 && claims.contains(ClaimNames.of(Facility.FE3_FE4_COMBINED))) {
        boxes.set(boxes.size() - 1, EnumSet.of(Party.FE3, entity));
      } else {
        boxes.add(EnumSet.of(entity));
      }
    }
    return boxes;
  }

  @Override
  public List<Sequence> sweep() {
    Random dice = Dice.seeded(name());
    List<Sequence> tests = new ArrayList<>();
    for (Set<Party> box : boxes()) {
      List<Mechanism> mechanisms = Customers.mechanisms(claims);
      boolean asksLogic = !box.equals(Set.of(Party.FE1)) && !box.equals(Set.of(Party.FE5));
      for (Mechanism mechanism : asksLogic ? mechanisms : mechanisms.subList(0, 1)) {
        // The second kind of call is by remote access, and goes through FE5.
        for (boolean far : List.of(false, true)) {
          sample(mechanism, far, dice).ifPresent(sample -> tests.addAll(tests(sample, box, dice)));
        }
      }
    }
    return tests;
  }

  @Override
  public List<Question> random(Random dice) {
    Set<Party> box = Dice.pick(dice, boxes());
    return sample(Dice.pick(dice, Customers.mechanisms(claims)), dice.nextBoolean(), dice)
        .map(
            sample -> {
              List<List<Flow>> orders = orders(sample.data(), box, alphabet(sample.one(), box));
              List<List<Flow>> others = orders(sample.data(), box, alphabet(sample.other(), box));
              return orders.isEmpty() || others.isEmpty()
                  ? List.<Question>of()
                  : handed(
                      sample,
                      interleaved(
                          inCall(Dice.pick(dice, orders), 1),
                          inCall(Dice.pick(dice, others), 2),
                          dice));
            })
        .orElse(List.of());
  }

  private List<Sequence> tests(Sample sample, Set<Party> box, Random dice) {
    List<List<Flow>> orders = orders(sample.data(), box, alphabet(sample.one(), box));
    List<List<Flow>> others = orders(sample.data(), box, alphabet(withAnswersOf(sample), box));
    List<Flow> alone = new ArrayList<>();
    List<Flow> mixed = new ArrayList<>();
    for (int i = 0; i < orders.size(); i++) {
      alone.addAll(inCall(orders.get(i), i + 1));
      if (!others.isEmpty()) {
        mixed.addAll(
            interleaved(
                inCall(orders.get(i), 2 * i + 1),
                inCall(Dice.pick(dice, others), 2 * i + 2),
                dice));
      }
    }
    return Stream.of(
            new Sequence("every order of events in a call", handed(sample, alone)),
            new Sequence("two calls interleaved", handed(sample, mixed)))
        .filter(test -> !test.questions().isEmpty())
        .toList();
  }

  private static List<Question> handed(Sample sample, List<Flow> flows) {
    return flows.isEmpty() ? List.of() : List.of(new Question.Handed(sample.data(), flows));
  }

  /**
   * The other call with no optional element. FE1 dials the first number in it, and must go by what
   * it is told.
   */
  private static List<Flow> withAnswersOf(Sample sample) {
    List<Flow> flows = new ArrayList<>();
    for (Flow flow : sample.other()) {
      Map<Element, String> elements = new TreeMap<>(flow.elements());
      elements.remove(Element.ALTERNATE);
      if (flow.type() != FlowType.INFORM1_REQ) {
        elements.remove(Element.SERVICE);
      }
      if (flow.get(Element.TNRN) != null) {
        elements.remove(Element.DIALLED);
      }
      boolean told =
          sample.other().stream().anyMatch(other -> other.type() == FlowType.ENQUIRY1_RESP)
              && !sample.data().fe2WithFe1();
      flows.add(
          told && flow.type() == FlowType.SETUP && flow.to() == Party.FE1
              ? sample.one().get(0)
              : copy(flow).elements(elements).build());
    }
    return flows;
  }

  private Optional<Sample> sample(Mechanism mechanism, boolean far, Random dice) {
    Customers customers = new Customers(claims, dice);
    for (int i = 0; i < TRIES; i++) {
      Provisioning drawn = customers.draw(mechanism, 3);
      Provisioning plain =
          copy(drawn)
              .fe2WithFe1(claims.contains(ClaimNames.of(Facility.FE1_FE2_COMBINED)))
              .fe4WithFe3(claims.contains(ClaimNames.of(Facility.FE3_FE4_COMBINED)))
              .build();
      Provisioning remote = customers.withRemoteAccess(plain);
      boolean byCode =
          far
              && GvnsNeeds.takesTheNumberFirst(claims)
              && customers.isClaimed(remote)
              && remote.groups().get(0).code() != null;
      Provisioning data = byCode ? remote : plain;
      List<Flow> one = call(data, 0, byCode);
      List<Flow> other = call(data, 1, byCode);
      if (isAnswered(one)
          && isAnswered(other)
          && one.stream().anyMatch(flow -> flow.to() == Party.FE5) == far) {
        return Optional.of(new Sample(data, one, other));
      }
    }
    return Optional.empty();
  }

  private List<Flow> call(Provisioning data, int location, boolean byCode) {
    String number = data.locations().get(location).privateNumber();
    Map<Element, String> elements =
        Map.of(
            Element.CLI,
            byCode ? Customers.outsider(data) : data.locations().get(0).publicNumber(),
            Element.DIALLED,
            orEmpty(byCode ? data.remoteAccessNumber() : data.accessCode()) + number);
    return StandInBox.wholeCall(
        checker,
        data,
        Flow.of("", FlowType.SETUP, Party.CALLER, Party.FE1, elements),
        List.of(orEmpty(data.groups().get(0).code())));
  }

  private static boolean isAnswered(List<Flow> call) {
    return call.stream().anyMatch(flow -> flow.type() == FlowType.ANSWER);
  }

  /**
   * What the box gets in that call, and what it could get instead: a rejection, a release or a
   * follow-on.
   */
  private List<Flow> alphabet(List<Flow> call, Set<Party> box) {
    Set<Flow> flows = new LinkedHashSet<>();
    for (Flow flow : call) {
      boolean enters = box.contains(flow.to());
      if (enters == box.contains(flow.from())) {
        continue;
      }
      if (enters) {
        flows.add(flow);
      }
      if (flow.type() == FlowType.SETUP || flow.type() == FlowType.INFORM1_REQ) {
        flows.add(
            Flow.of(
                "",
                FlowType.RELEASE,
                enters ? flow.from() : flow.to(),
                enters ? flow.to() : flow.from(),
                Map.of()));
      } else if (enters && flow.type().name().matches("ENQUIRY._RESP")) {
        flows.add(copy(flow).rejected(true).elements(Map.of()).build());
      } else if (flow.type() == FlowType.DIGITS
          && claims.contains(ClaimNames.OPTION + "Q85-6.5-follow-on")) {
        flows.add(
            Flow.of(
                "",
                FlowType.FOLLOW_ON,
                Party.CALLER,
                Party.FE1,
                Map.of(Element.DIALLED, orEmpty(call.get(1).get(Element.DIALLED)))));
      }
    }
    return List.copyOf(flows);
  }

  /** Every order in which these flows can come, each as long as it can be made. */
  private List<List<Flow>> orders(Provisioning data, Set<Party> box, List<Flow> alphabet) {
    List<List<Flow>> orders = new ArrayList<>();
    for (Deque<List<Flow>> open = new ArrayDeque<>(List.of(List.of())); !open.isEmpty(); ) {
      List<Flow> past = open.remove();
      StandInBox played = new StandInBox(checker, data, box);
      past.forEach(played::hand);
      List<Flow> next =
          alphabet.stream()
              .filter(flow -> !past.contains(flow) && Happenings.canHappen(played.trace(), flow))
              .toList();
      next.forEach(flow -> open.add(Digits.joined(past, List.of(flow))));
      if (next.isEmpty() && !past.isEmpty()) {
        orders.add(past);
      }
    }
    return orders;
  }

  private static List<Flow> inCall(List<Flow> flows, int call) {
    return flows.stream().map(flow -> copy(flow).call(Integer.toString(call)).build()).toList();
  }

  private static List<Flow> interleaved(List<Flow> one, List<Flow> other, Random dice) {
    Deque<Flow> first = new ArrayDeque<>(one);
    Deque<Flow> second = new ArrayDeque<>(other);
    List<Flow> mixed = new ArrayList<>(List.of(first.remove(), second.remove()));
    while (!first.isEmpty() || !second.isEmpty()) {
      mixed.add(
          (second.isEmpty() || (!first.isEmpty() && dice.nextBoolean()) ? first : second).remove());
    }
    return mixed;
  }

  @Override
  public boolean canAsk(Question question) {
    return question instanceof Question.Handed handed
        && !handed.flows().isEmpty()
        && Customers.isPossible(handed.data());
  }
}
