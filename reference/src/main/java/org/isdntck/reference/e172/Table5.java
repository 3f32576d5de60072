package org.isdntck.reference.e172;

import static java.util.Map.entry;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.e172.Connection.Link;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;

/** Which transmission and switching each service may use. */
public final class Table5 {
  private static final int TELEPHONE_SATELLITE_HOPS = 1;

  /** The table's columns, in its order. */
  enum Column {
    ANALOGUE,
    PCM24,
    PCM32,
    LAW,
    ADPCM,
    CME,
    ANALOGUE_SATELLITE,
    DIGITAL_SATELLITE,
    LINKS,
    ECHO,
    ANALOGUE_SWITCH,
    DIGITAL_SWITCH
  }

  static final Map<Device, Column> DEVICES =
      Map.ofEntries(
          entry(Device.LAW_CONVERSION, Column.LAW),
          entry(Device.ADPCM, Column.ADPCM),
          entry(Device.CME, Column.CME),
          entry(Device.ECHO_CONTROL, Column.ECHO));

  private static final Map<Column, String> IN_WORDS =
      Map.of(Column.ECHO, "echo control", Column.LAW, "law conversion");

  /** A row's name in requirement ids, and its cells: Y yes, N no, ? only a note. */
  private record Row(String name, String cells) {}

  private Table5() {}

  private static Row row(Traffic traffic) {
    return switch (traffic) {
      case PSTN_TELEPHONY -> new Row("telephony", "YYYYYYYYYYYY");
      case VOICE_BAND_DATA -> new Row("data", "YYYYY??YY?YY");
      case UNRESTRICTED_64K -> new Row("64k", "NYYNNNNYYNNY");
      case SPEECH -> new Row("speech", "YYYYYY?YYYYY");
      case AUDIO -> new Row("audio", "YYYY???YYNYY");
      case PACKET -> new Row("packet", "NYYNNNNYYNNY");
    };
  }

  @SuppressWarnings("EnumOrdinal") // The columns are declared in the order of the table.
  static char cell(Traffic traffic, Column column) {
    return row(traffic).cells().charAt(column.ordinal());
  }

  static String requirement(Traffic traffic, Column column) {
    return "E172-T5-" + row(traffic).name() + "-" + Terms.of(column);
  }

  /** Note 4: a telephone call takes one satellite hop at most. */
  public static Optional<Violation> satelliteHops(Traffic traffic, long hops) {
    return isTelephone(traffic) && hops > TELEPHONE_SATELLITE_HOPS
        ? Optional.of(
            new Violation("E172-T5-note4", "a telephone call takes a second satellite hop"))
        : Optional.empty();
  }

  private static boolean isTelephone(Traffic traffic) {
    return traffic == Traffic.PSTN_TELEPHONY || traffic == Traffic.SPEECH;
  }

  static boolean needsEveryBit(Traffic traffic) {
    return cell(traffic, Column.ANALOGUE) == 'N';
  }

  /**
   * Every cell or note that keeps the traffic off this link, with its removable devices taken out.
   */
  public static List<Violation> objections(Traffic traffic, Link link) {
    List<Violation> objections = new ArrayList<>();
    for (Column column : columns(link)) {
      objection(traffic, column).ifPresent(objections::add);
    }
    if (link.transmission() == Transmission.PCM24_RESTRICTED && needsEveryBit(traffic)) {
      objections.add(
          new Violation(
              "E172-T5-note1", "the 24-channel line code is not bit-sequence independent"));
    }
    if (link.fixed().contains(Device.SPEECH_PROCESSING)
        && forbids(traffic, Device.SPEECH_PROCESSING)) {
      objections.add(new Violation("E172-T5-note5", "speech processing stays in"));
    }
    return objections;
  }

  /** The cell that keeps the traffic out of an analogue switch, if one does. */
  public static Optional<Violation> analogueSwitch(Traffic traffic) {
    return objection(traffic, Column.ANALOGUE_SWITCH);
  }

  private static Optional<Violation> objection(Traffic traffic, Column column) {
    return cell(traffic, column) == 'N'
        ? Optional.of(
            new Violation(
                requirement(traffic, column),
                Terms.of(traffic)
                    + " may not use "
                    + IN_WORDS.getOrDefault(column, Terms.of(column))))
        : Optional.empty();
  }

  /** The link's removable devices that the traffic cannot pass. */
  static Set<Device> toTakeOut(Traffic traffic, Link link) {
    return link.removable().stream()
        .filter(device -> forbids(traffic, device))
        .collect(toCollection(TreeSet::new));
  }

  private static boolean forbids(Traffic traffic, Device device) {
    Column column = DEVICES.get(device);
    return column == null ? !isTelephone(traffic) : cell(traffic, column) == 'N';
  }

  /** The columns that a link in service falls under. */
  static Set<Column> columns(Link link) {
    Set<Column> columns =
        EnumSet.of(
            switch (link.transmission()) {
              case ANALOGUE -> Column.ANALOGUE;
              case PCM24, PCM24_RESTRICTED -> Column.PCM24;
              case PCM32 -> Column.PCM32;
            });
    if (link.satellite()) {
      columns.add(
          link.transmission() == Transmission.ANALOGUE
              ? Column.ANALOGUE_SATELLITE
              : Column.DIGITAL_SATELLITE);
    }
    for (Device device : link.fixed()) {
      Column column = DEVICES.get(device);
      if (column != null) {
        columns.add(column);
      }
    }
    return columns;
  }
}
