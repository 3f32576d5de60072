package org.isdntck.core.protocol;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The claims that a request presupposes. They are read off the request itself, so that no scenario,
 * imported row or generated case can put a product to a test that it did not sign up for.
 */
public final class Needs implements RequestVisitor {
  private static final Need SPEECH = Need.of(Service.SPEECH, Service.TELEPHONY);
  private static final Need AUDIO =
      Need.of(Service.AUDIO, Service.PSTN_TELEPHONY, Service.PSTN_FAX_GROUP_3, Service.PSTN_DATA);
  private static final Need DIGITAL =
      Need.of(
          Service.UNRESTRICTED_64K,
          Service.FAX_GROUP_4,
          Service.TELETEX,
          Service.TELEPHONY_7KHZ,
          Service.VIDEOTEX,
          Service.VIDEO_CALL_1,
          Service.VIDEO_CALL_2,
          Service.PSTN_DIGITAL);

  private final Set<Need> needs = new LinkedHashSet<>();

  private Needs() {}

  /** What a product must claim to be asked this. */
  public static Set<Need> of(Question.Single<?, ?> question) {
    Needs found = new Needs();
    question.accept(found);
    return found.needs;
  }

  /** The services that give an exchange calls with this TMR. */
  public static Need of(Tmr tmr) {
    return switch (tmr) {
      case SPEECH -> SPEECH;
      case AUDIO -> AUDIO;
      case UNRESTRICTED_64K -> DIGITAL.or(Need.of(Service.PACKET_A));
    };
  }

  /** The services that fall under this row of Table 5. */
  public static Need of(Traffic traffic) {
    return switch (traffic) {
      case SPEECH -> SPEECH;
      case AUDIO -> Need.of(Service.AUDIO);
      case UNRESTRICTED_64K -> DIGITAL;
      case PACKET -> Need.of(Service.PACKET_A, Service.PACKET_B, Service.PACKET_D);
      case PSTN_TELEPHONY -> Need.of(Service.PSTN_TELEPHONY);
      case VOICE_BAND_DATA -> Need.of(Service.PSTN_DATA, Service.PSTN_FAX_GROUP_3);
    };
  }

  @Override
  public void validate(NumberRole.Candidate candidate) {
    add(Role.NUMBER);
  }

  @Override
  public void analyse(PlanRole.PlanNumber number) {
    reviewPlan(number.plan());
  }

  @Override
  public void identify(IdentityRole.Line line) {
    add(Role.IDENTITY);
    option(line.subaddress() != null, "E164-7-subaddress");
  }

  @Override
  public void classify(PlanningRole.NetworkPath path) {
    add(Role.PLANNING);
    option(
        true,
        "abcdefghij".chars().mapToObj(row -> "E172-TC1-" + (char) row).toArray(String[]::new));
  }

  @Override
  public void reviewPlan(NumberingPlan plan) {
    add(Role.PLAN);
    option(plan.bilateralDigits() != null, "E164-3.4-bilateral");
    for (NumberingPlan.Destination destination : plan.destinations()) {
      if (destination.structure() != null) {
        option(true, "E164-3.2-ndc-" + Terms.of(destination.structure()));
      }
    }
  }

  @Override
  public void dial(DiallingRole.Dialling dialling) {
    add(Role.DIALLING);
    if (dialling.service() != null) {
      add(dialling.service());
    }
    option(dialling.registerDigits() != null, "E164-3.3-registers");
    option(dialling.languageDigit(), "E164-3.3-language");
    option(dialling.delimiter() != null, "E164-3.3-delimiter");
    for (DiallingRole.Selection selection : dialling.selections()) {
      add(selection.selects() == DiallingRole.Selectable.TRANSIT, Facility.TRANSIT_SELECTION);
      option(selection.selects() != DiallingRole.Selectable.TRANSIT, "E164-9-selection");
    }
  }

  @Override
  public void deliver(AddressingRole.Address address) {
    add(Role.ADDRESSING);
    option(
        address.installations().stream().anyMatch(installation -> installation.ddiDigits() > 0),
        "E164-11.1-ddi",
        "E164-11.4-ddi");
    boolean ddi =
        address.installations().stream()
            .anyMatch(
                installation ->
                    installation.ddiDigits() > 0
                        && address.address().startsWith(installation.number()));
    boolean subaddress = address.address().contains("*");
    option(subaddress, "E164-11.2-subaddress");
    option(ddi && subaddress, "E164-11.3-combined");
    option(ddi && !subaddress && address.address().endsWith("#"), "E164-11.4-ddi");
    add(address.userToUser() != null, Supplementary.USER_TO_USER);
  }

  @Override
  public void originate(OriginatingRole.Setup setup) {
    add(Role.ORIGINATING);
    if (setup.service() != null) {
      add(setup.service());
    }
    setup.supplementary().forEach(this::add);
    add(setup.cugOutgoingAccess(), Supplementary.CUG);
    option(!setup.barredServices().isEmpty(), "E172-7.1-authorisation");
    option(setup.linkAddress() != null, "E172-7.4-d-channel");
    exchange(setup.exchange());
  }

