package org.isdntck.live.config;

import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Defaults;
import org.jspecify.annotations.Nullable;

/**
 * What a request needs of the provisioning, or what keeps it off the wire.
 *
 * @param routes the route list that it needs
 * @param entrance the incoming trunk that its call uses
 * @param line the line that makes or takes its call
 * @param number a number that must lead somewhere, for the answer to mean anything
 */
public record Demand(
    @Nullable String obstacle,
    @Nullable WireView routes,
    SwitchLink.@Nullable Entrance entrance,
    SubscriberLine.@Nullable Kind line,
    @Nullable String number) {
  /** The one requirement of E.172 that a call without ISUP can test. */
  private static final String BY_DIGITS = "E172-5.4.2-progress";

  private static final String NOT_FICTION = "only numbers kept for fiction are dialled";
  private static final String ANOTHER_PLAN = "the switch's lines have another dial plan";
  private static final String LONDON = "20";
  private static final Set<Service> OF_A_LINE =
      Set.of(Service.SPEECH, Service.AUDIO, Service.UNRESTRICTED_64K, Service.PSTN_TELEPHONY);

  /**
   * {@code plain} says that the switch has no ISUP, and {@code test} is the id of the test that
   * asks.
   */
  public static Demand of(Record request, boolean plain, String test) {
    if (request instanceof RoutingRole.IncomingCall call) {
      return plain ? plainRouting(call, test) : routing(call);
    } else if (request instanceof OriginatingRole.Setup setup) {
      return originating(setup);
    } else if (request instanceof DiallingRole.Dialling dialling) {
      return dialling(dialling, plain);
    } else if (request instanceof IdentityRole.Line line) {
      return identity(line, plain);
    } else if (request instanceof NumberRole.Candidate candidate) {
      return reaching(candidate.number(), SwitchLink.Entrance.PSTN, null);
    } else if (request instanceof AddressingRole.Address address) {
      return addressing(address);
    }
    return impossible("no call shows this role");
  }

  private static Demand impossible(String why) {
    return new Demand(why, null, null, null, null);
  }

  private static Demand routing(RoutingRole.IncomingCall call) {
    WireView view = new WireView(call);
    SwitchLink.Entrance withIsup =
        call.fromAbroad() ? SwitchLink.Entrance.INTERNATIONAL : SwitchLink.Entrance.NATIONAL;
    return new Demand(
        view.obstacle().orElse(null),
        view,
        call.iam().tmr() == null ? SwitchLink.Entrance.PSTN : withIsup,
        null,
        null);
  }

  private static Demand plainRouting(RoutingRole.IncomingCall call, String test) {
    WireView view = new WireView(call);
    boolean byDigits =
        (!test.startsWith("E172-") || test.startsWith(BY_DIGITS))
            && call.iam().preference() == Preference.NOT_REQUIRED
            && call.iam().tmr() != Tmr.UNRESTRICTED_64K
            && call.exchange().routes().stream()
                .noneMatch(route -> Trunk.like(route).carriesIsup());
    return byDigits
        ? new Demand(view.obstacle().orElse(null), view, SwitchLink.Entrance.PSTN, null, null)
        : impossible("the switch has no ISUP, so only routing by digits is tested");
  }

  private static Demand originating(OriginatingRole.Setup setup) {
    Service service = setup.service();
    if (service == null
        || !OF_A_LINE.contains(service)
        || !setup.supplementary().isEmpty()
        || setup.linkAddress() != null) {
      return impossible(
          "a plain call asks for no teleservice, packet mode or supplementary service");
    }
    if (setup.category() != Category.ORDINARY
        || setup.cugOutgoingAccess()
        || !setup.barredServices().isEmpty()) {
      return impossible("the switch's lines have an ordinary profile");
    }
    WireView view =
        new WireView(
            Routes.offer(
                setup.exchange(), Defaults.iam(setup.called(), Tmr.SPEECH, Preference.PREFERRED)));
    return new Demand(
        view.obstacle().orElse(null),
        view,
        null,
        SubscriberLine.Kind.calling(LONDON, service),
        null);
  }

  private static Demand dialling(DiallingRole.Dialling dialling, boolean plain) {
    if (!Fiction.isHome(dialling.plan())
        || !dialling.selections().isEmpty()
        || dialling.languageDigit()
        || dialling.delimiter() != null
        || dialling.registerDigits() != null) {
      return impossible(ANOTHER_PLAN);
    }
    Service service = dialling.service();
    if (service != null
        && service != Service.SPEECH
        && (plain || service != Service.UNRESTRICTED_64K)) {
      return impossible("a plain call cannot ask for this service");
    }
    return reaching(
        Fiction.completed(dialling.callerNdc(), dialling.dialled()),
        null,
        SubscriberLine.Kind.calling(dialling.callerNdc(), null));
  }

  private static Demand identity(IdentityRole.Line line, boolean plain) {
    if (line.side() == IdentityRole.Side.CALLED || (!plain && line.subaddress() != null)) {
      return impossible("only the calling line's number is read from a call");
    }
    if (!Fiction.isHome(line.plan())
        || !isALine(line.ndc(), Fiction.completed(line.ndc(), line.number()))
        || !orEmpty(line.subaddress()).matches("[0-9]*")) {
      return impossible(ANOTHER_PLAN);
    }
    return reaching(Fiction.ABROAD, null, SubscriberLine.Kind.calling(line.ndc(), null));
  }

  private static Demand reaching(
      String number, SwitchLink.@Nullable Entrance entrance, SubscriberLine.@Nullable Kind line) {
    if (Fiction.block(number).isEmpty()
        || !number.matches("[0-9A-Z]+")
        || number.equals(Fiction.UNASSIGNED)
        || (line != null && line.number(0).isEmpty())) {
      return impossible(NOT_FICTION);
    }
    // London has whole numbers only, so anything else there is unassigned.
    boolean unassigned = number.startsWith(Fiction.LONDON) && !Fiction.isInLondon(number);
    return new Demand(null, null, entrance, line, unassigned ? null : number);
  }

  private static Demand addressing(AddressingRole.Address address) {
    if (!address.address().matches("[0-9]+(\\*[0-9]+#)?")
        || address.octets()
        || address.userToUser() != null) {
      return impossible("SIP carries a number and a sub-address of digits, with no delimiters");
    }
    return installationOf(address)
        .map(installation -> SubscriberLine.Kind.called(installation.ddiDigits()))
        .filter(kind -> kind.number(0).isPresent())
        .map(kind -> new Demand(null, null, SwitchLink.Entrance.PSTN, kind, null))
        .orElse(impossible("no line of the switch is like the one that is called"));
  }

  /** The one installation whose number starts the address, if no surplus digits follow. */
  public static Optional<AddressingRole.Installation> installationOf(
      AddressingRole.Address address) {
    String number = address.address().split("\\*", -1)[0];
    List<AddressingRole.Installation> fitting =
        address.installations().stream().filter(one -> number.startsWith(one.number())).toList();
    return fitting.stream()
        .findFirst()
        .filter(
            one ->
                fitting.size() == 1 && number.length() <= one.number().length() + one.ddiDigits());
  }

  /** Why this configuration cannot put the request, its route list apart. */
  public Optional<String> obstacleIn(SwitchConfig config) {
    boolean lacking =
        (entrance != null && config.link().port(entrance).isEmpty())
            || (line != null && config.line(line).isEmpty())
            || (number != null && config.listFor(number).isEmpty());
    return Optional.ofNullable(
        obstacle == null && lacking
            ? "the test configuration has no port, line or number for it"
            : obstacle);
  }

  /** Whether one of our lines differs from it in the last three digits alone. */
  private static boolean isALine(String area, String number) {
    return number.startsWith(Fiction.HOME + area)
        && Fiction.block(number).filter(block -> number.matches(block + "[0-9]{3}")).isPresent();
  }
}
