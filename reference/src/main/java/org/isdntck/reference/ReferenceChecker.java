package org.isdntck.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Turn;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.reference.e164.DiallingChecker;
import org.isdntck.reference.e164.NumberingChecker;
import org.isdntck.reference.e164.PlanChecker;
import org.isdntck.reference.e172.OriginationChecker;
import org.isdntck.reference.e172.PlanningChecker;
import org.isdntck.reference.e172.RoutingChecker;
import org.isdntck.reference.q85.Entities;
import org.isdntck.reference.q85.TraceChecker;
import org.isdntck.reference.q85.TurnChecker;
import org.jspecify.annotations.Nullable;

/**
 * The checker, written from the text like the implementation, but accepting every answer that it
 * permits.
 */
final class ReferenceChecker implements Checker {
  private final CountryCodes codes;
  private final NumberingChecker numbering;

  /** What the product claims; null where no product is at hand, as in a sheet or a trace. */
  private final @Nullable Set<String> claims;

  ReferenceChecker(CountryCodes codes) {
    this(codes, null);
  }

  private ReferenceChecker(CountryCodes codes, @Nullable Set<String> claims) {
    this.codes = codes;
    this.numbering = new NumberingChecker(codes);
    this.claims = claims;
  }

  @Override
  public Checker knowing(Set<String> claimed) {
    return new ReferenceChecker(codes, claimed);
  }

  private boolean claims(String name) {
    return claims != null && claims.contains(name);
  }

  @Override
  public List<Violation> validate(NumberRole.Candidate candidate, NumberRole.Validity answer) {
    return numbering.validity(
        candidate.number(), answer, claims(ClaimNames.of(Facility.SPLITTING)));
  }

  @Override
  public List<Violation> reviewPlan(NumberingPlan plan, PlanRole.PlanReview answer) {
    return PlanChecker.review(codes, plan, answer);
  }

  @Override
  public List<Violation> analyse(PlanRole.PlanNumber number, PlanRole.Analysis answer) {
    return NumberingChecker.analysis(number, answer);
  }

  @Override
  public List<Violation> dial(DiallingRole.Dialling dialling, DiallingRole.Reached answer) {
    return new DiallingChecker(codes).reached(dialling, answer);
  }

  @Override
  public List<Violation> identify(IdentityRole.Line line, IdentityRole.LineIdentity answer) {
    return NumberingChecker.identity(line, answer);
  }

  @Override
  public List<Violation> deliver(AddressingRole.Address address, AddressingRole.Delivery answer) {
    return NumberingChecker.delivery(address, answer);
  }

  @Override
  public List<Violation> originate(OriginatingRole.Setup setup, Decision answer) {
    return OriginationChecker.check(codes, setup, answer);
  }

  @Override
  public List<Violation> route(RoutingRole.IncomingCall call, Decision answer) {
    return RoutingChecker.check(
        codes, call, answer, claims(ClaimNames.OPTION + "E172-7.11-limits"));
  }

  @Override
  public List<Violation> reviewConnection(
      Connection connection, PlanningRole.ConnectionReview answer) {
    return PlanningChecker.check(connection, answer);
  }

  @Override
  public List<Violation> classify(PlanningRole.NetworkPath path, PlanningRole.Interworking answer) {
    return PlanningChecker.check(path, answer).stream()
        .filter(fault -> claims == null || claims(ClaimNames.OPTION + fault.requirement()))
        .toList();
  }

  @Override
  public List<FlowViolation> trace(Provisioning provisioning, List<Flow> trace) {
    List<FlowViolation> found = new ArrayList<>();
    TraceChecker checker =
        claims == null
            ? new TraceChecker(codes, provisioning, found::add)
            : TraceChecker.live(codes, provisioning, claims, found::add);
    for (int i = 0; i < trace.size(); i++) {
      checker.accept(i, trace.get(i));
    }
    checker.finish();
    found.sort(Comparator.comparingInt(FlowViolation::index));
    return found;
  }

  @Override
  public List<FlowViolation> turns(Provisioning provisioning, List<Flow> trace, List<Turn> turns) {
    return TurnChecker.check(provisioning, trace, turns);
  }

  @Override
  public <Q extends Record, A extends Record> A example(Enquiry<Q, A> operation, Q request) {
    return operation.invoke(new Reference(Set.of(), codes), request);
  }

  @Override
  public GvnsRole standIn() {
    return new Entities();
  }
}
