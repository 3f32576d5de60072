package org.isdntck.steps;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.Map;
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
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.api.internal.Terms;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;

/**
 * The claims that a request presupposes. They are read off the request itself, so that no scenario,
 * imported row or generated case can put a product to a test that it did not sign up for.
 */
final class Needs {
  private static final String SPEECH = "service:speech or service:telephony";
  private static final String AUDIO =
      "service:audio or service:pstn-telephony or service:pstn-fax-group-3 or service:pstn-data";
  private static final String DIGITAL =
      "service:unrestricted-64k or service:fax-group-4 or service:teletex or service:telephony-7khz"
          + " or service:videotex or service:video-call-1 or service:pstn-digital";
  private static final String PACKET = "service:packet-a or service:packet-b or service:packet-d";
  private static final Map<Traffic, String> TRAFFIC =
      Map.of(
          Traffic.SPEECH,
          SPEECH,
          Traffic.AUDIO,
          "service:audio",
          Traffic.UNRESTRICTED_64K,
          DIGITAL,
          Traffic.PACKET,
          PACKET,
          Traffic.PSTN_TELEPHONY,
          "service:pstn-telephony",
          Traffic.VOICE_BAND_DATA,
          "service:pstn-data or service:pstn-fax-group-3");

  private final Set<String> needs = new LinkedHashSet<>();

  private Needs() {}

  static Set<String> of(Record request) {
    Needs found = new Needs();
    if (request instanceof NumberRole.Candidate) {
      found.add(Role.NUMBER);
    } else if (request instanceof NumberingPlan plan) {
      found.plan(plan);
    } else if (request instanceof PlanRole.PlanNumber number) {
      found.plan(number.plan());
    } else if (request instanceof DiallingRole.Dialling dialling) {
      found.dialling(dialling);
    } else if (request instanceof IdentityRole.Line line) {
      found.add(Role.IDENTITY);
      found.option(line.subaddress() != null, "E164-7-subaddress");
    } else if (request instanceof AddressingRole.Address address) {
      found.address(address);
    } else if (request instanceof OriginatingRole.Setup setup) {
      found.setup(setup);
    } else if (request instanceof RoutingRole.IncomingCall call) {
      found.call(call);
    } else if (request instanceof Connection connection) {
      found.connection(connection);
    } else if (request instanceof PlanningRole.NetworkPath) {
      found.add(Role.PLANNING);
      found.option(
          true,
          "abcdefghij".chars().mapToObj(row -> "E172-TC1-" + (char) row).toArray(String[]::new));
    }
    return found.needs;
  }

  /** What one GVNS entity must claim to work under this provisioning. */
  static Set<String> of(Party entity, Provisioning data) {
    Needs found = new Needs();
    found.add(Role.valueOf(entity.name()));
    found.add(entity != Party.FE1 && entity != Party.FE5, data.mechanism());
    boolean remote = data.groups().stream().anyMatch(group -> group.code() != null);
    switch (entity) {
      case FE1 -> {
        found.option(remote, "Q85-FEA-622a");
        found.option(data.accessCode() != null, "Q85-6.5-access-code");
      }
      case FE2 -> {
        found.option(remote, "Q85-6.5-remote");
        found.option(
            data.groups().stream().anyMatch(Provisioning.UserGroup::followOn), "Q85-6.5-follow-on");
        found.option(!data.subgroups().isEmpty(), "Q85-6.5-subgroups");
        found.option(
            data.providers().stream().anyMatch(provider -> provider.agreedRoutingNumber() != null),
            "Q85-6.3.10-agreement");
      }
      case FE3 ->
          found.option(
              data.locations().stream()
                  .anyMatch(location -> !location.tnrn().matches("[1-9][0-9]{6,14}")),
              "Q85-6.3.13-forms");
      case FE5 ->
          found.option(
              data.groups().stream().anyMatch(group -> group.terminatingId() != null),
              "Q85-FEA-673-group");
      default -> {}
    }
    return found.needs;
  }

