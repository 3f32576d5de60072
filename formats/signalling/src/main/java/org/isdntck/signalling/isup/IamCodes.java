package org.isdntck.signalling.isup;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Tmr;
import org.jspecify.annotations.Nullable;

/** The routing parameters of E.172 in the octets of an IAM. */
public final class IamCodes {
  static final Map<Category, Integer> CATEGORIES =
      Map.of(Category.ORDINARY, 0x0a, Category.PRIORITY, 0x0b, Category.PAYPHONE, 0x0f);
  static final Map<Tmr, Integer> TMRS =
      Map.of(Tmr.SPEECH, 0, Tmr.UNRESTRICTED_64K, 2, Tmr.AUDIO, 3);
  static final Map<Preference, Integer> PREFERENCES =
      Map.of(Preference.PREFERRED, 0, Preference.NOT_REQUIRED, 1, Preference.REQUIRED, 2);

  /** Q.931 bearer capabilities; the first two with A-law coding. */
  private static final Map<Bearer, String> BEARERS =
      Map.ofEntries(
          entry(Bearer.SPEECH, "8090a3"),
          entry(Bearer.AUDIO, "9090a3"),
          entry(Bearer.UNRESTRICTED_64K, "8890"),
          entry(Bearer.PACKET, "88c0c2e6"));

  static final int ECHO_CONTROL = 0x10;
  private static final int ISUP_ALL_THE_WAY = 0x20;
  private static final int PACKET_MODE = 0x40;
  private static final int CIRCUIT_MODE_AT_64K = 0x10;

  private IamCodes() {}

  /**
   * Needs the called number, in international form, and the TMR. Other parameters may be left out.
   */
  public static IsupMessage encode(Iam iam, boolean internationalCall) {
    int preference =
        requireNonNull(
            PREFERENCES.get(requireNonNullElse(iam.preference(), Preference.NOT_REQUIRED)));
    // An ISDN caller's call has a USI, and is at least "preferred".
    boolean isdnAccess =
        iam.usi() != null
            && (iam.preference() == Preference.PREFERRED
                || iam.preference() == Preference.REQUIRED);
    List<IsupMessage.Field> fields =
        new ArrayList<>(
            List.of(
                IsupMessage.Field.of(
                    Parameter.NATURE_OF_CONNECTION,
                    Octets.of(
                        requireNonNullElse(iam.satellites(), 0)
                            | (Objects.equals(iam.echoControl(), true) ? ECHO_CONTROL : 0))),
                IsupMessage.Field.of(
                    Parameter.FORWARD_CALL,
                    Octets.of(
                        (preference << 6) | ISUP_ALL_THE_WAY | (internationalCall ? 1 : 0),
                        isdnAccess ? 1 : 0)),
                IsupMessage.Field.of(
                    Parameter.CATEGORY,
                    Octets.of(
                        requireNonNull(
                            CATEGORIES.get(
                                requireNonNullElse(iam.category(), Category.ORDINARY))))),
                IsupMessage.Field.of(
                    Parameter.TMR, Octets.of(requireNonNull(TMRS.get(requireNonNull(iam.tmr()))))),
                IsupMessage.Field.of(
                    Parameter.CALLED,
                    IsupNumber.international(requireNonNull(iam.called())).encode(0))));
    if (iam.calling() != null) {
      fields.add(
          IsupMessage.Field.of(
              Parameter.CALLING,
              IsupNumber.international(iam.calling()).encode(IsupNumber.NETWORK_PROVIDED)));
    }
    if (iam.usi() != null) {
      fields.add(
          IsupMessage.Field.of(Parameter.USI, new Octets(requireNonNull(BEARERS.get(iam.usi())))));
    }
    return new IsupMessage(MessageType.IAM, fields);
  }

  static <T> @Nullable T named(Map<T, Integer> codes, int code) {
    for (Map.Entry<T, Integer> entry : codes.entrySet()) {
      if (entry.getValue() == code) {
        return entry.getKey();
      }
    }
    return null;
  }

  /** The service that a bearer capability of Q.931 names; null if E.172 has no row for it. */
  public static @Nullable Service service(@Nullable Octets bearer) {
    if (bearer == null || bearer.length() < 2) {
      return null;
    }
    // The top bit of an octet only says whether it is the last of its group.
    int modeAndRate = bearer.at(1) & 0x7f;
    Service circuit =
        switch (bearer.at(0) & 0x7f) {
          case 0x00 -> Service.SPEECH;
          case 0x08 -> Service.UNRESTRICTED_64K;
          case 0x10 -> Service.AUDIO;
          case 0x11 -> Service.TELEPHONY_7KHZ;
          default -> null;
        };
    if (modeAndRate == PACKET_MODE && circuit == Service.UNRESTRICTED_64K) {
      return Service.PACKET_B;
    }
    return modeAndRate == CIRCUIT_MODE_AT_64K ? circuit : null;
  }
}
