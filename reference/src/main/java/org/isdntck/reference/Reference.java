package org.isdntck.reference;

import java.util.EnumSet;
import java.util.Set;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.e164.Addresses;
import org.isdntck.reference.e164.Dialler;
import org.isdntck.reference.e164.Numbers;
import org.isdntck.reference.e164.Plans;
import org.isdntck.reference.e172.Origination;
import org.isdntck.reference.e172.Planner;
import org.isdntck.reference.e172.Router;
import org.isdntck.reference.q85.Entities;

/** Every role, implemented from the text. It gives one right answer where several exist. */
public final class Reference
    implements NumberRole,
        PlanRole,
        DiallingRole,
        IdentityRole,
        AddressingRole,
        OriginatingRole,
        RoutingRole,
        PlanningRole,
        GvnsRole,
        Adapter {
  private final Set<String> options;
  private final CountryCodes codes;
  private GvnsRole entities = new Entities();

  /** Claims every option of the suite, and knows its country codes. */
  public Reference(Suite suite) {
    this(suite.catalogue().options(), suite.countryCodes());
  }

  Reference(Set<String> options, CountryCodes codes) {
    this.options = options;
    this.codes = codes;
  }

  @Override
  public Product product() {
    return new Product(RunRecord.REFERENCE, Version.NUMBER, "isdn-tck");
  }

  @Override
  public Claims claims() {
    return new Claims(
        EnumSet.allOf(Role.class),
        EnumSet.allOf(ExchangeKind.class),
        EnumSet.allOf(Service.class),
        EnumSet.allOf(Supplementary.class),
        EnumSet.complementOf(EnumSet.of(Facility.FE1_FE2_COMBINED, Facility.FE3_FE4_COMBINED)),
        EnumSet.allOf(Mechanism.class),
        options,
        Set.of());
  }

  @Override
  public void reset() {
    entities = new Entities();
  }

  @Override
  public Validity validate(Candidate candidate) {
    return Numbers.validate(codes, candidate.number());
  }

  @Override
  public PlanReview reviewPlan(NumberingPlan plan) {
    return Plans.review(codes, plan);
  }

  @Override
  public Analysis analyse(PlanNumber number) {
    return Plans.analyse(number);
  }

  @Override
  public Reached dial(Dialling dialling) {
    return Dialler.dial(codes, dialling);
  }

  @Override
  public LineIdentity identify(Line line) {
    return Dialler.identify(line);
  }

  @Override
  public Delivery deliver(Address address) {
    return Addresses.deliver(address);
  }

  @Override
  public Decision originate(Setup setup) {
    return Origination.originate(setup);
  }

  @Override
  public Decision route(IncomingCall call) {
    return Router.route(call);
  }

  @Override
  public ConnectionReview reviewConnection(Connection connection) {
    return Planner.review(connection);
  }

  @Override
  public Interworking classify(NetworkPath path) {
    return Planner.classify(path);
  }

  @Override
  public boolean provision(Provisioning provisioning) {
    return entities.provision(provisioning);
  }

  @Override
  public Reaction receive(Flow flow) {
    return entities.receive(flow);
  }
}
