package org.isdntck.signalling.isup;

import java.util.Map;
import java.util.Optional;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.IamBuilder;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** The one reading of an initial address message, for live calls and captures alike. */
public record InitialAddress(IsupMessage message) {

  private int octet(Parameter parameter, int index) {
    Octets value = message.get(parameter).orElse(null);
    return value != null && value.length() > index ? value.at(index) : 0;
  }

  public int satellites() {
    return octet(Parameter.NATURE_OF_CONNECTION, 0) & 3;
  }

  public boolean echoControl() {
    return (octet(Parameter.NATURE_OF_CONNECTION, 0) & IamCodes.ECHO_CONTROL) != 0;
  }

  /** Bit A of Q.763 says how to treat the call, and not where it is. */
  public boolean internationalCall() {
    return (octet(Parameter.FORWARD_CALL, 0) & 1) != 0;
  }

  /** Whether it met interworking, or did not have ISUP all the way. */
  public boolean leftIsup() {
    return (octet(Parameter.FORWARD_CALL, 0) & 0x28) != 0x20;
  }

  /** Null for the spare value. */
  public @Nullable Preference preference() {
    return IamCodes.named(IamCodes.PREFERENCES, octet(Parameter.FORWARD_CALL, 0) >> 6);
  }

  public boolean isdnAccess() {
    return (octet(Parameter.FORWARD_CALL, 1) & 1) != 0;
  }

  public int category() {
    return octet(Parameter.CATEGORY, 0);
  }

  /** Null if it, or its fallback, came after E.172. */
  public @Nullable Tmr tmr() {
    return fallback() ? null : IamCodes.named(IamCodes.TMRS, octet(Parameter.TMR, 0));
  }

  /** Whether it has a second TMR or USI. */
  public boolean fallback() {
    return message.get(Parameter.USI_PRIME).isPresent()
        || message.get(Parameter.TMR_PRIME).isPresent();
  }

  /** The closed user group call indicator, 0 if there is none. */
  public int cug() {
    return octet(Parameter.OPTIONAL_FORWARD_CALL, 0) & 3;
  }

  public @Nullable Octets usi() {
    return message.get(Parameter.USI).orElse(null);
  }

  public SignalledNumber called() {
    return SignalledNumber.called(message.get(Parameter.CALLED).orElseThrow());
  }

  /** What it carries for the far access. A damaged parameter is a {@link BadInput}. */
  public InformationElements accessTransport() {
    return message
        .get(Parameter.ACCESS_TRANSPORT)
        .map(InformationElements::decode)
        .orElse(new InformationElements(Map.of()));
  }

  /**
   * Its routing parameters, less any value that E.172 does not know. A damaged number is a {@link
   * BadInput}.
   */
  public Iam routing() {
    IsupNumber called = IsupNumber.decode(message.get(Parameter.CALLED).orElseThrow());
    Optional<String> calling =
        message
            .get(Parameter.CALLING)
            .map(IsupNumber::decode)
            .map(IsupNumber::digits)
            .filter(digits -> !digits.isEmpty());
    return new IamBuilder()
        .called(called.digits())
        .national(called.nature() == IsupNumber.NATIONAL)
        .calling(calling.orElse(null))
        .category(IamCodes.named(IamCodes.CATEGORIES, category()))
        .tmr(IamCodes.named(IamCodes.TMRS, octet(Parameter.TMR, 0)))
        .usi(bearer())
        .preference(preference())
        .satellites(satellites())
        .echoControl(echoControl())
        .build();
  }

  private @Nullable Bearer bearer() {
    Service service = IamCodes.service(usi());
    if (service == null) {
      return null;
    }
    return switch (service) {
      case SPEECH -> Bearer.SPEECH;
      case AUDIO -> Bearer.AUDIO;
      case UNRESTRICTED_64K -> Bearer.UNRESTRICTED_64K;
      case PACKET_B -> Bearer.PACKET;
      default -> null;
    };
  }

  /**
   * The high layer characteristics, from the access transport or the user teleservice information;
   * -1 if there are none.
   */
  public int highLayer() {
    int transported = accessTransport().highLayer();
    return transported >= 0
        ? transported
        : InformationElements.highLayer(message.get(Parameter.USER_TELESERVICE).orElse(null));
  }
}
