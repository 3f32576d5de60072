package org.isdntck.sweep;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.FlowCopy.copy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.GvnsNeeds;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Question;

/**
 * Enquiries straight to FE2 and FE4, among them those that a right FE1 or FE2 would have stopped.
 */
record Enquiries(Set<String> claims) implements Family {
  private static final int WORLDS = 18;

  @Override
  public String name() {
    return "enquiry";
  }

  @Override
  public List<Role> roles() {
    return Stream.of(Role.FE2, Role.FE4)
        .filter(role -> claims.contains(ClaimNames.of(role)))
        .toList();
  }

  @Override
  public List<Sequence> sweep() {
    Random dice = Dice.seeded(name());
    List<Mechanism> mechanisms = Customers.mechanisms(claims);
    return IntStream.range(0, WORLDS)
        .mapToObj(
            i ->
                new Sequence(
                    "each line or group asks about each number",
                    enquiries(mechanisms.get(i % mechanisms.size()), Integer.MAX_VALUE, dice)))
        .filter(test -> !test.questions().isEmpty())
        .toList();
  }

  @Override
  public List<Question> random(Random dice) {
    return enquiries(Dice.pick(dice, Customers.mechanisms(claims)), 6, dice);
  }

  private List<Question> enquiries(Mechanism mechanism, int most, Random dice) {
    Provisioning data = new Customers(claims, dice).draw(mechanism, 4);
    List<Flow> all = new ArrayList<>();
    List<String> groups =
        Stream.concat(
                data.groups().stream()
                    .flatMap(group -> Stream.of(group.id(), group.terminatingId()))
                    .filter(Objects::nonNull),
                Stream.of("acm"))
            .toList();
    String member = data.locations().get(0).publicNumber();
    for (Provisioning.Location location : data.locations()) {
      for (String line :
          List.of(member, Customers.outsider(data), member + "0", member.substring(1))) {
        all.add(
            Flow.of(
                "",
                FlowType.ENQUIRY1_REQ,
                Party.FE1,
                Party.FE2,
                Map.of(Element.CLI, line, Element.DIALLED, location.privateNumber())));
      }
      for (String group : groups) {
        Flow typeB =
            Flow.of(
                "",
                FlowType.ENQUIRY3_REQ,
                Party.FE3,
                Party.FE4,
                Map.of(Element.GROUP, group, Element.TNRN, location.tnrn()));
        if (mechanism == Mechanism.B && hasIt(data, group, location)) {
          all.add(typeB);
        }
        if (mechanism == Mechanism.C) {
          all.addAll(withEachCode(data, group, location));
        }
      }
    }
    all.removeIf(
        flow ->
            !Customers.entities(claims).contains(flow.to())
                || Flows.isInternal(data, flow.from(), flow.to())
                || !Need.areMet(GvnsNeeds.of(flow, data, false, claims), claims));
    List<Flow> some = Dice.some(dice, all, most);
    List<Flow> numbered =
        IntStream.range(0, some.size())
            .mapToObj(i -> copy(some.get(i)).call(Integer.toString(i + 1)).build())
            .toList();
    return numbered.isEmpty() ? List.of() : List.of(new Question.Handed(data, numbered));
  }

  /** ENQUIRY 3 follows a translation, so its number is one of the group's own. */
  private static boolean hasIt(Provisioning data, String id, Provisioning.Location location) {
    return data.groups().stream()
        .anyMatch(
            group ->
                group.id().equals(location.group())
                    && (id.equals(group.id()) || id.equals(group.terminatingId())));
  }

  @Override
  public boolean canAsk(Question question) {
    return question instanceof Question.Handed handed
        && !handed.flows().isEmpty()
        && Customers.isPossible(handed.data());
  }

  private static List<Flow> withEachCode(
      Provisioning data, String group, Provisioning.Location location) {
    return Stream.concat(Stream.of(""), data.groups().stream().map(one -> orEmpty(one.code())))
        .distinct()
        .map(
            code -> {
              Map<Element, String> elements =
                  new EnumMap<>(
                      Map.of(Element.GROUP, group, Element.DIALLED, location.privateNumber()));
              if (!code.isEmpty()) {
                elements.put(Element.CODE, code);
              }
              return Flow.of("", FlowType.ENQUIRY2_REQ, Party.FE2, Party.FE4, elements);
            })
        .toList();
  }
}