  private void plan(NumberingPlan plan) {
    add(Role.PLAN);
    option(plan.bilateralDigits() != null, "E164-3.4-bilateral");
    for (NumberingPlan.Destination destination : plan.destinations()) {
      if (destination.structure() != null) {
        option(true, "E164-3.2-ndc-" + Terms.of(destination.structure()));
      }
    }
  }

  private void dialling(DiallingRole.Dialling dialling) {
    add(Role.DIALLING);
    option(dialling.registerDigits() != null, "E164-3.3-registers");
    option(dialling.languageDigit(), "E164-3.3-language");
    option(dialling.delimiter() != null, "E164-3.3-delimiter");
    for (DiallingRole.Selection selection : dialling.selections()) {
      add(selection.selects() == DiallingRole.Selectable.TRANSIT, Facility.TRANSIT_SELECTION);
      option(selection.selects() != DiallingRole.Selectable.TRANSIT, "E164-9-selection");
    }
  }

  private void address(AddressingRole.Address address) {
    add(Role.ADDRESSING);
    option(
        address.installations().stream().anyMatch(installation -> installation.ddiDigits() > 0),
        "E164-11.1-ddi",
        "E164-11.3-combined",
        "E164-11.4-ddi");
    option(
        address.address().contains("*"),
        "E164-11.2-length",
        "E164-11.2-outside",
        "E164-11.2-transparent",
        "E164-11.3-combined",
        "E164-11.4-subaddress");
  }

  private void setup(OriginatingRole.Setup setup) {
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

  private void call(RoutingRole.IncomingCall call) {
    Iam iam = call.iam();
    ExchangeKind kind = call.exchange().kind();
    add(Role.ROUTING);
    add(kind);
    if (iam.tmr() == null) {
      add(Facility.INTERWORKING);
    } else {
      needs.add(iam.tmr() == Tmr.SPEECH ? SPEECH : iam.tmr() == Tmr.AUDIO ? AUDIO : DIGITAL);
    }
    boolean changed =
        iam.usi() != null
            && iam.tmr() != null
            && iam.usi() != Bearer.PACKET
            && !iam.usi().name().equals(iam.tmr().name());
    if (changed && kind == ExchangeKind.ISC && !call.fromAbroad()) {
      needs.add("facility:tmr-policy or option:E172-T4-f-isc");
    }
    option(iam.national(), "E172-T4-note2");
    option(iam.plan() == AddressPlan.PRIVATE, "E172-TC1-note3");
    if (iam.plan() == AddressPlan.X121 || iam.plan() == AddressPlan.TELEX) {
      needs.add("facility:data-interworking or option:E172-T4-note2");
    }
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
    table4(
        exchange.maxLinks() != null || exchange.maxSatellites() != null,
        "k",
        kind,
        "E172-7.11-limits");
    table4(!exchange.blockedPrefixes().isEmpty(), "i", kind, "E172-7.9-management");
    option(!exchange.translations().isEmpty(), "E172-7.12-time");
    for (Route route : exchange.routes()) {
      link(
          new Connection.Link(
              route.transmission(), route.satellite(), route.removable(), route.fixed()));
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

  private void table4(boolean used, String row, String kind, String clause) {
    option(used, "E172-T4-" + row + "-" + kind, clause);
  }

  private void connection(Connection connection) {
    add(Role.PLANNING);
    needs.add(requireNonNull(TRAFFIC.get(connection.traffic())));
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
    needs.add(ClaimNames.of(claim));
  }

  private void add(boolean used, Enum<?> claim) {
    if (used) {
      add(claim);
    }
  }

  private void option(boolean used, String... anyOf) {
    if (used) {
      needs.add(ClaimNames.OPTION + String.join(" or " + ClaimNames.OPTION, anyOf));
    }
  }
}
