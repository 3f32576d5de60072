package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNull;
import static org.isdntck.api.q85.FlowType.ANSWER;
import static org.isdntck.api.q85.FlowType.DIGITS;
import static org.isdntck.api.q85.FlowType.ENQUIRY1_REQ;
import static org.isdntck.api.q85.FlowType.ENQUIRY1_RESP;
import static org.isdntck.api.q85.FlowType.ENQUIRY2_REQ;
import static org.isdntck.api.q85.FlowType.ENQUIRY2_RESP;
import static org.isdntck.api.q85.FlowType.ENQUIRY3_REQ;
import static org.isdntck.api.q85.FlowType.ENQUIRY3_RESP;
import static org.isdntck.api.q85.FlowType.FOLLOW_ON;
import static org.isdntck.api.q85.FlowType.INFORM1_REQ;
import static org.isdntck.api.q85.FlowType.INFORM1_RESP;
import static org.isdntck.api.q85.FlowType.PROMPT;
import static org.isdntck.api.q85.FlowType.RELEASE;
import static org.isdntck.api.q85.FlowType.REQINFO_REQ;
import static org.isdntck.api.q85.FlowType.REQINFO_RESP;
import static org.isdntck.api.q85.FlowType.SETUP;
import static org.isdntck.reference.q85.StateMachine.Side.DOWN;
import static org.isdntck.reference.q85.StateMachine.Side.LOGIC;
import static org.isdntck.reference.q85.StateMachine.Side.UP;
import static org.isdntck.reference.q85.StateMachine.State.ANSWERED;
import static org.isdntck.reference.q85.StateMachine.State.ASKED;
import static org.isdntck.reference.q85.StateMachine.State.CLEARED;
import static org.isdntck.reference.q85.StateMachine.State.CONFIRMED;
import static org.isdntck.reference.q85.StateMachine.State.DROPPED;
import static org.isdntck.reference.q85.StateMachine.State.ENQUIRING;
import static org.isdntck.reference.q85.StateMachine.State.FOLLOWING_ON;
import static org.isdntck.reference.q85.StateMachine.State.IDLE;
import static org.isdntck.reference.q85.StateMachine.State.KEYED;
import static org.isdntck.reference.q85.StateMachine.State.LEAVING;
import static org.isdntck.reference.q85.StateMachine.State.OFFERED;
import static org.isdntck.reference.q85.StateMachine.State.PROMPTING;
import static org.isdntck.reference.q85.StateMachine.State.REFUSED;
import static org.isdntck.reference.q85.StateMachine.State.ROUTED;
import static org.isdntck.reference.q85.StateMachine.State.STARTED;
import static org.isdntck.reference.q85.StateMachine.State.TALKING;

import java.util.Map;
import org.isdntck.api.q85.Party;
import org.isdntck.reference.q85.StateMachine.State;

/** The state machine of each entity, from 6.6.2 and the actions of 6.9. */
final class EntityStates {
  static final String CLEARING = "Q85-6.6.2-release";

  private static final Map<Party, StateMachine> MACHINES =
      Map.of(
          Party.FE1, fe1(), Party.FE2, fe2(), Party.FE3, fe3(), Party.FE4, fe4(), Party.FE5, fe5());

  private EntityStates() {}

  static StateMachine of(Party entity) {
    return requireNonNull(MACHINES.get(entity));
  }

  private static StateMachine fe1() {
    StateMachine fe1 = withClearing();
    fe1.in(IDLE).on(SETUP, UP, STARTED);
    fe1.in(STARTED)
        .owing("Q85-FEA-622")
        .send(ENQUIRY1_REQ, LOGIC, ENQUIRING)
        .sendIfRemote(PROMPT, UP, PROMPTING)
        .sendIfRemote(RELEASE, UP, CLEARED);
    fe1.in(ENQUIRING).on(REQINFO_REQ, LOGIC, ASKED).on(ENQUIRY1_RESP, LOGIC, ROUTED);
    fe1.in(ENQUIRING, PROMPTING).on(RELEASE, LOGIC, REFUSED).on(RELEASE, UP, CLEARED);
    fe1.in(ASKED, KEYED)
        .owing("Q85-FEA-622a")
        .send(PROMPT, UP, PROMPTING)
        .send(REQINFO_RESP, LOGIC, ENQUIRING)
        .send(RELEASE, UP, CLEARED);
    fe1.in(PROMPTING).on(DIGITS, UP, KEYED).on(FOLLOW_ON, UP, STARTED);
    fe1.in(KEYED).send(ENQUIRY1_REQ, LOGIC, ENQUIRING);
    fe1.in(ROUTED)
        .owing("Q85-FEA-625")
        .send(INFORM1_REQ, DOWN, OFFERED)
        .sendIfRemote(PROMPT, UP, PROMPTING);
    fe1.in(REFUSED).owing("Q85-FEA-623").send(RELEASE, UP, CLEARED);
    // A prompt is an announcement before the release, or asks a remote caller for another number.
    fe1.in(REFUSED, DROPPED).maySend(PROMPT, UP).sendIfRemote(PROMPT, UP, PROMPTING);
    fe1.in(OFFERED).on(INFORM1_RESP, DOWN, TALKING);
    fe1.in(OFFERED, TALKING).on(FOLLOW_ON, UP, FOLLOWING_ON);
    fe1.in(FOLLOWING_ON).owing(CLEARING).send(RELEASE, DOWN, STARTED);
    fe1.in(CLEARED).maySend(REQINFO_RESP, LOGIC);
    return fe1;
  }

