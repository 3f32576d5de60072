package org.isdntck.live;

import static java.util.Objects.requireNonNull;
import static org.isdntck.core.Texts.orEmpty;

import java.util.Map;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Service;
import org.isdntck.core.shape.Defaults;
import org.isdntck.live.config.Demand;
import org.isdntck.live.config.Fiction;
import org.isdntck.live.config.SubscriberLine;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.legs.Invitation;
import org.isdntck.runner.adapter.NoDecision;
import org.isdntck.signalling.sip.SipNumber;
import org.jspecify.annotations.Nullable;

/** The requests of E.164 as calls. */
final class NumberErrands {
  /** The last digits of a London number, in which one line's differs from another's. */
  private static final int OWN_DIGITS = 3;

  private NumberErrands() {}

  static Errand of(Record request, Demand demand, SwitchConfig config) {
    if (request instanceof NumberRole.Candidate candidate) {
      return new Validation(fromPstn(config, candidate.number(), null));
    }
    SubscriberLine line = config.line(requireNonNull(demand.line())).orElseThrow();
    if (request instanceof DiallingRole.Dialling dialling) {
      Invitation call =
          new Invitation(
              line.port(),
              dialling.dialled(),
              "+" + line.number(),
              dialling.service() == Service.UNRESTRICTED_64K,
              null);
      return new Dialling(
          CallPlan.of(call, Fiction.completed(dialling.callerNdc(), dialling.dialled())));
    }
    if (request instanceof IdentityRole.Line asked) {
      String held =
          asked.number().substring(0, asked.number().length() - OWN_DIGITS)
              + tail(line.number(), OWN_DIGITS);
      Invitation call =
          new Invitation(
              line.port(),
              Fiction.INTERNATIONAL_PREFIX + Fiction.ABROAD,
              with(held, asked.subaddress()),
              false,
              null);
      return new Identity(
          CallPlan.of(call, Fiction.ABROAD), line, Fiction.completed(asked.ndc(), asked.number()));
    }
    AddressingRole.Address address = (AddressingRole.Address) request;
    AddressingRole.Installation installation = Demand.installationOf(address).orElseThrow();
    String[] parts = address.address().split("[*#]", -1);
    CallPlan plan =
        fromPstn(
            config,
            line.number() + parts[0].substring(installation.number().length()),
            parts.length > 1 ? parts[1] : null);
    return new Delivery(plan, config, line, installation.name());
  }

  private static CallPlan fromPstn(
      SwitchConfig config, String number, @Nullable String subaddress) {
    int port = config.link().port(SwitchLink.Entrance.PSTN).orElseThrow();
    return CallPlan.of(
        new Invitation(port, with("+" + number, subaddress), "+" + Defaults.CALLING, false, null),
        number);
  }

  private static String with(String number, @Nullable String subaddress) {
    return subaddress == null ? number : number + ";isub=" + subaddress;
  }

  private static String tail(String digits, int length) {
    return digits.substring(digits.length() - length);
  }

  /**
   * A number is taken for valid if a call to it goes on with that very number, and a string with a
   * letter in it if the call goes on at all.
   */
  private record Validation(CallPlan plan) implements Errand {
    @Override
    public Record arrived(Arrival arrival) {
      return arrival.called().equals(plan.number()) || !plan.number().matches("[0-9]+")
          ? new NumberRole.Validity(true, null, null, null)
          : NumberRole.Validity.invalid("sent on as " + arrival.called());
    }

    @Override
    public Record rejected(Rejection rejection) {
      return NumberRole.Validity.invalid("SIP status " + rejection.inWords());
    }
  }

  private record Dialling(CallPlan plan) implements Errand {
    @Override
    public Record arrived(Arrival arrival) {
      return new DiallingRole.Reached(true, arrival.called(), null);
    }

    @Override
    public Record rejected(Rejection rejection) {
      return new DiallingRole.Reached(false, null, null);
    }
  }

  /** The line's own number stands for the one that the request has. */
  private record Identity(CallPlan plan, SubscriberLine line, String asked) implements Errand {
    @Override
    public Record arrived(Arrival arrival) {
      String sent =
          arrival
              .iam()
              .map(Iam::calling)
              .or(() -> SipNumber.in(arrival.caller()).findFirst().map(SipNumber::signs))
              .orElse("");
      int local = line.number().length() - Fiction.HOME.length() - orEmpty(line.area()).length();
      return new IdentityRole.LineIdentity(
          sent.replace(tail(line.number(), local), tail(asked, local)),
          Arrival.subaddress(arrival.caller()));
    }

    @Override
    public Record rejected(Rejection rejection) {
      throw new NoDecision(
          plan.name() + " was rejected with " + rejection.inWords() + ", so it showed no identity");
    }

    @Override
    public Map<String, String> standIns() {
      return Map.of(asked, line.number());
    }
  }

  /** A line may be sent the whole number, or the digits of dialling-in alone. */
  private record Delivery(
      CallPlan plan, SwitchConfig config, SubscriberLine line, String installation)
      implements Errand {
    @Override
    public Record arrived(Arrival arrival) {
      String sent = arrival.requested();
      String ddi = sent.startsWith(line.number()) ? sent.substring(line.number().length()) : sent;
      String reached = arrival.port() == line.port() ? installation : config.nameOf(arrival.port());
      return new AddressingRole.Delivery(
          true,
          reached,
          ddi.isEmpty() || line.ddiDigits() == 0 ? null : ddi,
          Arrival.subaddress(arrival.invite().uri()),
          null);
    }

    @Override
    public Record rejected(Rejection rejection) {
      return new AddressingRole.Delivery(false, null, null, null, null);
    }

    @Override
    public Map<String, String> standIns() {
      return Map.of("installation " + installation, "line " + line.id());
    }
  }
}
