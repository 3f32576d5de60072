/**
 * Generated builders that copy a record with some components changed, as in {@code
 * copy(route).state(BUSY).build()}. They are kept out of the api, where all is promised for good.
 * Inside this module write {@code RouteCopy.copy}: javac cannot import a member of a class that it
 * has yet to generate.
 *
 * <p>JDK 17 hides the nullness of compiled records from the generator, so these builders state
 * none.
 */
@NullUnmarked
@RecordBuilder.Include({
  AddressingRole.Address.class,
  PlanRole.Analysis.class,
  Attempt.class,
  Claims.class,
  Connection.class,
  ConnectionReview.class,
  Decision.class,
  AddressingRole.Delivery.class,
  NumberingPlan.Destination.class,
  DiallingRole.Dialling.class,
  Exchange.class,
  Flow.class,
  Iam.class,
  IncomingCall.class,
  IdentityRole.Line.class,
  IdentityRole.LineIdentity.class,
  Connection.Link.class,
  Provisioning.Location.class,
  NumberingPlan.class,
  PlanRole.PlanNumber.class,
  Product.class,
  Provisioning.Provider.class,
  Provisioning.class,
  DiallingRole.Reached.class,
  Reaction.class,
  Route.class,
  RunRecord.class,
  Connection.Segment.class,
  RunRecord.Settings.class,
  Setup.class,
  Suite.class,
  TestResult.class,
  Provisioning.UserGroup.class,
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
import org.jspecify.annotations.NullUnmarked;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.protocol.Question.Attempt;
import org.isdntck.api.Claims;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.PlanningRole.ConnectionReview;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.Product;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.q85.GvnsRole.Reaction;
import org.isdntck.api.e172.Route;
import org.isdntck.core.record.RunRecord;
import org.isdntck.api.e172.Connection;
import org.isdntck.core.record.RunRecord;
import org.isdntck.api.e172.OriginatingRole.Setup;
import org.isdntck.core.suite.Suite;
import org.isdntck.core.record.TestResult;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.e164.NumberRole.Validity;
