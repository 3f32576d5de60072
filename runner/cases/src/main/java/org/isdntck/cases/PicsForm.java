package org.isdntck.cases;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Defaulted;
import org.isdntck.api.Facility;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.FieldDocs;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.record.Laboratory;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.Profile;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.StaticReview;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.SheetTable;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter;
import org.isdntck.inputs.TemplateWriter.Heading;
import org.isdntck.inputs.TextFiles;
import org.isdntck.inputs.Vocabulary;
import org.isdntck.runner.Campaign;
import org.jspecify.annotations.Nullable;

/**
 * The supplier's statement of what a product implements, in the manner of ITU-T X.296: its blank
 * form, and how it is read.
 */
public final class PicsForm {
  private static final int FORMAT = 1;
  private static final String PROFILE = "profile:";
  private static final String ITEM = "item";
  private static final String ANSWER = "answer";
  private static final List<String> IDENTIFICATION =
      Stream.concat(Stream.of("supplier", "product", "version"), Laboratory.items().stream())
          .toList();
  private static final Map<Class<?>, String> CLAUSES =
      Map.ofEntries(
          entry(ExchangeKind.class, "E.172 Table 4"),
          entry(Service.class, "E.172 8.2 to 8.4"),
          entry(Supplementary.class, "E.172 A.2"),
          entry(Mechanism.class, "Q.85 6.7.1"));

  /**
   * A PICS as JSON.
   *
   * @param format the version of this format; 1 if left out
   * @param product the product that it is about
   * @param claims what that product implements
   * @param profiles the profiles that it is to meet
   * @param laboratory what a laboratory that issues the report states
   */
  public record Statement(
      @Nullable Integer format,
      Product product,
      Claims claims,
      @Defaulted List<String> profiles,
      @Nullable Laboratory laboratory) {}

  private final Catalogue catalogue;