  private static StateMachine fe2() {
    StateMachine fe2 = new StateMachine();
    fe2.in(IDLE, PROMPTING).on(ENQUIRY1_REQ, UP, STARTED);
    fe2.in(STARTED).owing("Q85-FEA-631");
    fe2.in(PROMPTING).on(REQINFO_RESP, UP, STARTED);
    fe2.in(ENQUIRING).on(ENQUIRY2_RESP, LOGIC, ROUTED).on(RELEASE, LOGIC, REFUSED);
    fe2.in(ROUTED, REFUSED).owing("Q85-FEA-633");
    fe2.in(STARTED, ROUTED).send(ENQUIRY1_RESP, UP, IDLE);
    fe2.in(STARTED, ROUTED, REFUSED)
        .send(RELEASE, UP, IDLE)
        .send(REQINFO_REQ, UP, PROMPTING)
        .send(ENQUIRY2_REQ, LOGIC, ENQUIRING);
    fe2.in(PROMPTING, ENQUIRING).on(RELEASE, UP, CLEARED);
    fe2.in(CLEARED).on(ENQUIRY1_REQ, UP, STARTED).maySend(ENQUIRY1_RESP, UP);
    fe2.in(IDLE, CLEARED).maySend(RELEASE, UP);
    return fe2.in(State.values()).maySend(RELEASE, LOGIC);
  }

  private static StateMachine fe3() {
    StateMachine fe3 = withClearing();
    fe3.in(IDLE, CLEARED).on(INFORM1_REQ, UP, STARTED);
    fe3.in(STARTED).owing("Q85-FEA-645").send(ENQUIRY3_REQ, LOGIC, ENQUIRING);
    fe3.in(ENQUIRING)
        .on(ENQUIRY3_RESP, LOGIC, ROUTED)
        .on(RELEASE, LOGIC, REFUSED)
        .on(RELEASE, UP, CLEARED);
    fe3.in(ROUTED, REFUSED).owing("Q85-FEA-644");
    fe3.in(STARTED, ROUTED, REFUSED).send(RELEASE, UP, CLEARED);
    // After a release by the called side, another number may be tried.
    fe3.in(STARTED, ROUTED, DROPPED).send(SETUP, DOWN, OFFERED);
    fe3.in(OFFERED).send(INFORM1_RESP, UP, CONFIRMED).on(ANSWER, DOWN, ANSWERED);
    fe3.in(CONFIRMED).on(ANSWER, DOWN, TALKING).on(RELEASE, UP, LEAVING).on(RELEASE, DOWN, DROPPED);
    fe3.in(ANSWERED).owing("Q85-FEA-645").send(INFORM1_RESP, UP, TALKING);
    return fe3;
  }

  private static StateMachine fe4() {
    StateMachine fe4 = new StateMachine();
    fe4.in(IDLE).on(ENQUIRY2_REQ, UP, STARTED).on(ENQUIRY3_REQ, UP, ASKED).maySend(RELEASE, UP);
    fe4.in(STARTED, ASKED).owing("Q85-FEA-661").send(RELEASE, UP, IDLE);
    fe4.in(STARTED).send(ENQUIRY2_RESP, UP, IDLE);
    return fe4.in(ASKED).send(ENQUIRY3_RESP, UP, IDLE);
  }

  private static StateMachine fe5() {
    StateMachine fe5 = withClearing();
    fe5.in(IDLE, CLEARED).on(INFORM1_REQ, UP, STARTED);
    fe5.in(STARTED)
        .owing("Q85-FEA-673")
        .send(INFORM1_REQ, DOWN, OFFERED)
        .send(RELEASE, UP, CLEARED);
    fe5.in(OFFERED).on(INFORM1_RESP, DOWN, ANSWERED);
    return fe5.in(ANSWERED).owing("Q85-FEA-674").send(INFORM1_RESP, UP, TALKING);
  }

  /** What FE1, FE3 and FE5 share: a release from one side goes to the other, and ends the call. */
  private static StateMachine withClearing() {
    StateMachine machine = new StateMachine();
    machine
        .in(OFFERED, TALKING)
        .on(RELEASE, UP, LEAVING)
        .on(RELEASE, DOWN, DROPPED)
        .maySend(ANSWER, UP);
    machine.in(LEAVING).owing(CLEARING).send(RELEASE, DOWN, CLEARED);
    machine.in(DROPPED).owing(CLEARING).send(RELEASE, UP, CLEARED).maySend(RELEASE, DOWN);
    machine.in(CLEARED).maySend(RELEASE, UP).maySend(RELEASE, DOWN).maySend(INFORM1_RESP, UP);
    return machine.in(State.values()).maySend(RELEASE, LOGIC);
  }
}
