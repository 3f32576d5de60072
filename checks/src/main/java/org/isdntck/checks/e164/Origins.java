package org.isdntck.checks.e164;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.Header;
import org.isdntck.inputs.InputLimits;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TypedNumber;
import org.isdntck.inputs.Words;
import org.jspecify.annotations.Nullable;

/** Weighs the evidence on whether the values of a plan start with their country codes. */
public final class Origins {
  /** What the user says of the values that have no plus sign. */
  public enum Form {
    UNSTATED,
    INTERNATIONAL,
    NATIONAL
  }

  /** No national plan starts with so many country codes and so few spare ones. */
  private static final int MANY_COUNTRIES = 60;

  /** The share of rows that makes a reading senseless. */
  private static final double IMPOSSIBLE = 0.2;

  private static final Pattern TARIFF =
      Pattern.compile("^(rate|price|cost|tarif|prix|preis|destination$|country$|pays$)");

  private final PlanTable table;
  private final CountryCodes codes;
  private final List<TableLine> lines = new ArrayList<>();
  private final List<String> digits = new ArrayList<>();
  private final String examples;

  /** Takes rows from the whole table, since a sorted list starts with one country. */
  Origins(PlanTable table, List<TableLine> all, CountryCodes codes) {
    this.table = table;
    this.codes = codes;
    int step = 1 + all.size() / (20 * InputLimits.SAMPLE_ROWS);
    for (int i = 0; i < all.size(); i += step) {
      TypedNumber start = all.get(i).typed(table.leading());
      String leading = start.bare().replaceFirst("(?s)\\D.*", "");
      if (!start.hasPlus() && !leading.isEmpty()) {
        lines.add(all.get(i));
        digits.add(leading);
      }
    }
    examples = table.examples(table.leading());
  }

  static Doubt startWithTheCode(Place place, String thing, String code, String examples) {
    return new Doubt(
        place
            + ": every "
            + thing
            + " starts with "
            + code
            + ", which is also the country code: "
            + examples,
        List.of(
            Doubt.Way.of("that is the country code", "--international"),
            Doubt.Way.of("they are national, and only start alike", "--national")));
  }

  /**
   * Whether to read the values as international; a doubt if the evidence is weak, or against what
   * the user said.
   */
  boolean areInternational(@Nullable DiallingHabits country, Form form, Consumer<String> notes) {
    if (form != Form.UNSTATED || digits.isEmpty()) {
      return form == Form.INTERNATIONAL || country == null;
    }
    if (country == null) {
      if (share(start -> start.matches("(00|011)[1-9].*")) > 0.5
          || isWorldList()
          || (hasTariffHeading() && countries() > 1 && assigned() >= 0.75)) {
        return true;
      }
      throw new Doubt(
          table.place() + ": nothing shows whether these start with a country code: " + examples,
          List.of(
              Doubt.Way.of("they do", "--international"),
              Doubt.Way.of(
                  "they are of one country (put its code in place of CC)", "--country", "CC")));
    }
    String code = country.countryCode();
    if (digits.size() > 1
        && share(start -> start.startsWith(code)) >= 0.95
        && !areWholeNationalNumbers(country)) {
      if (share(start -> couldNotBeInternational(code, start)) < IMPOSSIBLE) {
        throw startWithTheCode(table.place(), "row", code, examples);
      }
      notes.accept(
          table.place().notePrefix()
              + "every row starts with "
              + code
              + ", but what follows starts no number of +"
              + code
              + ", so they were read as national");
      return false;
    }
    if (isWorldList()) {
      throw new Doubt(
          table.place()
              + ": these seem to be the prefixes of many countries, and not those of +"
              + code
              + ": "
              + examples,
          List.of(
              new Doubt.Way(
                  "each starts with its country code",
                  List.of("--international"),
                  List.of("--country")),
              Doubt.Way.of("they are all national", "--national")));
    }
    return false;
  }

  private boolean areWholeNationalNumbers(DiallingHabits country) {
    return table.leading().equals(PlanTable.FIRST)
        && share(
                start ->
                    country.isUsualLength(country.significant(start).length())
                        && !country.isUsualLength(start.length() - country.countryCode().length()))
            > 0.5;
  }

  private boolean isWorldList() {
    long parents =
        digits.stream()
            .distinct()
            .filter(start -> codes.lengthIn(start) == start.length())
            .filter(
                code ->
                    digits.stream()
                        .anyMatch(
                            start -> start.length() > code.length() && start.startsWith(code)))
            .count();
    return countries() > 1
        && assigned() >= 0.75
        && ((countries() >= MANY_COUNTRIES && assigned() >= 0.98)
            || (parents > 1 && hasTariffHeading())
            || namesItsCountries());
  }

  /** Whether rows name the countries whose codes they start with. */
  private boolean namesItsCountries() {
    Map<String, List<String>> names =
        DiallingHabits.codesByName().entrySet().stream()
            .collect(groupingBy(Map.Entry::getValue, mapping(Map.Entry::getKey, toList())));
    List<String> named = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      SheetRow row = lines.get(i).row();
      List<String> own = names.getOrDefault(code(digits.get(i)), List.of());
      if (IntStream.range(0, row.width())
          .mapToObj(column -> Words.key(row.text(column)))
          .anyMatch(key -> own.stream().anyMatch(key::startsWith))) {
        named.add(code(digits.get(i)));
      }
    }
    return named.size() > 0.3 * lines.size() && Set.copyOf(named).size() > 1;
  }

  /** A column of country codes shows that the prefixes lack them. */
  private boolean hasTariffHeading() {
    List<String> headings =
        IntStream.range(0, table.header().width()).mapToObj(table.header()::text).toList();
    return headings.stream()
            .anyMatch(
                heading ->
                    TARIFF.matcher(Words.key(heading)).find()
                        && !Words.key(heading).startsWith("ratecent"))
        && headings.stream()
            .noneMatch(heading -> Header.ours(heading, List.of("country code")) != null);
  }

  private String code(String start) {
    return start.substring(0, codes.lengthIn(start));
  }

  private long countries() {
    return digits.stream().map(this::code).filter(code -> !code.isEmpty()).distinct().count();
  }

  private double assigned() {
    return share(start -> codes.lengthIn(start) > 0);
  }

  private double share(Predicate<String> test) {
    return digits.stream().filter(test).count() / (double) digits.size();
  }

  /** Nothing follows the code, or in zones 1 and 7 a digit that starts no number there. */
  private static boolean couldNotBeInternational(String code, String start) {
    return start.equals(code)
        || (code.equals("1") && start.matches("1[01].*"))
        || (code.equals("7") && start.matches("7[0125].*"));
  }
}
