package org.isdntck.checks.e172;

import static java.util.Map.entry;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Defaulted;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Transmission;
import org.isdntck.checks.Findings;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.FieldDocs;
import org.isdntck.core.shape.Cells;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.SheetTable;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter;
import org.isdntck.inputs.TemplateWriter.Form;
import org.isdntck.inputs.TemplateWriter.Heading;
import org.jspecify.annotations.Nullable;

/** The two tables that describe a network: how they are read, and their template. */
public final class NetworkSheets {
  private static final int MAX_EXCHANGES = 2000;
  private static final int MAX_ROUTES = 50_000;
  private static final List<Map.Entry<String, String>> ASSUMED =
      List.of(
          Map.entry("signalling", "ISUP"),
          Map.entry("transmission", "32-channel digital"),
          Map.entry("satellite", "terrestrial"));

  /** A local exchange both makes and takes calls. */
  enum Kind {
    LOCAL,
    ORIGIN,
    DESTINATION,
    TRANSIT,
    ISC
  }

  record ExchangeRow(
      String exchange,
      @Nullable Kind kind,
      @Nullable String country,
      @Defaulted boolean analogueSwitch) {}

  record RouteRow(
      @Nullable String route,
      String from,
      String to,
      @Defaulted boolean bothWays,
      @Nullable Signalling signalling,
      @Nullable Transmission transmission,
      @Defaulted boolean satellite,
      @Defaulted Set<Device> removable,
      @Defaulted Set<Device> fixed,
      @Defaulted boolean conveysBearer,
      @Defaulted boolean supportsService,
      @Defaulted Set<Carried> carries) {}

