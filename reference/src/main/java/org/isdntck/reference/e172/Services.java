package org.isdntck.reference.e172;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;

/** What each service asks of the network: the tables of clause 8, and Annex A. */
public final class Services {
  private static final Set<Service> PSTN =
      EnumSet.range(Service.PSTN_TELEPHONY, Service.PSTN_DIGITAL);
  private static final Set<Service> TELEMATIC =
      EnumSet.of(Service.TELETEX, Service.FAX_GROUP_4, Service.VIDEOTEX);
  private static final Set<Supplementary> NEED_ISUP =
      EnumSet.of(Supplementary.CUG, Supplementary.REVERSE_CHARGING, Supplementary.CCBS);

  private Services() {}

  public static boolean isPstn(Service service) {
    return PSTN.contains(service);
  }

  public static boolean isTelematic(Service service) {
    return TELEMATIC.contains(service);
  }

  /** The bearer capability that a service stands on. */
  public static Bearer bearer(Service service) {
    return switch (service) {
      case SPEECH, TELEPHONY -> Bearer.SPEECH;
      case AUDIO, PSTN_TELEPHONY, PSTN_FAX_GROUP_3, PSTN_DATA -> Bearer.AUDIO;
      case PACKET_A,
          UNRESTRICTED_64K,
          FAX_GROUP_4,
          TELETEX,
          TELEPHONY_7KHZ,
          VIDEOTEX,
          VIDEO_CALL_1,
          VIDEO_CALL_2,
          PSTN_DIGITAL ->
          Bearer.UNRESTRICTED_64K;
      case PACKET_B, PACKET_D -> Bearer.PACKET;
    };
  }

  /** The least TMR that carries a bearer (7.7). */
  public static Tmr tmr(Bearer bearer) {
    return switch (bearer) {
      case SPEECH -> Tmr.SPEECH;
      case AUDIO -> Tmr.AUDIO;
      case UNRESTRICTED_64K, PACKET -> Tmr.UNRESTRICTED_64K;
    };
  }

  /** The lowest preference that Annex A allows; the strongest reason wins. */
  public static Preference preference(
      Service service, Collection<Supplementary> supplementary, boolean dedicatedInterworking) {
    if (isPstn(service)) {
      return Preference.NOT_REQUIRED;
    }
    return (isTelematic(service) && !dedicatedInterworking)
            || !Collections.disjoint(NEED_ISUP, supplementary)
        ? Preference.REQUIRED
        : Preference.PREFERRED;
  }
}
