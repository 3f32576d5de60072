package org.isdntck.live.config;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.FieldDocs;
import org.isdntck.core.shape.Cells;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.SheetTable;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter;
import org.isdntck.inputs.TemplateWriter.Heading;
import org.isdntck.inputs.Vocabulary;

/** The test configuration as a workbook, with a sheet each for its settings, trunks and numbers. */
final class ConfigWorkbook {
  private static final String ITEM = "item";
  private static final String VALUE = "value";
  private static final String MEANING = "meaning";

  private static final Map<String, String> IDENTITY = new LinkedHashMap<>();

  static {
    IDENTITY.put("product", "The switch's name.");
    IDENTITY.put("version", "Its version.");
    IDENTITY.put("supplier", "Who answers for it.");
    IDENTITY.put(
        "claims",
        "What it is tested for. The trunks and numbers follow from these, so write a new template"
            + " to change them.");
    IDENTITY.put("profiles", "The profiles that it is to meet.");
    IDENTITY.put("format", "The version of this file's format. Leave it as it is.");
  }

  private static final List<String> INSTRUCTIONS =
      List.of(
          "The suite plays the switch's neighbours. It sends calls in on the incoming trunks, and"
              + " sees on which outgoing trunk each one comes back. Fill in the sheet Settings,"
              + " provision the switch as below, and run: isdn-tck run --switch FILE",
          "Incoming trunks: accept calls from our address without authentication. Calls from the"
              + " national port and the international port are SIP-I (RFC 3204, ITU-T ISUP). Calls"
              + " from the PSTN port are plain SIP. Leave out any whose port is blank. Over TCP"
              + " that port is the one in the Via header.",
          "Outgoing trunks: make one for each row of Trunks, to our address and that row's port."
              + " Give it the properties in its row, as the switch would record them for a real"
              + " trunk of that kind. Add no echo control that the row does not list. No media is"
              + " sent.",
          "Numbers: route each whole number of Numbers to its trunks, in that order, and to no"
              + " other. Where prefix is yes, route every number that starts so. Leave every other"
              + " number that starts "
              + Fiction.LONDON
              + " unassigned. Numbers arrive in international form, with a plus sign in the"
              + " Request-URI.",
          "Lines: a line with an area makes calls from its port, in plain SIP. It dials local"
              + " numbers, 0 and a national number, 00 and an international one, or + and an"
              + " international one. The country code is 44. Send the calls for each other line to"
              + " its port. docs/live.md says more, and what to turn off.",
          "Busy trunks: with refusal, the suite answers with the refusal status and cause 34, and"
              + " the switch must go on to the next trunk. If it cannot, choose held and give every"
              + " trunk exactly one circuit. A trunk that is out of order answers with cause 38, or"
              + " not at all. Do not take a trunk out of service after a refusal.");

  private ConfigWorkbook() {}

  static void write(SwitchConfig config, Path file) throws IOException {
    Map<String, String> values = new HashMap<>(Cells.row(config.link()));
    values.putAll(
        Map.ofEntries(
            entry("product", config.product().name()),
            entry("version", config.product().version()),
            entry("supplier", orEmpty(config.product().supplier())),
            entry("claims", String.join(", ", ClaimNames.of(config.claims()))),
            entry("profiles", Cells.text(config.profiles())),
            entry("format", Integer.toString(config.format()))));
    List<Map<String, String>> settings =
        items().stream()
            .map(
                item ->
                    Map.ofEntries(
                        entry(ITEM, item),
                        entry(VALUE, values.getOrDefault(item, "")),
                        entry(
                            MEANING,
                            IDENTITY.containsKey(item)
                                ? requireNonNull(IDENTITY.get(item))
                                : FieldDocs.of(SwitchLink.class, item))))
            .toList();
    TemplateWriter.write(
        file,
        INSTRUCTIONS,
        List.of(
            new TemplateWriter.Form(
                "Settings",
                "The switch, and how it is reached.",
                List.of(
                    Heading.of(ITEM, "What is set. Leave it as it is."),
                    Heading.of(VALUE, "Its value."),
                    Heading.of(MEANING, "What it means.")),
                settings,
                0),
            form(
                "Trunks",
                "The outgoing trunks. Only the ports may be changed.",
                Trunk.class,
                config.trunks()),
            form(
                "Numbers",
                "The numbers that are dialled, each with its route list.",
                SwitchConfig.RouteList.class,
                config.numbers()),
            form(
                "Lines",
                "The subscribers' lines, if any are needed. Only the ports may be changed.",
                SubscriberLine.class,
                config.lines())));
  }

  private static List<String> items() {
    return Stream.concat(
            Cells.columns(SwitchLink.class).keySet().stream(), IDENTITY.keySet().stream())
        .toList();
  }

  private static TemplateWriter.Form form(
      String name, String purpose, Class<?> type, List<? extends Record> rows) {
    List<Heading> headings =
        Cells.columns(type).entrySet().stream()
            .map(
                column ->
                    Heading.of(
                        column.getKey(), FieldDocs.of(type, column.getKey()), column.getValue()))
            .toList();
    return new TemplateWriter.Form(
        name, purpose, headings, rows.stream().map(Cells::row).toList(), 0);
  }

