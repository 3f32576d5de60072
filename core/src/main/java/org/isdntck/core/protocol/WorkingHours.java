package org.isdntck.core.protocol;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import org.isdntck.api.e172.Period;

/** The working hours of the protocol's {@link Period}. */
public final class WorkingHours {
  public static final int FROM_HOUR = 8;
  public static final int UNTIL_HOUR = 18;
  public static final DayOfWeek LAST_DAY = DayOfWeek.FRIDAY;

  private WorkingHours() {}

  /** The period that a local date and time lies in. */
  public static Period at(String time) {
    LocalDateTime now = LocalDateTime.parse(time);
    boolean working =
        now.getDayOfWeek().compareTo(LAST_DAY) <= 0
            && now.getHour() >= FROM_HOUR
            && now.getHour() < UNTIL_HOUR;
    return working ? Period.WORKING_HOURS : Period.OTHER_HOURS;
  }
}
