package org.isdntck.reference.e172;

import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.IamBuilder;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Service;
import org.isdntck.core.protocol.Routes;
import org.jspecify.annotations.Nullable;

/** The originating exchange (5.3, 7.1 and 7.4). */
public final class Origination {
  private Origination() {}

  /** Checks the contract, produces the routing parameters and routes on them. */
  public static Decision originate(OriginatingRole.Setup setup) {
    Service service = service(setup);
    if (service == null || setup.barredServices().contains(service)) {
      return Decision.rejected("the service is unknown or outside the caller's contract");
    }
    return Router.route(call(setup, parameters(setup, service)));
  }

  static @Nullable Service service(OriginatingRole.Setup setup) {
    return setup.linkAddress() != null
            && setup.linkAddress().equals(setup.exchange().packetLinkAddress())
        ? Service.PACKET_D
        : setup.service();
  }

  static Iam parameters(OriginatingRole.Setup setup, Service service) {
    Bearer bearer = Services.bearer(service);
    Preference preference =
        Services.preference(
            service,
            setup.supplementary(),
            setup.exchange().settings().contains(Exchange.Setting.DEDICATED_INTERWORKING));
    return new IamBuilder()
        .called(setup.called())
        .calling(setup.calling())
        .category(setup.category())
        .tmr(service == Service.PACKET_D ? null : Services.tmr(bearer))
        .usi(Services.isPstn(service) ? null : bearer)
        .preference(preference)
        .satellites(0)
        .echoControl(false)
        .build();
  }

  static RoutingRole.IncomingCall call(OriginatingRole.Setup setup, Iam iam) {
    return Routes.offer(setup.exchange(), iam);
  }
}