  public PicsForm(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Every claim that can be made, with its clause and meaning. */
  private Map<String, List<String>> items() {
    Map<String, List<String>> items = new LinkedHashMap<>();
    catalogue
        .profiles()
        .forEach(
            profile ->
                items.put(
                    PROFILE + profile.name(), List.of("ours, not the ITU's", profile.product())));
    Stream.<Enum<?>[]>of(
            Role.values(),
            ExchangeKind.values(),
            Service.values(),
            Supplementary.values(),
            Facility.values(),
            Mechanism.values())
        .flatMap(Stream::of)
        .forEach(
            claim ->
                items.put(
                    ClaimNames.of(claim),
                    List.of(
                        requireNonNullElseGet(
                            CLAUSES.get(claim.getDeclaringClass()),
                            () -> clauses(ClaimNames.of(claim))),
                        FieldDocs.of(claim))));
    catalogue.options().stream()
        .map(catalogue::get)
        .forEach(
            option ->
                items.put(
                    ClaimNames.OPTION + option.id(),
                    List.of(option.recommendation() + " " + option.clause(), option.text())));
    new TreeSet<>(StaticReview.SETTINGS)
        .stream()
            .map(catalogue::get)
            .forEach(
                option ->
                    items.put(
                        ClaimNames.ALWAYS_ON + option.id(),
                        List.of(
                            option.recommendation() + " " + option.clause(),
                            "That option cannot be turned off.")));
    return items;
  }

  /** The first few clauses whose requirements need the claim. */
  private String clauses(String claim) {
    List<Requirement> needing =
        catalogue.all().stream()
            .filter(
                requirement ->
                    Stream.concat(
                            requirement.needs().stream(),
                            requirement.roles().stream().map(role -> Need.parse("role:" + role)))
                        .anyMatch(need -> need.isMetBy(Set.of(claim))))
            .toList();
    return needing.isEmpty()
        ? (claim.contains("combined")
            ? "Q.85 Table 6-6"
            : claim.contains("device") ? "E.172 9" : "E.164 3.2")
        : needing.get(0).recommendation()
            + " "
            + needing.stream().map(Requirement::clause).distinct().limit(3).collect(joining(", "));
  }

  /** The profiles, and what they need; where one of several claims will do, the first. */
  public Set<String> filledIn(List<String> profiles) {
    Set<String> items = new HashSet<>();
    for (String name : profiles) {
      Profile profile = catalogue.profile(name);
      items.add(PROFILE + profile.name());
      profile.lacks(items).forEach(need -> items.add(need.anyOf().get(0)));
    }
    return items;
  }

  private List<Need> needs(String item) {
    return item.startsWith(PROFILE)
        ? catalogue.profile(item.substring(PROFILE.length())).lacks(Set.of())
        : new StaticReview(catalogue).prerequisites(item);
  }

  /** Writes the form, blank but for the claims of these profiles. */
  public void template(Path file, List<String> profiles) throws IOException {
    Set<String> claimed = filledIn(profiles);
    List<Map<String, String>> rows = new ArrayList<>();
    IDENTIFICATION.forEach(item -> rows.add(identification(item)));
    items()
        .forEach(
            (item, about) -> {
              List<Need> needs = needs(item);
              rows.add(
                  Map.ofEntries(
                      entry(ITEM, item),
                      entry(ANSWER, claimed.contains(item) ? "yes" : ""),
                      entry(
                          "status", item.startsWith("role:") ? "o.1" : needs.isEmpty() ? "o" : "c"),
                      entry("clause", about.get(0)),
                      entry("meaning", about.get(1)),
                      entry("needs", needs.stream().map(Need::inWords).collect(joining("; ")))));
            });
    TemplateWriter.write(
        file,
        List.of(
            "Name the product, and answer yes for all that it implements. A blank answer is no."
                + " Then run: isdn-tck run --pics FILE, with your adapter.",
            "This statement overrides what the adapter says of itself. Tests of anything that is"
                + " not claimed are not applicable, and the report says what was left out."),
        List.of(
            new TemplateWriter.Form(
                "PICS",
                "The implementation conformance statement.",
                List.of(
                    Heading.of(ITEM, "What is asked. Leave it as it is."),
                    new Heading(ANSWER, "Your answer.", List.of("yes", "no"), false),
                    Heading.of(
                        "status",
                        "m: must be filled in. o: optional. o.1: claim at least one of these. c:"
                            + " optional, if what it needs is claimed too."),
                    Heading.of("clause", "Where the Recommendations speak of it."),
                    Heading.of("meaning", "What a yes claims."),
                    Heading.of("needs", "What must be claimed along with it.")),
                rows,
                IDENTIFICATION.size())));
  }

  /** A damaged one too, so that the refusal names the damage. */
  private static boolean isMeantAsJson(Path file) throws IOException {
    String head = TextFiles.head(file).stripLeading();
    boolean named = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    return head.startsWith("{") || (named && (head.startsWith("[") || head.contains("{")));
  }

  /** Reads a filled form, as a workbook, CSV or JSON. */
  public Campaign.Pics read(Path file) throws IOException {
    if (!TableFile.isWorkbook(file) && isMeantAsJson(file)) {
      return json(file);
    }
    List<SheetTable> tables =
        LoadedSheet.of(file).stream()
            .flatMap(
                sheet ->
                    sheet.table(List.of(ITEM, ANSWER), columns -> columns.size() == 2).stream())
            .toList();
    if (tables.isEmpty()) {
      throw new BadInput(
          file + ": no header has item and answer; 'isdn-tck template pics' writes the form");
    }
    List<String> known =
        Stream.of(
                IDENTIFICATION,
                items().keySet(),
                catalogue.formerOptions().stream().map(id -> ClaimNames.OPTION + id).toList())
            .flatMap(Collection::stream)
            .toList();
    Problems problems = new Problems();
    Map<String, String> answers = new HashMap<>();
    for (TableLine line :
        tables.stream().flatMap(table -> table.lines(problems, note -> {}).stream()).toList()) {
      String item = Vocabulary.find(line.text(ITEM), known);
      String answer =
          item == null
              ? null
              : line.read(
                  ANSWER,
                  problems,
                  text ->
                      IDENTIFICATION.contains(item)
                          ? text
                          : Cells.text(
                              Vocabulary.find(text, List.of("n/a")) == null
                                  && Vocabulary.isYes(text)));
      if (item == null && !line.text(ANSWER).isEmpty()) {
        problems.add(line.cell(ITEM), "'" + line.text(ITEM) + "' is no item of the form");
      } else if (item != null
          && answer != null
          && !answer.equals(answers.computeIfAbsent(item, name -> answer))) {
        problems.add(line.cell(ANSWER), item + " has another answer above");
      }
    }
    Stream.of("product", "version")
        .filter(item -> answers.getOrDefault(item, "").isEmpty())
        .forEach(
            item -> problems.add(tables.get(0).place(), "the item " + item + " needs an answer"));
    problems.throwIfAny();
    return statement(answers);
  }

  private static Campaign.Pics statement(Map<String, String> answers) {
    Set<String> claimed =
        answers.keySet().stream().filter(item -> "yes".equals(answers.get(item))).collect(toSet());
    String supplier = answers.getOrDefault("supplier", "");
    return new Campaign.Pics(
        new Product(
            orEmpty(answers.get("product")),
            orEmpty(answers.get("version")),
            supplier.isEmpty() ? null : supplier),
        ClaimNames.parse(claimed),
        claimed.stream()
            .filter(item -> item.startsWith(PROFILE))
            .map(item -> item.substring(PROFILE.length()))
            .sorted()
            .toList(),
        Laboratory.of(answers));
  }

  private Campaign.Pics json(Path file) throws IOException {
    try {
      Object tree = Json.parse(TextFiles.read(file));
      Statement statement = Trees.read(tree, Statement.class, "$");
      if (statement.format() != null && statement.format() > FORMAT) {
        throw new BadInput("has format " + statement.format() + ", which needs a newer isdn-tck");
      }
      if (statement.product().name().isBlank() || statement.product().version().isBlank()) {
        throw new BadInput("$.product needs a name and a version");
      }
      // A misspelt key would drop its claims, and their tests, in silence.
      List<String> fields =
          Shape.of(Claims.class).fields().stream().map(Shape.Field::name).toList();
      if (tree instanceof Map<?, ?> members && members.get("claims") instanceof Map<?, ?> claims) {
        claims.keySet().stream()
            .filter(key -> !fields.contains(key.toString()))
            .findFirst()
            .ifPresent(
                key -> {
                  throw new BadInput(
                      "$.claims." + key + " is not one of " + String.join(", ", fields));
                });
      }
      statement.profiles().forEach(catalogue::profile);
      return new Campaign.Pics(
          statement.product(), statement.claims(), statement.profiles(), statement.laboratory());
    } catch (BadInput e) {
      throw new BadInput(file + ": " + e.getMessage(), e);
    }
  }

  private static Map<String, String> identification(String item) {
    String meaning =
        switch (item) {
          case "supplier" -> "Who answers for the product.";
          case "product" -> "The product's name.";
          case "version" -> "The product's version.";
          default -> FieldDocs.of(Laboratory.class, item);
        };
    return Map.of(
        ITEM, item, "status", Laboratory.items().contains(item) ? "o" : "m", "meaning", meaning);
  }
}
