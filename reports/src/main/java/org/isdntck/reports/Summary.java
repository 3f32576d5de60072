package org.isdntck.reports;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.counted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.isdntck.api.Role;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The first screen, in plain words and with no ids.
 *
 * @param tone the colour of the banner
 * @param cautions why the verdict is worth less than it seems
 * @param testedPart what to say in place of {@code claimed} if a function had no test; else empty
 */
record Summary(
    String headline,
    String tone,
    String meaning,
    List<String> cautions,
    String claimed,
    String testedPart,
    String how,
    String profile,
    List<String> notTested,
    @Nullable String ownCases) {
  private static final int FEW = 5;
  private static final Map<String, String> SUBJECTS =
      Map.of("E.164", "numbering", "E.172", "ISDN routing", "Q.85", "GVNS");

  static Summary of(RunRecord run) {
    List<String> cautions = cautions(run);
    boolean qualified =
        run.exitStatus() != 0
            || run.partial()
            || Version.isSnapshot(run.suite().version())
            || run.profilesMet().isEmpty()
            || count(run, Verdict.WARNING) > 0;
    String tone =
        run.isOfTheReference() || (run.verdict() == RunVerdict.CONFORMS && qualified)
            ? "partial"
            : Terms.of(run.verdict());
    return new Summary(
        headline(run),
        tone,
        meaning(run),
        cautions,
        claimed(run),
        testedPart(run),
        how(run),
        profile(run),
        notTested(run),
        ownCases(run));
  }

  String tested() {
    return testedPart.isEmpty() ? claimed : testedPart;
  }

  Summary reworded(UnaryOperator<String> wording) {
    return new Summary(
        wording.apply(headline),
        tone,
        wording.apply(meaning),
        cautions.stream().map(wording).toList(),
        claimed,
        wording.apply(testedPart),
        wording.apply(how),
        wording.apply(profile),
        notTested.stream().map(wording).toList(),
        ownCases);
  }

  private static long count(RunRecord run, Verdict verdict) {
    return run.requirements().stream()
        .filter(requirement -> requirement.verdict() == verdict)
        .count();
  }

  private static String headline(RunRecord run) {
    if (run.isOfTheReference()) {
      return "No product was tested";
    }
    return switch (run.verdict()) {
      case DOES_NOT_CONFORM -> "Does not conform";
      case NO_VERDICT -> "No verdict";
      case CONFORMS ->
          run.partial()
              ? "Partial run: no test failed"
              : (run.profilesMet().isEmpty() ? "Conforms only in what it claims" : "Conforms")
                  + (count(run, Verdict.WARNING) > 0 ? ", with warnings" : "");
    };
  }

  private static String meaning(RunRecord run) {
    if (run.isOfTheReference()) {
      return "The suite's own reference implementation gave the answers, so this report says"
          + " nothing of any supplier's product. The verdict on the reference is: "
          + Terms.of(run.verdict()).replace('-', ' ')
          + ".";
    }
    long failed = count(run, Verdict.FAIL);
    long warned = count(run, Verdict.WARNING);
    String advice =
        warned == 0
            ? ""
            : " The Recommendations also give advice, which is not binding. The product goes"
                + " against it on "
                + counted(warned, "point")
                + ".";
    return switch (run.verdict()) {
      case CONFORMS ->
          "The product met every binding requirement that was tested."
              + advice
              + run.rolesThatOnlyErred().stream()
                  .map(
                      role ->
                          " No test of "
                              + PlainWords.role(Terms.of(role))
                              + " passed without a warning, so the product meets no profile that"
                              + " requires this function.")
                  .collect(joining());
      case DOES_NOT_CONFORM ->
          (failed > 0 ? "The product breaks " + counted(failed, "requirement") + ". " : "")
              + (run.staticReview().isEmpty()
                  ? ""
                  : "The supplier's claims are unsound, which alone denies conformance.")
              + advice;
      case NO_VERDICT ->
          "The run shows neither that the product conforms nor that it does not." + advice;
    };
  }

  private static List<String> cautions(RunRecord run) {
    List<String> cautions = new ArrayList<>();
    run.adaptersOwnName()
        .filter(name -> !run.isOfTheReference())
        .ifPresent(
            name ->
                cautions.add(
                    "The program that answered gave another name or version than the supplier's"
                        + " statement; section 4 has it."));
    if (run.partial()) {
      cautions.add(
          "This run is partial, and certifies nothing: "
              + (run.cutShort()
                      || (run.settings().tags() == null && run.settings().only().isEmpty())
                  ? "it was cut short."
                  : "only some tests were selected.")
              + (count(run, Verdict.FAIL) > 0 ? " The failures that it found still count." : ""));
    }
    if (Version.isSnapshot(run.suite().version())) {
      cautions.add(
          "This run certifies nothing: it used a snapshot of the suite, between two releases.");
    }
    return cautions;
  }

  private static String claimed(RunRecord run) {
    String all = functions(run, role -> true);
    return all.isEmpty() ? "Nothing: no function was claimed." : StringUtils.capitalize(all) + ".";
  }

  private static String testedPart(RunRecord run) {
    Set<Role> unasked = run.partial() ? run.rolesNeverAsked() : Set.of();
    if (unasked.isEmpty()) {
      return "";
    }
    String tested = functions(run, role -> !unasked.contains(Terms.parse(Role.class, role)));
    return tested.isEmpty()
        ? "None of the functions that the product claims."
        : "Only some of the functions that the product claims: " + tested + ".";
  }

  private static String functions(RunRecord run, Predicate<String> named) {
    List<String> parts = new ArrayList<>();
    for (Scope scope : Scope.of(run)) {
      List<String> roles = scope.claimed().stream().filter(named).map(PlainWords::role).toList();
      if (!roles.isEmpty()) {
        parts.add(PlainWords.list(roles, "and") + ", against ITU-T " + scope.recommendation());
      }
    }
    return String.join("; ", parts);
  }

  private static String how(RunRecord run) {
    String way =
        run.isOfTheReference()
            ? "The suite put its questions to its own reference implementation."
            : run.settings().live() == null
                ? "The suite put questions to an adapter, a program that answers on the product's"
                    + " behalf. No call was placed."
                : "This run was live: the suite placed calls through the switch, and judged only"
                    + " what the switch sent.";
    return way + " " + tally(run, test -> true, "test");
  }

  private static String tally(RunRecord run, Predicate<TestResult> which, String noun) {
    Map<Verdict, Long> counts =
        run.tests().stream()
            .filter(which)
            .filter(test -> test.verdict() != Verdict.NOT_APPLICABLE)
            .collect(groupingBy(TestResult::verdict, TreeMap::new, counting()));
    List<String> parts =
        counts.entrySet().stream()
            .map(
                count ->
                    count.getValue()
                        + switch (count.getKey()) {
                          case PASS -> " passed";
                          case FAIL -> " failed";
                          case WARNING -> " gave a warning";
                          case ERROR -> " ended in an error";
                          default -> " gave no result";
                        })
            .toList();
    return counted(counts.values().stream().mapToLong(Long::longValue).sum(), noun)
        + " ran"
        + (parts.isEmpty() ? "" : ": " + PlainWords.list(parts, "and"))
        + ".";
  }

  private static String profile(RunRecord run) {
    List<String> met = run.isOfTheReference() ? List.of() : run.profilesMet();
    String otherwise =
        run.verdict() == RunVerdict.NO_VERDICT || run.partial() || run.isOfTheReference()
            ? "This run does not show that the product meets it."
            : "The product does not meet it.";
    List<String> asked =
        run.profiles().stream()
            .filter(
                profile -> profile.asked() || run.settings().profiles().contains(profile.name()))
            .map(
                profile ->
                    "The profile “"
                        + PlainWords.profile(profile.name())
                        + "” was asked for. "
                        + (met.contains(profile.name()) ? "The product meets it." : otherwise))
            .toList();
    if (!asked.isEmpty()) {
      return String.join(" ", asked);
    }
    return "No request for a profile is recorded. "
        + (met.isEmpty()
            ? "This run does not show that the product meets any."
            : "The product meets these: "
                + PlainWords.list(met.stream().map(PlainWords::profile).toList(), "and")
                + ".");
  }

  private static List<String> notTested(RunRecord run) {
    List<String> lines = new ArrayList<>();
    for (Coverage.OfRole role : new Coverage(run).roles()) {
      List<String> subjects =
          role.missing().stream()
              .map(missing -> PlainWords.subject(missing.claim()))
              .distinct()
              .toList();
      if (role.tested() < role.musts() || role.partly() > 0) {
        lines.add(
            "For the function “"
                + PlainWords.role(role.role())
                + "”, "
                + shortfall(role)
                + (subjects.isEmpty()
                    ? "."
                    : ". Left out: "
                        + String.join("; ", subjects.stream().limit(FEW).toList())
                        + (subjects.size() > FEW ? "; and more." : ".")));
      }
    }
    if (run.settings().live() != null
        && run.claims().roles().contains(Role.ROUTING)
        && run.requirements().stream()
            .filter(one -> one.id().matches("E172-T[56]-.*"))
            .allMatch(one -> one.verdict() == Verdict.NOT_APPLICABLE)) {
      lines.add(
          "Tables 5 and 6 of E.172, which choose a route by bearer and by signalling, were not"
              + " tested.");
    }
    for (Scope scope : Scope.of(run)) {
      if (scope.claimed().isEmpty()) {
        lines.add(
            "The product claims no part of "
                + scope.recommendation()
                + ", which is on "
                + SUBJECTS.get(scope.recommendation())
                + ".");
      } else if (!scope.unclaimed().isEmpty()) {
        lines.add(
            "In "
                + scope.recommendation()
                + ", the product does not claim "
                + PlainWords.list(scope.unclaimed().stream().map(PlainWords::role).toList(), "or")
                + ".");
      }
    }
    return lines;
  }

  private static @Nullable String ownCases(RunRecord run) {
    if (run.settings().data().isEmpty()) {
      return null;
    }
    long unrun =
        run.tests().stream()
            .filter(
                test ->
                    test.origin() == TestResult.Origin.IMPORTED
                        && test.verdict() == Verdict.NOT_APPLICABLE)
            .count();
    return run.acceptanceInWords()
        .map(
            words ->
                "As an acceptance test, which is no matter of conformance, they "
                    + words.replaceFirst("^not", "are not")
                    + ".")
        .orElse(
            tally(run, test -> test.origin() == TestResult.Origin.IMPORTED, "case")
                + (unrun == 0 ? "" : " " + unrun + " more did not apply."));
  }

  private static String shortfall(Coverage.OfRole role) {
    int untested = role.musts() - role.tested();
    String ofAll = " of its " + counted(role.musts(), "binding requirement");
    if (untested == 0) {
      return role.partly() + ofAll + " had only some of their tests";
    }
    return (role.tested() == 0 ? "this run tested none" : "this run did not test " + untested)
        + ofAll
        + (role.partly() == 0
            ? ""
            : ", and " + role.partly() + " more had only some of their tests");
  }
}
