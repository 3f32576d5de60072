package org.isdntck.live.config;

import static java.util.Objects.requireNonNull;
import static org.isdntck.core.copy.SuiteCopy.copy;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.StatedClaims;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.StaticReview;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;

/** Works out the trunks, numbers and lines that the scenarios need for one set of claims. */
public final class ConfigPlanner {
  /** The roles that calls can show. */
  public static final Set<Role> ROLES =
      Collections.unmodifiableSet(
          EnumSet.of(
              Role.NUMBER,
              Role.DIALLING,
              Role.IDENTITY,
              Role.ADDRESSING,
              Role.ORIGINATING,
              Role.ROUTING));

  /** A switch that is to meet this profile and no other is given no ISUP. */
  private static final String PLAIN = "sip-exchange";

  /** The most routes of an exchange in any scenario. */
  private static final int ROUTES = 3;

  private final Campaign.Pics pics;
  private final boolean plain;
  private final Provision provision;

  private ConfigPlanner(Campaign.Pics pics, boolean plain) {
    this.pics = pics;
    this.plain = plain;
    provision = new Provision(plain);
  }

  /** The reference gives right answers, which let a scenario go on to its further calls. */
  public static SwitchConfig plan(Suite suite, Campaign.Pics pics, Adapter reference) {
    boolean plain = pics.profiles().equals(List.of(PLAIN));
    Set<Role> roles = EnumSet.copyOf(ROLES);
    if (plain) {
      roles.remove(Role.ORIGINATING);
    }
    ConfigPlanner planner =
        new ConfigPlanner(pics.withClaims(narrowed(suite, pics.claims(), roles)), plain);
    planner.visit(suite, "built-in", reference);
    // Another permitted choice of route may lead to an exchange that the router's own does not.
    List<FeatureText> followed =
        suite.features().stream()
            .filter(feature -> feature.gherkin().contains("from exchange to exchange"))
            .toList();
    for (int place = 0; place < ROUTES; place++) {
      planner.visit(copy(suite).features(followed).build(), "built-in and routing", taking(place));
    }
    return planner.provision.config(planner.pics);
  }

  /** The claims of these roles, less the one that no call shows: the parts of a number. */
  public static Claims narrowed(Suite suite, Claims claims, Set<Role> roles) {
    Set<String> names =
        new HashSet<>(ClaimNames.of(new StaticReview(suite.catalogue()).narrowed(claims, roles)));
    names.remove(ClaimNames.of(Facility.SPLITTING));
    return ClaimNames.parse(names);
  }

  private static RoutingRole taking(int place) {
    return call ->
        new WireView(call)
            .candidates().stream()
                .skip(place)
                .findFirst()
                .map(route -> Decision.routed(route.id(), call.iam(), Set.of()))
                .orElse(Decision.rejected("no such route"));
  }

  private void visit(Suite suite, String tags, Object answerer) {
    new Campaign(suite, RunRecord.Settings.of("planning", tags, false))
        .withPics(pics)
        .run(new Noting(answerer));
  }

  /** Notes what each request needs, and has it answered. */
  private final class Noting implements Subject {
    private final Object answerer;
    private String test = "";

    Noting(Object answerer) {
      this.answerer = answerer;
    }

    @Override
    public Handshake.Statement introduce() {
      return new Handshake.Statement(pics.product(), new StatedClaims(pics.claims(), List.of()));
    }

    @Override
    public void nextTest(String id) {
      test = id;
    }

    @Override
    public Optional<List<Exchange>> provisioned() {
      return Optional.of(List.of());
    }

    @Override
    public Optional<String> obstacle(Record request) {
      return Optional.ofNullable(Demand.of(request, plain, test).obstacle());
    }

    @Override
    public Object ask(String method, Object params) {
      Operation<?, ?> operation = requireNonNull(Operations.named(method));
      Record request = Trees.read(params, operation.request(), "params");
      provision.note(Demand.of(request, plain, test));
      return Trees.write(operation.invoke(answerer, request));
    }
  }
}
