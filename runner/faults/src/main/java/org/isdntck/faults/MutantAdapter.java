package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static org.isdntck.core.copy.FlowCopy.copy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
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
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.Version;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.Reference;
import org.jspecify.annotations.Nullable;

/** The reference, with changes wrapped around some of its methods. */
final class MutantAdapter
    implements Adapter,
        NumberRole,
        PlanRole,
        DiallingRole,
        IdentityRole,
        AddressingRole,
        OriginatingRole,
        RoutingRole,
        PlanningRole,
        GvnsRole {
  private final String name;
  private final Consumer<MutantAdapter> changes;
  private final Reference reference;
  private final Catalogue catalogue;
  private final Map<Operation<?, ?>, UnaryOperator<Record>> methods = new HashMap<>();
  private Claims claims;
  private boolean claimsAreSettled;
  private @Nullable Provisioning data;

  MutantAdapter(Suite suite, String name, Consumer<MutantAdapter> changes) {
    reference = new Reference(suite);
    catalogue = suite.catalogue();
    claims = reference.claims();
    this.name = name;
    this.changes = changes;
    changes.accept(this);
    claimsAreSettled = true;
  }

  /** Wraps a method; the change is given the request, and the method as it was. */
  <Q extends Record, A extends Record> MutantAdapter around(
      Operation<Q, A> operation, BiFunction<Q, Function<Q, A>, A> change) {
    UnaryOperator<Record> inner = method(operation);
    methods.put(
        operation,
        request ->
            change.apply(
                operation.request().cast(request),
                asked -> operation.answer().cast(inner.apply(asked))));
    return this;
  }

  /** Misreads each request. */
  <Q extends Record, A extends Record> MutantAdapter reads(
      Operation<Q, A> operation, UnaryOperator<Q> change) {
    return around(operation, (request, inner) -> inner.apply(change.apply(request)));
  }

  /** Changes each answer. */
  <Q extends Record, A extends Record> MutantAdapter answers(
      Operation<Q, A> operation, BiFunction<Q, A, A> change) {
    return around(operation, (request, inner) -> change.apply(request, inner.apply(request)));
  }

  /** Puts other flows, or none, in place of each flow of one type that an entity sends. */
  MutantAdapter replaces(Party sender, FlowType type, Function<Flow, List<Flow>> change) {
    return answers(
        Operations.RECEIVE,
        (received, reaction) ->
            new Reaction(
                reaction.flows().stream()
                    .flatMap(
                        flow ->
                            flow.from() == sender && flow.type() == type
                                ? change.apply(flow).stream()
                                : Stream.of(flow))
                    .toList(),
                reaction.callRecord()));
  }

  /** Changes each such flow that is no rejection. */
  MutantAdapter sends(Party sender, FlowType type, UnaryOperator<Flow> change) {
    return replaces(sender, type, flow -> List.of(flow.rejected() ? flow : change.apply(flow)));
  }

  /** Misreads each flow of one type that an entity receives. */
  MutantAdapter hears(Party receiver, FlowType type, UnaryOperator<Flow> change) {
    return reads(
        Operations.RECEIVE,
        flow -> flow.to() == receiver && flow.type() == type ? change.apply(flow) : flow);
  }

  MutantAdapter claiming(UnaryOperator<Claims> change) {
    if (!claimsAreSettled) {
      claims = change.apply(claims);
    }
    return this;
  }

  /** A flow with one element set, or taken out. */
  static Flow with(Flow flow, Element element, @Nullable String value) {
    Map<Element, String> elements = new HashMap<>(flow.elements());
    elements.compute(element, (key, old) -> value);
    return copy(flow).elements(elements).build();
  }

  /** The provisioning as it was sent. */
  Provisioning data() {
    return requireNonNull(data);
  }

  Catalogue catalogue() {
    return catalogue;
  }

  private UnaryOperator<Record> method(Operation<?, ?> operation) {
    return methods.getOrDefault(operation, request -> operation.invoke(reference, request));
  }

  private <Q extends Record, A extends Record> A ask(Operation<Q, A> operation, Q request) {
    return operation.answer().cast(method(operation).apply(request));
  }

  @Override
  public Product product() {
    return new Product("isdn-tck seeded " + name, Version.NUMBER, "isdn-tck");
  }

  @Override
  public Claims claims() {
    return claims;
  }

  /** The changes are applied afresh, since some keep state from call to call. */
  @Override
  public void reset() {
    reference.reset();
    methods.clear();
    changes.accept(this);
  }

  @Override
  public Validity validate(Candidate candidate) {
    return ask(Operations.VALIDATE, candidate);
  }

  @Override
  public PlanReview reviewPlan(NumberingPlan plan) {
    return ask(Operations.REVIEW_PLAN, plan);
  }

  @Override
  public Analysis analyse(PlanNumber number) {
    return ask(Operations.ANALYSE, number);
  }

  @Override
  public Reached dial(Dialling dialling) {
    return ask(Operations.DIAL, dialling);
  }

  @Override
  public LineIdentity identify(Line line) {
    return ask(Operations.IDENTIFY, line);
  }

  @Override
  public Delivery deliver(Address address) {
    return ask(Operations.DELIVER, address);
  }

  @Override
  public Decision originate(Setup setup) {
    return ask(Operations.ORIGINATE, setup);
  }

  @Override
  public Decision route(IncomingCall call) {
    return ask(Operations.ROUTE, call);
  }

  @Override
  public ConnectionReview reviewConnection(Connection connection) {
    return ask(Operations.REVIEW_CONNECTION, connection);
  }

  @Override
  public Interworking classify(NetworkPath path) {
    return ask(Operations.CLASSIFY, path);
  }

  @Override
  public boolean provision(Provisioning provisioning) {
    data = provisioning;
    return ask(Operations.PROVISION, provisioning).done();
  }

  @Override
  public Reaction receive(Flow flow) {
    return ask(Operations.RECEIVE, flow);
  }
}
