/**
 * Generated builders that copy a record with some components changed, as in {@code
 * copy(route).state(BUSY).build()}. They are kept out of the api, where all is promised for good.
 * Inside this module write {@code RouteCopy.copy}: javac cannot import a member of a class that it
 * has yet to generate.
 */
@NullMarked
@RecordBuilder.Include({
  Address.class,
  Analysis.class,
  Attempt.class,
  Claims.class,
  Connection.class,
  ConnectionReview.class,
  Decision.class,
  Delivery.class,
  Destination.class,
  Dialling.class,
  Exchange.class,
  Flow.class,
  Iam.class,
  IncomingCall.class,
  Line.class,
  LineIdentity.class,
  Link.class,
  Location.class,
  NumberingPlan.class,
  PlanNumber.class,
  Product.class,
  Provisioning.Provider.class,
  Provisioning.class,
  Reached.class,
  Reaction.class,
  Route.class,
  RunRecord.class,
  Segment.class,
  Settings.class,
  Setup.class,
  Suite.class,
  TestResult.class,
  UserGroup.class,
  Validity.class,
})
@RecordBuilder.Options(
    suffix = "Copy",
    copyMethodName = "copy",
    prefixEnclosingClassNames = false,
    enableWither = false,
    enableGetters = false,
    addStaticBuilder = false)
package org.isdntck.core.copy;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.NullMarked;
import org.isdntck.api.e164.AddressingRole.Address;
import org.isdntck.api.e164.PlanRole.Analysis;
import org.isdntck.core.protocol.Question.Attempt;
import org.isdntck.api.Claims;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.PlanningRole.ConnectionReview;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e164.AddressingRole.Delivery;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.DiallingRole.Dialling;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e164.IdentityRole.Line;
import org.isdntck.api.e164.IdentityRole.LineIdentity;
import org.isdntck.api.e172.Connection.Link;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole.PlanNumber;
import org.isdntck.api.Product;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.e164.DiallingRole.Reached;
import org.isdntck.api.q85.GvnsRole.Reaction;
import org.isdntck.api.e172.Route;
import org.isdntck.core.record.RunRecord;
import org.isdntck.api.e172.Connection.Segment;
import org.isdntck.core.record.RunRecord.Settings;
import org.isdntck.api.e172.OriginatingRole.Setup;
import org.isdntck.core.suite.Suite;
import org.isdntck.core.record.TestResult;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.api.e164.NumberRole.Validity;
