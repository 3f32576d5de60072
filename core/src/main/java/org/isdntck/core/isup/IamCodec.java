package org.isdntck.core.isup;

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
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** The routing parameters of E.172 in the octets of an IAM. */
public final class IamCodec {
  private static final Map<Category, Integer> CATEGORIES =
      Map.of(Category.ORDINARY, 0x0a, Category.PRIORITY, 0x0b, Category.PAYPHONE, 0x0f);
  private static final Map<Tmr, Integer> TMRS =
      Map.of(Tmr.SPEECH, 0, Tmr.UNRESTRICTED_64K, 2, Tmr.AUDIO, 3);
  private static final Map<Preference, Integer> PREFERENCES =
      Map.of(Preference.PREFERRED, 0, Preference.NOT_REQUIRED, 1, Preference.REQUIRED, 2);

  /** Q.931 bearer capabilities; the first two with A-law coding. */
  private static final Map<Bearer, String> BEARERS =
      Map.of(
          Bearer.SPEECH,
          "8090a3",
          Bearer.AUDIO,
          "9090a3",
          Bearer.UNRESTRICTED_64K,
          "8890",
          Bearer.PACKET,
          "88c0c2e6");

  private static final int ECHO_CONTROL = 0x10;
  private static final int ISUP_ALL_THE_WAY = 0x20;
  private static final int PACKET_MODE = 2;

  private IamCodec() {}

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

  /** A value that E.172 does not know is left out. A damaged parameter is a {@link BadInput}. */
  public static Iam decode(IsupMessage iam) {
    IsupNumber called = IsupNumber.decode(iam.get(Parameter.CALLED).orElseThrow());
    int connection = first(iam, Parameter.NATURE_OF_CONNECTION);
    String calling =
        iam.get(Parameter.CALLING)
            .map(IsupNumber::decode)
            .map(IsupNumber::digits)
            .filter(digits -> !digits.isEmpty())
            .orElse(null);
    return new Iam(
        called.digits(),
        null,
        called.nature() == IsupNumber.NATIONAL,
        calling,
        named(CATEGORIES, first(iam, Parameter.CATEGORY)),
        named(TMRS, first(iam, Parameter.TMR)),
        iam.get(Parameter.USI).map(IamCodec::bearer).orElse(null),
        named(PREFERENCES, first(iam, Parameter.FORWARD_CALL) >> 6),
        connection & 3,
        (connection & ECHO_CONTROL) != 0,
        null);
  }

  /** What a Q.931 bearer capability asks for; null if it is none of E.172's. */
  public static @Nullable Bearer bearer(Octets capability) {
    if (((capability.at(1) >> 5) & 3) == PACKET_MODE) {
      return Bearer.PACKET;
    }
    return switch (capability.at(0) & 0x7f) {
      case 0x00 -> Bearer.SPEECH;
      case 0x08 -> Bearer.UNRESTRICTED_64K;
      case 0x10 -> Bearer.AUDIO;
      default -> null;
    };
  }

  private static int first(IsupMessage iam, Parameter parameter) {
    return iam.get(parameter).orElseThrow().at(0);
  }

  private static <T> @Nullable T named(Map<T, Integer> codes, int code) {
    return codes.entrySet().stream()
        .filter(entry -> entry.getValue() == code)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }
}