  /** A row, and where it stands. */
  record Listed<T>(T value, TableLine line) {}

  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("exchange", "Its name."),
          entry(
              "kind",
              "Calls start at a local or origin exchange and end at a local or destination one. If"
                  + " there is none, they start and end everywhere."),
          entry(
              "country",
              "Its country, by any name or code. A route between two countries is international."),
          entry("analogue switch", "Whether it switches in analogue form."),
          entry("route", "Its name. Blank means its row number."),
          entry("from", "The exchange that calls leave on it."),
          entry("both ways", "Whether calls also take it in the other direction."),
          entry(
              "carries",
              "The services that you route over it. One that E.172 keeps off it is a must-level"
                  + " finding."));

  private final List<Listed<ExchangeRow>> exchanges = new ArrayList<>();
  private final List<Listed<RouteRow>> routes = new ArrayList<>();
  private final Problems problems = new Problems();

  private NetworkSheets() {}

  /** Finds each table by its header, in any sheet of any of the files. */
  static Network read(List<Source> sources, Findings findings) throws IOException {
    NetworkSheets read = new NetworkSheets();
    Problems misses = new Problems();
    for (Source source : sources) {
      for (LoadedSheet sheet : source.load(findings)) {
        Optional<SheetTable> routes =
            sheet.table(
                Cells.columns(RouteRow.class).keySet(),
                columns -> columns.containsAll(Set.of("from", "to")));
        Optional<SheetTable> exchanges =
            sheet.table(
                Cells.columns(ExchangeRow.class).keySet(),
                columns -> columns.contains("exchange") && columns.size() > 1);
        if (routes.isPresent()) {
          read.rows(routes.get(), RouteRow.class, read.routes, MAX_ROUTES, findings);
          noteWhatIsAssumed(routes.get(), findings);
        } else if (exchanges.isPresent()) {
          read.rows(exchanges.get(), ExchangeRow.class, read.exchanges, MAX_EXCHANGES, findings);
        } else if (!sheet.place().sheet().equals(TemplateWriter.INSTRUCTIONS)) {
          misses.add(
              sheet.place(),
              "no header has from and to, or exchange and kind. The headings are: "
                  + sheet.headings());
          findings.note(sheet.place() + " lists neither exchanges nor routes, and was left out");
        }
      }
    }
    if (read.routes.isEmpty() && read.problems.count() == 0) {
      misses.add(
          sources.get(0).file(), "lists no route; 'isdn-tck template network' shows the layout");
      misses.throwIfAny();
    }
    if (read.exchanges.isEmpty() && read.problems.count() == 0) {
      findings.note(
          "no table of exchanges was given, so all are taken as digital and in one country, and"
              + " Table 1 is not applied");
    }
    Network network = new Network(read.exchanges, read.routes, read.problems);
    if (network.nodes().size() > MAX_EXCHANGES) {
      read.problems.add(
          sources.get(0).file(), "has more than the limit of " + MAX_EXCHANGES + " exchanges");
    }
    read.problems.throwIfAny();
    return network;
  }

  private static void noteWhatIsAssumed(SheetTable routes, Findings findings) {
    for (Map.Entry<String, String> column : ASSUMED) {
      if (!routes.columns().contains(column.getKey())) {
        findings.note(
            routes.place()
                + " has no column "
                + column.getKey()
                + ", so every route is taken as "
                + column.getValue());
      }
    }
  }

  private <T> void rows(
      SheetTable table, Class<T> type, List<Listed<T>> rows, int limit, Findings findings) {
    List<TableLine> lines = table.lines(problems, findings::note);
    if (rows.size() + lines.size() > limit) {
      throw new BadInput(table.place() + ": has more than the limit of " + limit + " rows");
    }
    table.requireNoDoubtAbout(
        Cells.columns(type).keySet().stream().filter(column -> !column.equals("route")).toList(),
        findings::note);
    Map<String, String> columns =
        Cells.columns(type).keySet().stream()
            .collect(toMap(name -> name, name -> name, (one, other) -> one, LinkedHashMap::new));
    for (TableLine line : lines) {
      T value = line.bind(type, columns, Map.of(), problems);
      if (value != null) {
        rows.add(new Listed<>(value, line));
      }
    }
  }

  /** Writes the template, whose worked rows are a small international network. */
  public static void template(Path file) throws IOException {
    TemplateWriter.write(
        file,
        List.of(
            "List your exchanges and routes in place of the worked rows, then run: isdn-tck check"
                + " network FILE --out network.html",
            "A route leads one way unless you say both ways. Put commas between the items of a"
                + " list. Saved as CSV, give the command both files."),
        List.of(
            form(
                "Exchanges",
                "One row for each exchange.",
                ExchangeRow.class,
                "Lyon|local|33",
                "Paris|isc|33",
                "London|isc|44",
                "Leeds|local|44",
                "Stanley|local|500|yes"),
            form(
                "Routes",
                "One row for each route.",
                RouteRow.class,
                "1|Lyon|Paris|yes|isup|pcm32|no|||||speech, unrestricted-64k",
                "2|Paris|London|yes|isup|pcm32|no|echo-control||||speech, fax-group-4",
                "3|Paris|London|no|r2|analogue|no|||||speech",
                "4|London|Leeds|yes|isup|pcm32",
                "5|London|Stanley|yes|tup|pcm32|yes||echo-control, adpcm")));
  }

  private static Form form(String name, String purpose, Class<?> type, String... worked) {
    List<Heading> headings =
        Cells.columns(type).entrySet().stream()
            .map(
                column ->
                    Heading.of(
                        column.getKey(),
                        MEANINGS.containsKey(column.getKey())
                            ? MEANINGS.get(column.getKey())
                            : column.getKey().equals("to")
                                ? "The exchange at its far end."
                                : FieldDocs.of(Route.class, column.getKey()),
                        column.getValue()))
            .toList();
    return new Form(
        name,
        purpose,
        headings,
        Stream.of(worked)
            .map(row -> row.split("\\|", -1))
            .map(
                cells ->
                    IntStream.range(0, cells.length)
                        .boxed()
                        .collect(toMap(i -> headings.get(i).name(), i -> cells[i])))
            .toList(),
        0);
  }
}
