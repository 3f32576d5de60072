package org.isdntck.sweep;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.AttemptCopy.copy;
import static org.isdntck.sweep.CustomerFactors.CALLER;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.CallKind;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.Question.Attempt;

/** Whole GVNS calls: one that varies, with another before it and one after it. */
final class CallSpace extends Space {
  private enum Caller {
    MEMBER,
    REMOTE,
    REMOTE_AND_FOLLOWING_ON,
    REMOTE_AT_SECOND_TRY,
    CODE_CUT_SHORT,
    CODE_TOO_LONG,
    CODE_WITH_ANOTHER_ZERO,
    OTHER_GROUPS_CODE,
    STRANGER,
    NEXT_TO_A_MEMBER
  }

  private enum Wanted {
    PRIVATE_NUMBER,
    PUBLIC_NUMBER,
    OFF_NET,
    OTHER_GROUPS_PUBLIC_NUMBER,
    OTHER_GROUPS_PRIVATE_NUMBER,
    UNASSIGNED,
    CUT_SHORT,
    ONE_DIGIT_MORE
  }

  /** The call before or after. */
  private enum Neighbour {
    NONE,
    REJECTED,
    TO_ANOTHER_LOCATION,
    THE_SAME_AGAIN,
    BY_A_COLLEAGUE,
    BY_THE_OTHER_GROUP
  }

  /** What a long day of calls before them was like. */
  private enum History {
    NONE,
    MANY_REJECTED,
    MANY_CLEARED,
    MANY_STILL_UP
  }

  private static final int MANY_CALLS = 20;
  private static final String OUTSIDER = "13125550188";

  private final CustomerFactors customers;
  private final Factor<Caller> caller = factors.of(Caller.class);
  private final Factor<Wanted> wanted = factors.of(Wanted.class);
  private final Factor<History> history = factors.of(History.class);
  private final Factor<Neighbour> before = factors.of(Neighbour.class);
  private final Factor<Neighbour> after = factors.of(Neighbour.class);

  private final Factor<Party> hangsUp =
      factors.optional(Attempt.class, "hangsUp", List.of(Party.CALLER, Party.CALLED));

  CallSpace(Set<String> claims) {
    super("calls", Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5);
    customers = new CustomerFactors(factors, claims);
    factors.optional(Attempt.class, "unverifiedLine", List.of(CustomerFactors.OTHER_CUSTOMER));
    Factor<Boolean> atOnce = factors.derived(Question.Calls.class, "atOnce");
    factors.deriveTheRest(Question.Calls.class, Attempt.class);
    factors.never(caller.where(CallSpace::givesACode), customers.code.absent());
    factors.never(
        caller.is(Caller.REMOTE_AND_FOLLOWING_ON),
        customers.offersFollowOn ? hangsUp.unusual() : customers.code.unusual());
    factors.never(customers.virtual.is(true), wanted.is(Wanted.PUBLIC_NUMBER));
    // The caller's screening shows only in the caller's own calls.
    for (BitSet screened :
        List.of(customers.screening.unusual(), customers.subgroupScreening.unusual())) {
      factors.never(screened, caller.unusual());
    }
    factors.rare(history.unusual());
    factors.never(history.unusual(), atOnce.is(true));
    factors.blocking(
        customers.busy.is(true),
        caller.where(kind -> kind.compareTo(Caller.REMOTE_AT_SECOND_TRY) > 0),
        wanted.where(number -> number.compareTo(Wanted.PUBLIC_NUMBER) > 0),
        customers.sharedStation.is(true));
  }

  private static boolean givesACode(Caller kind) {
    return kind != Caller.MEMBER && kind != Caller.STRANGER && kind != Caller.NEXT_TO_A_MEMBER;
  }

  @Override
  boolean allowsSequences() {
    return false;
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(customers.mechanism);
  }

  @Override
  Question question(Row row) {
    boolean offNet =
        row.get(wanted) == Wanted.OFF_NET || row.get(wanted) == Wanted.OTHER_GROUPS_PUBLIC_NUMBER;
    CallKind toLocation = row.get(customers.virtual) ? CallKind.VIRTUAL : CallKind.ON_NET;
    Provisioning data = customers.data(row, offNet ? CallKind.OFF_NET : toLocation);
    Attempt varied = varied(row, data);
    List<Attempt> attempts = new ArrayList<>(history(row, data, varied));
    neighbour(row, row.get(before), data, varied).ifPresent(attempts::add);
    attempts.add(varied);
    neighbour(row, row.get(after), data, varied).ifPresent(attempts::add);
    List<Attempt> numbered =
        IntStream.range(0, attempts.size())
            .mapToObj(i -> copy(attempts.get(i)).call(Integer.toString(i + 1)).build())
            .toList();
    return row.draft(Question.Calls.class).set("data", data).set("attempts", numbered).done();
  }

