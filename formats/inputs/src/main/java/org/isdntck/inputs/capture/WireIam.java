package org.isdntck.inputs.capture;

import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.core.isup.IsupMessage;
import org.isdntck.core.isup.Octets;
import org.isdntck.core.isup.Parameter;
import org.jspecify.annotations.Nullable;

/** An initial address message, in the codes of ISUP. */
public record WireIam(IsupMessage message) {

  private int octet(Parameter parameter, int index) {
    return message
        .get(parameter)
        .filter(value -> value.length() > index)
        .map(value -> value.at(index))
        .orElse(0);
  }

  public int satellites() {
    return octet(Parameter.NATURE_OF_CONNECTION, 0) & 3;
  }

  public boolean echoControl() {
    return (octet(Parameter.NATURE_OF_CONNECTION, 0) & 0x10) != 0;
  }

  /** Bit A of Q.763 says how to treat the call, and not where it is. */
  public boolean internationalCall() {
    return (octet(Parameter.FORWARD_CALL, 0) & 1) != 0;
  }

  /** Whether it met interworking, or did not have ISUP all the way. */
  public boolean leftIsup() {
    return (octet(Parameter.FORWARD_CALL, 0) & 0x28) != 0x20;
  }

  public int preference() {
    return octet(Parameter.FORWARD_CALL, 0) >> 6;
  }

  public boolean isdnAccess() {
    return (octet(Parameter.FORWARD_CALL, 1) & 1) != 0;
  }

  public int category() {
    return octet(Parameter.CATEGORY, 0);
  }

  public int tmr() {
    return octet(Parameter.TMR, 0);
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

  public WireAddress called() {
    return WireAddress.called(message.get(Parameter.CALLED).orElseThrow());
  }

  /** What it carries for the far access. A damaged parameter is a {@link BadInput}. */
  public InformationElements accessTransport() {
    return message
        .get(Parameter.ACCESS_TRANSPORT)
        .map(InformationElements::decode)
        .orElse(new InformationElements(Map.of()));
  }
}