  static SwitchConfig read(Path file) throws IOException {
    List<LoadedSheet> sheets =
        LoadedSheet.of(file).stream()
            .filter(sheet -> !TemplateWriter.INSTRUCTIONS.equals(sheet.place().sheet()))
            .toList();
    Problems problems = new Problems();
    Map<String, TableLine> settings = new HashMap<>();
    SheetTable stated =
        sheets.stream()
            .flatMap(
                sheet -> sheet.table(List.of(ITEM, VALUE), found -> found.size() == 2).stream())
            .findFirst()
            .orElseThrow(() -> lacking(file, "Settings"));
    for (TableLine line : stated.lines(problems, note -> {})) {
      String item = Vocabulary.find(line.text(ITEM), items());
      if (item == null || settings.put(item, line) != null) {
        problems.add(
            line.cell(ITEM),
            "'" + line.text(ITEM) + (item == null ? "' is no setting" : "' is given twice"));
      }
    }
    items().stream()
        .filter(
            item ->
                !settings.containsKey(item)
                    && (IDENTITY.containsKey(item)
                        || requireNonNull(Cells.columns(SwitchLink.class).get(item)).required()))
        .forEach(item -> problems.add(file, "the setting '" + item + "' is missing"));
    List<Trunk> trunks =
        records(
            table(sheets, Trunk.class).orElseThrow(() -> lacking(file, "Trunks")),
            Trunk.class,
            problems);
    List<SwitchConfig.RouteList> numbers =
        records(
            table(sheets, SwitchConfig.RouteList.class).orElseThrow(() -> lacking(file, "Numbers")),
            SwitchConfig.RouteList.class,
            problems);
    List<SubscriberLine> lines =
        table(sheets, SubscriberLine.class)
            .map(table -> records(table, SubscriberLine.class, problems))
            .orElse(List.of());
    problems.throwIfAny();
    return config(settings, trunks, numbers, lines, problems);
  }

  private static SwitchConfig config(
      Map<String, TableLine> settings,
      List<Trunk> trunks,
      List<SwitchConfig.RouteList> numbers,
      List<SubscriberLine> lines,
      Problems problems) {
    Function<String, TableLine> line = item -> requireNonNull(settings.get(item));
    Map<String, String> link = new HashMap<>();
    Cells.columns(SwitchLink.class)
        .forEach(
            (item, field) -> {
              if (field.required()
                  || (settings.containsKey(item) && !line.apply(item).text(VALUE).isEmpty())) {
                link.put(
                    item,
                    Cells.text(
                        line.apply(item).read(VALUE, problems, text -> Cells.parse(field, text))));
              }
            });
    line.apply("format")
        .read(
            VALUE,
            problems,
            text -> {
              ConfigFile.requireKnown(
                  text.matches("[0-9]{1,6}") ? Integer.parseInt(text) : SwitchConfig.FORMAT);
              return text;
            });
    Set<String> names = new HashSet<>(TableLine.items(line.apply("claims").text(VALUE)));
    Claims claims = ClaimNames.parse(names);
    names.stream()
        .filter(name -> !ClaimNames.of(claims).contains(name))
        .forEach(
            name -> problems.add(line.apply("claims").cell(VALUE), "'" + name + "' is no claim"));
    problems.throwIfAny();
    String supplier = line.apply("supplier").text(VALUE);
    Product product =
        new Product(
            line.apply("product").text(VALUE),
            line.apply("version").text(VALUE),
            supplier.isEmpty() ? null : supplier);
    return new SwitchConfig(
        SwitchConfig.FORMAT,
        product,
        claims,
        TableLine.items(line.apply("profiles").text(VALUE)),
        Cells.bind(link, SwitchLink.class, Map.of()),
        trunks,
        numbers,
        lines);
  }

  private static <T> List<T> records(SheetTable table, Class<T> type, Problems problems) {
    Map<String, String> columns =
        Cells.columns(type).keySet().stream().collect(toMap(column -> column, column -> column));
    return table.lines(problems, note -> {}).stream()
        .flatMap(line -> Stream.ofNullable(line.bind(type, columns, Map.of(), problems)))
        .toList();
  }

  /**
   * A lost column would leave a trunk plainer than the switch has it, so all are needed but the one
   * that format 1 lacks.
   */
  private static Optional<SheetTable> table(List<LoadedSheet> sheets, Class<?> type) {
    Set<String> columns = Cells.columns(type).keySet();
    List<String> needed = columns.stream().filter(column -> !column.equals("prefix")).toList();
    return sheets.stream()
        .flatMap(sheet -> sheet.table(columns, found -> found.containsAll(needed)).stream())
        .findFirst();
  }

  private static BadInput lacking(Path file, String sheet) {
    return new BadInput(
        file
            + ": no sheet has all the columns of "
            + sheet
            + "; 'isdn-tck template switch' writes the workbook");
  }
}