  private List<Attempt> history(Row row, Provisioning data, Attempt varied) {
    History past = row.get(history);
    Attempt each =
        neighbour(
                row,
                past == History.MANY_REJECTED ? Neighbour.REJECTED : Neighbour.TO_ANOTHER_LOCATION,
                data,
                varied)
            .orElseThrow();
    return Collections.nCopies(
        past == History.NONE ? 0 : MANY_CALLS,
        copy(each).hangsUp(past == History.MANY_CLEARED ? Party.CALLER : null).build());
  }

  private Attempt varied(Row row, Provisioning data) {
    Caller kind = row.get(caller);
    boolean remote =
        givesACode(kind) || (kind == Caller.STRANGER && data.remoteAccessNumber() != null);
    String line =
        switch (kind) {
          case MEMBER -> CALLER;
          case NEXT_TO_A_MEMBER -> CALLER + "0";
          default -> OUTSIDER;
        };
    return row.draft(Attempt.class)
        .set("call", "")
        .set("thenGives", null)
        .set("line", line)
        .set(
            "dials",
            orEmpty(remote ? data.remoteAccessNumber() : data.accessCode()) + number(row, data))
        .set("codes", codes(kind, orEmpty(row.find(customers.code))))
        .set(
            "followsOn",
            kind == Caller.REMOTE_AND_FOLLOWING_ON
                ? data.internationalPrefix() + "33199001401"
                : null)
        .done();
  }

  private String number(Row row, Provisioning data) {
    String own = customers.privateNumber(row, 3);
    return switch (row.get(wanted)) {
      case PRIVATE_NUMBER -> own;
      case PUBLIC_NUMBER -> data.internationalPrefix() + customers.publicNumber(row, 301);
      case OFF_NET -> data.internationalPrefix() + customers.publicNumber(row, 200);
      case OTHER_GROUPS_PUBLIC_NUMBER ->
          data.internationalPrefix() + customers.publicNumber(row, 701);
      case OTHER_GROUPS_PRIVATE_NUMBER -> customers.privateNumber(row, 6);
      case UNASSIGNED -> Digits.nextTo(own);
      case CUT_SHORT -> own.substring(0, own.length() - 1);
      case ONE_DIGIT_MORE -> own + "0";
    };
  }

  private static List<String> codes(Caller kind, String code) {
    return switch (kind) {
      case MEMBER, STRANGER, NEXT_TO_A_MEMBER -> List.of();
      case REMOTE -> List.of(code);
      case REMOTE_AND_FOLLOWING_ON -> List.of(code, code);
      case REMOTE_AT_SECOND_TRY -> List.of(Digits.nextTo(code), code);
      case CODE_CUT_SHORT ->
          List.of(code.substring(0, code.length() - 1), code.substring(0, 2), code.substring(1));
      case CODE_TOO_LONG -> List.of(code + "0", "9" + code);
      case CODE_WITH_ANOTHER_ZERO ->
          List.of(code.startsWith("0") ? code.substring(1) : "0" + code, Digits.nextTo(code));
      case OTHER_GROUPS_CODE -> List.of(CustomerFactors.OTHER_CODE);
    };
  }

  private Optional<Attempt> neighbour(Row row, Neighbour kind, Provisioning data, Attempt varied) {
    String access = orEmpty(data.accessCode());
    return Optional.ofNullable(
        switch (kind) {
          case NONE -> null;
          case REJECTED ->
              Attempt.of("", CALLER, access + customers.privateNumber(row, 9), List.of());
          case TO_ANOTHER_LOCATION ->
              Attempt.of("", CALLER, access + customers.privateNumber(row, 4), List.of());
          // With no code, which shows an authorisation that was wrongly kept.
          case THE_SAME_AGAIN -> Attempt.of("", varied.line(), varied.dials(), List.of());
          case BY_A_COLLEAGUE ->
              Attempt.of("", CustomerFactors.COLLEAGUE, access + number(row, data), List.of());
          case BY_THE_OTHER_GROUP ->
              Attempt.of("", CustomerFactors.OTHER_CUSTOMER, access + number(row, data), List.of());
        });
  }
}
