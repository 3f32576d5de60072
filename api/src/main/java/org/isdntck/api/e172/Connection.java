package org.isdntck.api.e172;

import java.util.List;
import java.util.Set;
import org.isdntck.api.Defaulted;

/**
 * A planned connection from end to end.
 *
 * @param traffic what it is to carry
 * @param isdnOnly whether the call uses a supplementary service that only the ISDN provides
 * @param elements its elements, from the caller on
 */
public record Connection(Traffic traffic, @Defaulted boolean isdnOnly, List<Segment> elements) {
  /** The rows of Table 5: PSTN telephony, voice-band data and the four bearer services. */
  public enum Traffic {
    PSTN_TELEPHONY,
    VOICE_BAND_DATA,
    UNRESTRICTED_64K,
    SPEECH,
    AUDIO,
    PACKET
  }

  /**
   * A connection element.
   *
   * @param part where it lies
   * @param mode how it is switched
   * @param network the network that provides it
   * @param nodes its nodes
   * @param links its links
   */
  public record Segment(
      Part part, Mode mode, NetworkType network, List<Node> nodes, List<Link> links) {}

  /** The originating national, international and destination national parts. */
  public enum Part {
    ORIGIN,
    INTERNATIONAL,
    DESTINATION
  }

  /** Circuit mode, packet mode, or packet mode on the D channel. */
  public enum Mode {
    CIRCUIT,
    PACKET,
    D_CHANNEL
  }

  /**
   * A switching node.
   *
   * @param centre its kind
   * @param analogue whether it switches in analogue form
   */
  public record Node(Centre centre, @Defaulted boolean analogue) {}

  /** The kinds of node of 6.1.3. */
  public enum Centre {
    ORDINARY,
    SPECIAL,
    MANUAL
  }

  /**
   * A link.
   *
   * @param transmission its transmission system
   * @param satellite whether it is a satellite link
   * @param removable devices that can be taken out, or suitably modified, for a call
   * @param fixed devices that stay in service as they are
   */
  public record Link(
      Transmission transmission,
      @Defaulted boolean satellite,
      @Defaulted Set<Device> removable,
      @Defaulted Set<Device> fixed) {}
}
