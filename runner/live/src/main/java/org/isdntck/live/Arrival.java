package org.isdntck.live;

import static org.isdntck.core.Texts.orEmpty;

import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.api.e172.Iam;
import org.isdntck.core.BadInput;
import org.isdntck.live.config.Fiction;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.MessageType;
import org.isdntck.signalling.sip.SipMessage;
import org.isdntck.signalling.sip.SipNumber;
import org.jspecify.annotations.Nullable;

/** An INVITE that the switch sent to one of our ports. */
record Arrival(int port, SipMessage invite) {

  /** Empty if it has no IAM that can be read. */
  Optional<InitialAddress> initialAddress() {
    return invite
        .decodedIsup()
        .filter(message -> message.type() == MessageType.IAM)
        .map(InitialAddress::new);
  }

  Optional<Iam> iam() {
    try {
      return initialAddress().map(InitialAddress::routing);
    } catch (BadInput damaged) {
      return Optional.empty();
    }
  }

  /** The called number in international form: the IAM's if there is one, else the Request-URI's. */
  String called() {
    return iam()
        .map(sent -> (sent.national() ? Fiction.HOME : "") + orEmpty(sent.called()))
        .orElseGet(this::requested);
  }

  String requested() {
    return SipNumber.in(invite.uri()).findFirst().map(Fiction::inInternationalForm).orElse("");
  }

  /** The address that the switch vouches for, or failing that the caller's own. */
  String caller() {
    return Stream.concat(
            invite.all("p-asserted-identity").stream(), Stream.of(invite.header("from")))
        .filter(address -> SipNumber.in(address).findAny().isPresent())
        .findFirst()
        .orElse("");
  }

  /** RFC 3966, 5.1.5. */
  static @Nullable String subaddress(String address) {
    return SipNumber.in(address).findFirst().map(SipNumber::subaddress).orElse(null);
  }
}