  @Override
  public void route(RoutingRole.IncomingCall call) {
    Iam iam = call.iam();
    ExchangeKind kind = call.exchange().kind();
    add(Role.ROUTING);
    add(kind);
    if (iam.usi() == Bearer.PACKET) {
      add(iam.tmr() == null ? Service.PACKET_D : Service.PACKET_B);
    } else if (iam.tmr() == null) {
      add(Facility.INTERWORKING);
    } else {
      needs.add(of(iam.tmr()));
    }
    boolean changed =
        iam.usi() != null
            && iam.tmr() != null
            && iam.usi() != Bearer.PACKET
            && !iam.usi().name().equals(iam.tmr().name());
    if (changed && kind == ExchangeKind.ISC && !call.fromAbroad()) {
      needs.add(Need.of(Facility.TMR_POLICY).or(Need.option("E172-T4-f-isc")));
    }
    if (changed && !call.fromAbroad()) {
      needs.add(of(Tmr.valueOf(requireNonNull(iam.usi()).name())));
    }
    option(iam.national(), "E172-T4-note2");
    addressPlan(iam.plan());
    call.needs()
        .forEach(
            function ->
                option(
                    true, function == UnitFunction.MODEM ? "E172-C.4.1-modem" : "E172-C.4.2-iwu"));
    exchange(call.exchange());
  }

  private void exchange(Exchange exchange) {
    String kind = Terms.of(exchange.kind());
    option(exchange.settings().contains(Exchange.Setting.NATIONAL_ISDN_FALLBACK), "E172-T6-note1");
    option(
        exchange.settings().contains(Exchange.Setting.DEDICATED_INTERWORKING),
        "E172-A.1-interworking");
    option(exchange.settings().contains(Exchange.Setting.USI_ANALYSIS), "E172-T4-f-" + kind);
    add(exchange.settings().contains(Exchange.Setting.CLEAR_AUDIO), Facility.DEVICES);
    table4(exchange.maxLinks() != null, "k", kind, "E172-7.11-limits");
    option(exchange.maxSatellites() != null, "E172-7.11-limits");
    option(!exchange.blockedPrefixes().isEmpty(), "E172-7.9-management");
    option(!exchange.translations().isEmpty(), "E172-7.12-time");
    for (Route route : exchange.routes()) {
      link(Routes.link(route));
      addressPlan(route.plan());
      add(
          route.signalling() == Signalling.R2 || route.signalling() == Signalling.TUP,
          Facility.LESSER_SIGNALLING);
      add(route.signalling() == Signalling.NATIONAL_ISUP, Facility.NATIONAL_ISUP);
      add(route.signalling() == Signalling.NATIONAL_ISDN, Facility.NATIONAL_ISDN);
      option(!route.barredCallers().isEmpty(), "E172-T4-a-" + kind);
      table4(!route.barredIncoming().isEmpty(), "b", kind, "E172-7.2-compatibility");
      table4(route.skipped(), "i", kind, "E172-7.9-management");
      table4(route.period() != null, "l", kind, "E172-7.12-time");
    }
  }

  private void addressPlan(@Nullable AddressPlan plan) {
    option(plan == AddressPlan.PRIVATE, "E172-TC1-note3");
    if (plan == AddressPlan.X121 || plan == AddressPlan.TELEX) {
      needs.add(Need.of(Facility.DATA_INTERWORKING).or(Need.option("E172-T4-note2")));
    }
  }

  private void table4(boolean used, String row, String kind, String clause) {
    option(used, "E172-T4-" + row + "-" + kind, clause);
  }

  @Override
  public void reviewConnection(Connection connection) {
    add(Role.PLANNING);
    needs.add(of(connection.traffic()));
    for (Connection.Segment element : connection.elements()) {
      add(
          element.network() != NetworkType.ISDN,
          element.network() == NetworkType.PSTN
              ? Facility.INTERWORKING
              : Facility.DATA_INTERWORKING);
      add(element.mode() == Connection.Mode.D_CHANNEL, Service.PACKET_D);
      element.links().forEach(this::link);
    }
  }

  private void link(Connection.Link link) {
    add(link.satellite(), Facility.SATELLITE);
    add(!link.fixed().isEmpty(), Facility.DEVICES);
    add(!link.removable().isEmpty(), Facility.DEVICE_CONTROL);
  }

  private void add(Enum<?> claim) {
    needs.add(Need.of(claim));
  }

  private void add(boolean used, Enum<?> claim) {
    if (used) {
      add(claim);
    }
  }

  private void option(boolean used, String... anyOf) {
    if (used) {
      needs.add(Need.option(anyOf));
    }
  }
}
