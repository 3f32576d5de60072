package org.isdntck.checks.capture;

import static java.util.Objects.requireNonNull;
import static org.isdntck.core.Texts.orEmpty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.reference.e164.Numbers;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.IsupNumber;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.isup.Parameter;
import org.isdntck.signalling.isup.SignalledNumber;
import org.isdntck.signalling.sip.SipNumber;
import org.jspecify.annotations.Nullable;

/** Every number and sub-address of a leg against E.164, by its nature of address. */
record WireNumbers(
    CountryCodes codes,
    @Nullable DiallingHabits country,
    Boundary boundary,
    WireFindings findings) {
  private static final int LONGEST_SHORT_CODE = 6;
  private static final int UNKNOWN = 0;
  private static final int SUBADDRESS_OCTETS = 20;
  private static final String CALLED = "called";
  private static final Map<Integer, String> OTHER_NUMBERS =
      Map.of(
          Parameter.REDIRECTING.code(),
          "redirecting",
          Parameter.ORIGINAL_CALLED.code(),
          "original called",
          Parameter.REDIRECTION.code(),
          "redirection",
          Parameter.LOCATION.code(),
          "location",
          Parameter.CALL_TRANSFER.code(),
          "call transfer",
          Parameter.CALLED_IN.code(),
          "called IN");
  private static final Map<Integer, String> GENERIC_IDENTITIES =
      Map.of(5, "additional connected", 6, "additional calling");

  /**
   * A number, the message that holds it, and what it is called there. It is not {@code sure} if its
   * nature was inferred.
   */
  record Held(Leg leg, Hop hop, String name, SignalledNumber address, boolean sure) {
    Held(Leg leg, Hop hop, String name, SignalledNumber address) {
      this(leg, hop, name, address, true);
    }

    boolean isInAHeader() {
      Leg.Invite invite = leg.invite();
      return invite != null && invite.numbers().containsKey(name);
    }

    boolean isCalled() {
      return name.equals(CALLED) || name.equals("Request-URI") || name.equals("To");
    }
  }

  void isup(Leg leg, InitialAddress iam) {
    number(new Held(leg, leg.start(), CALLED, requireNonNull(leg.called())));
    for (Leg.Message message : leg.messages()) {
      for (IsupMessage.Field field :
          message.isup() == null ? List.<IsupMessage.Field>of() : message.isup().fields()) {
        parameter(leg, iam, message.hop(), field);
      }
    }
    subaddresses(leg, iam.accessTransport());
  }

  /** A parameter without digits says that the address is not available. */
  private void parameter(Leg leg, InitialAddress iam, Hop hop, IsupMessage.Field field) {
    int code = field.code();
    Octets value = field.value();
    if (value.length() <= 2) {
      return;
    }
    if (code == Parameter.CALLING.code() || code == Parameter.CONNECTED.code()) {
      identity(
          iam,
          new Held(
              leg,
              hop,
              code == Parameter.CALLING.code() ? "calling" : "connected",
              SignalledNumber.party(value)));
    } else if (OTHER_NUMBERS.containsKey(code)) {
      number(
          new Held(
              leg,
              hop,
              requireNonNull(OTHER_NUMBERS.get(code)),
              SignalledNumber.party(value).completed()));
    } else if (code == Parameter.ACCESS_TRANSPORT.code() && !hop.equals(leg.start())) {
      subaddresses(leg, InformationElements.decode(value));
    } else if (code == Parameter.GENERIC_NUMBER.code() && value.length() > 3) {
      Held held =
          new Held(
              leg,
              hop,
              GENERIC_IDENTITIES.getOrDefault(value.at(0), "generic"),
              SignalledNumber.party(value.from(1)));
      if (GENERIC_IDENTITIES.containsKey(value.at(0))) {
        identity(iam, held);
      } else {
        number(held);
      }
    }
  }

  /** Returns whether anything in it could be judged. */
  boolean setup(Leg leg, InformationElements setup) {
    Map<String, @Nullable SignalledNumber> all = new LinkedHashMap<>();
    all.put(CALLED, leg.called());
    all.put("calling", setup.calling());
    all.put("second calling", setup.secondCalling());
    all.put("redirecting", setup.redirecting());
    boolean judged = !setup.subaddresses().isEmpty();
    for (Map.Entry<String, @Nullable SignalledNumber> one : all.entrySet()) {
      SignalledNumber address = one.getValue();
      judged |=
          address != null
              && !address.digits().isEmpty()
              && number(new Held(leg, leg.start(), one.getKey(), address));
    }
    subaddresses(leg, setup);
    return judged;
  }

  /** Returns whether any number in the headers could be judged. */
  boolean headers(Leg leg, Leg.Invite invite) {
    boolean judged = false;
    for (Map.Entry<String, SipNumber> one : invite.numbers().entrySet()) {
      SipNumber number = one.getValue();
      int subaddress = orEmpty(number.subaddress()).length();
      if (subaddress > 2 * SUBADDRESS_OCTETS) {
        judged = true;
        findings.add(
            leg,
            new Violation(
                "E164-11.2-length",
                "the sub-address in "
                    + one.getKey()
                    + " is over "
                    + 2 * SUBADDRESS_OCTETS
                    + " digits"),
            "sub-address of " + subaddress + " digits",
            true);
      }
      Held held =
          new Held(
              leg,
              leg.start(),
              one.getKey(),
              new SignalledNumber(
                  number.signs(),
                  number.global() ? IsupNumber.INTERNATIONAL : 0,
                  IsupNumber.E164,
                  false));
      if (number.isName() || number.hasContext()) {
        findings.unjudged(
            leg.start().seen(),
            "the "
                + one.getKey()
                + " is not judged, as it "
                + (number.isName()
                    ? "is the name of a user"
                    : "means something only in its phone-context"));
      } else {
        judged |=
            number(
                held.isCalled() && leg.lacksDigits()
                    ? new Held(
                        leg,
                        held.hop(),
                        held.name(),
                        new SignalledNumber(
                            number.signs(), held.address().nature(), IsupNumber.E164, true))
                    : held);
      }
    }
    return judged;
  }

  /** A number that does not say what it is, read as it would be dialled in the user's country. */
  private boolean asDialled(Held held) {
    String digits = held.address().digits();
    boolean isShort = digits.length() <= LONGEST_SHORT_CODE || !Numbers.isDigits(digits);
    if (isShort || country == null) {
      findings.unjudged(
          held.hop().seen(),
          "the "
              + held.name()
              + " number is not judged, as it "
              + (isShort
                  ? "is an extension or a short code"
                  : "is not marked as national or international; --country CC reads it as dialled"
                      + " in that country"));
      return false;
    }
    String access =
        digits.startsWith(country.internationalPrefix()) ? country.internationalPrefix() : "";
    boolean withItsCode =
        digits.startsWith(country.countryCode())
            && country.isUsualLength(digits.length() - country.countryCode().length())
            && !country.hasNationalPrefix(digits);
    boolean international = !access.isEmpty() || withItsCode;
    SignalledNumber read =
        new SignalledNumber(
            international ? digits.substring(access.length()) : country.significant(digits),
            international ? IsupNumber.INTERNATIONAL : IsupNumber.NATIONAL,
            IsupNumber.E164,
            held.address().incomplete());
    return number(
        new Held(held.leg(), held.hop(), held.name(), read, boundary != Boundary.UNSTATED));
  }

  /** The first octet gives the type, and does not count. */
  static boolean isTooLong(Octets subaddress) {
    return subaddress.length() - 1 > SUBADDRESS_OCTETS;
  }

  private void subaddresses(Leg leg, InformationElements elements) {
    elements
        .subaddresses()
        .forEach(
            (whose, octets) -> {
              if (isTooLong(octets)) {
                findings.add(
                    leg,
                    new Violation(
                        "E164-11.2-length",
                        "the " + whose + " sub-address is over " + SUBADDRESS_OCTETS + " octets"),
                    whose + " sub-address of " + (octets.length() - 1) + " octets",
                    true);
              }
            });
  }

  /** Clause 7 binds on a leg that crosses a border, and is worth a warning on one that may. */
  private void identity(InitialAddress iam, Held held) {
    SignalledNumber address = held.address();
    boolean abroad = boundary.isCrossedAbroad(held.leg());
    if (abroad || mayBeInternational(held.leg(), iam)) {
      if (!address.isInternational() || address.incomplete()) {
        report(
            held,
            new Violation(
                "E164-7-full",
                "of an international call is not "
                    + (address.isInternational() ? "complete" : "an international number")),
            abroad);
      } else if (address.digits().startsWith("00")) {
        report(held, new Violation("E164-7-bare", "has the international prefix left in"), abroad);
        address =
            new SignalledNumber(
                address.digits().substring(2), address.nature(), address.plan(), false);
      }
    }
    number(new Held(held.leg(), held.hop(), held.name(), address));
  }

  private boolean mayBeInternational(Leg leg, InitialAddress iam) {
    SignalledNumber called = requireNonNull(leg.called());
    return iam.internationalCall()
        || (called.isInternational()
            && (country == null
                ? leg.start().link() == Hop.Link.SIP
                : !called.digits().startsWith(country.countryCode())));
  }

  /** Returns whether it could be judged. */
  boolean number(Held held) {
    SignalledNumber address = held.address();
    String digits = address.digits();
    boolean international = address.isInternational();
    if (address.nature() == UNKNOWN
        && held.hop().link() != Hop.Link.MTP
        && (address.plan() == IsupNumber.E164 || address.plan() == UNKNOWN)
        && !digits.isEmpty()) {
      return asDialled(held);
    }
    if (digits.isEmpty()
        || address.plan() != IsupNumber.E164
        || (!international && address.nature() != IsupNumber.NATIONAL)) {
      findings.unjudged(
          held.hop().seen(),
          "the "
              + held.name()
              + " number is not judged, as it is not marked as a national or international E.164"
              + " number");
      return false;
    }
    boolean anyCountry = !international && country == null;
    if (anyCountry) {
      findings.unjudged(
          held.hop().seen(),
          "the " + held.name() + " number is national, and is judged in full only with --country");
    }
    // No country code is shorter than 1, so what is too long with it is too long with any.
    Violation fault =
        Numbers.fault(
            codes,
            anyCountry
                ? "1" + (digits.startsWith("0") ? digits.substring(1) : digits)
                : withoutPrefix(held));
    if (fault != null) {
      report(
          held,
          anyCountry && fault.requirement().equals("E164-3.3-max")
              ? new Violation(fault.requirement(), "is over 15 digits with any country code")
              : fault,
          isProved(fault, held));
    }
    return true;
  }

  /** The international number, less a national prefix, which is reported. */
  private String withoutPrefix(Held held) {
    String digits = held.address().digits();
    boolean international = held.address().isInternational();
    int code = international && Numbers.isDigits(digits) ? codes.lengthIn(digits) : 0;
    DiallingHabits habits =
        international ? (code == 0 ? null : DiallingHabits.of(digits.substring(0, code))) : country;
    if (habits == null || !Numbers.isDigits(digits)) {
      return digits;
    }
    if (habits.hasNationalPrefix(digits.substring(code))) {
      report(
          held,
          new Violation("E164-3.1-prefixes", "has the national prefix left in"),
          international);
    }
    return habits.countryCode() + habits.significant(digits.substring(code));
  }

  private boolean isProved(Violation fault, Held held) {
    SignalledNumber address = held.address();
    return switch (fault.requirement()) {
      // Codes 11 and 12 reach an operator, and networks put routing signs before a number.
      case "E164-3.1-digits" ->
          address.isInternational()
              && !address
                  .digits()
                  .matches(held.isInAHeader() ? "[0-9A-F*#]*" : "[0-9]*[BC*#][0-9]*");
      case "E164-3.2-structure" -> !address.incomplete() && address.isInternational();
      case "E164-4-codes" -> !address.incomplete() || address.digits().length() >= 3;
      // A called number at home may have a porting or carrier prefix, which does not count (3.3).
      case "E164-3.3-max" ->
          !held.isCalled()
              || boundary == Boundary.INTERNATIONAL
              || (address.isInternational()
                  && (country == null
                      || !address.digits().startsWith(country.countryCode())
                      || boundary.isCrossedAbroad(held.leg())));
      default -> true;
    };
  }

  private void report(Held held, Violation fault, boolean proved) {
    Leg.Invite invite = held.leg().invite();
    SipNumber inHeader = invite == null ? null : invite.numbers().get(held.name());
    boolean hadAPlus = inHeader != null && inHeader.global();
    findings.add(
        held.leg(),
        held.hop(),
        new Violation(fault.requirement(), "the " + held.name() + " number " + fault.message()),
        held.name() + " " + (hadAPlus ? "+" : "") + findings.shown(held.address()),
        proved && held.sure());
  }
}
