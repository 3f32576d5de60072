package org.isdntck.live.config;

import java.util.Map;
import java.util.Optional;
import org.isdntck.api.Defaulted;
import org.isdntck.api.e172.Service;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber's line of the switch, over plain SIP.
 *
 * @param id its name
 * @param port our port at its far end
 * @param number its international number, less any digits of direct dialling-in
 * @param area for a line that makes calls: the code of its numbering area; a line without one takes
 *     calls
 * @param service for a line that makes calls: the basic service that the switch is to take them
 *     for, where that is tested
 * @param ddiDigits for a line that takes calls: how many digits of direct dialling-in follow its
 *     number
 */
public record SubscriberLine(
    String id,
    int port,
    String number,
    @Nullable String area,
    @Nullable Service service,
    @Defaulted int ddiDigits) {
  /** What a test needs of a line. */
  public record Kind(@Nullable String area, @Nullable Service service, int ddiDigits) {
    public static Kind calling(String area, @Nullable Service service) {
      return new Kind(area, service, 0);
    }

    public static Kind called(int ddiDigits) {
      return new Kind(null, null, ddiDigits);
    }

    /** A number for the nth line, if fiction has one for its kind. */
    Optional<String> number(int nth) {
      if (area != null) {
        return Fiction.BLOCKS.stream()
            .filter(block -> block.startsWith(Fiction.HOME + area))
            .findFirst()
            .map(block -> block + (900 + nth));
      }
      return Optional.ofNullable(
          Map.of(0, "441154960200", 2, "4411449601", 3, "441134960").get(ddiDigits));
    }
  }

  public Kind kind() {
    return new Kind(area, service, ddiDigits);
  }
}
