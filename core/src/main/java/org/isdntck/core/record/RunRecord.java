package org.isdntck.core.record;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Defaulted;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.core.BadInput;
import org.isdntck.core.Sha256;
import org.isdntck.core.Texts;
import org.isdntck.core.Version;
import org.isdntck.core.copy.RunRecordCopy;
import org.isdntck.core.copy.SettingsCopy;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found; results.json holds it.
 *
 * @param format the version of this format
 * @param verdict the verdict on the run
 * @param partial whether it was filtered or cut short, and so certifies nothing
 * @param cutShort whether it stopped before its last test
 * @param suite the suite that ran
 * @param product the product under test
 * @param claims what it was tested for
 * @param unknownClaims the adapter's claims that the suite does not know, each as key or key/value
 * @param profiles the profiles of the suite
 * @param settings how the run was set up
 * @param started when it began, in UTC
 * @param staticReview what is wrong with the claims
 * @param observations anything else that a reader should know
 * @param notes remarks on the adapter that bear on no verdict
 * @param tests the tests, in the order that they ran
 * @param requirements the whole catalogue
 */
public record RunRecord(
    int format,
    RunVerdict verdict,
    boolean partial,
    @Defaulted boolean cutShort,
    SuiteId suite,
    Product product,
    Claims claims,
    @Defaulted List<String> unknownClaims,
    @Defaulted List<ProfileResult> profiles,
    Settings settings,
    String started,
    List<String> staticReview,
    List<String> observations,
    @Defaulted List<String> notes,
    List<TestResult> tests,
    List<RequirementResult> requirements) {
  public static final int FORMAT = 1;

  /** How the settings name the reference as an adapter. */
  public static final String IN_PROCESS = "the reference, in process";

  /** The name that the reference gives itself. */
  public static final String REFERENCE = "isdn-tck reference";

  /** How the observation on an adapter that has another name than the PICS starts. */
  public static final String RENAMED = "The adapter calls the product ";

  /** The path of a live run's capture in its report folder. */
  public static final String CAPTURE = "switch/signalling.pcap";

  public static final String FILE = "results.json";

  /** Why a run stopped, if it was on Ctrl-C. */
  public static final String INTERRUPTED = "the run was interrupted";

  /**
   * The suite's identity.
   *
   * @param version the kit's version
   * @param digest the SHA-256 of its features, catalogue and other data
   * @param editions the editions of the Recommendations
   */
  public record SuiteId(String version, String digest, List<String> editions) {}

  /**
   * What a replay needs to know.
   *
   * @param adapter how the product was reached
   * @param tags the filter
   * @param strict whether a should counts as a must
   * @param explore the number of generated cases
   * @param seed their seed
   * @param data the imported files, by their paths in the report folder
   * @param pics the PICS, by its path in the report folder
   * @param profiles the profiles that were asked for with --profile
   * @param live for a run on live calls: the test configuration, by its path in the report folder
   * @param map the user's words for our columns and terms in the imported files, each as
   *     OURS=THEIRS
   * @param laboratory what the laboratory that issues the report has stated
   * @param table how the imported files were to be read
   * @param acceptance whether their expected cells bind the product, apart from conformance
   * @param only with --rerun: the ids of the only tests to run
   */
  public record Settings(
      String adapter,
      @Nullable String tags,
      boolean strict,
      int explore,
      long seed,
      @Defaulted List<String> data,
      @Nullable String pics,
      @Defaulted List<String> profiles,
      @Nullable String live,
      @Defaulted List<String> map,
      @Nullable Laboratory laboratory,
      @Nullable TableFlags table,
      @Defaulted boolean acceptance,
      @Defaulted List<String> only) {

    /** A run of the suite alone. */
    public static Settings of(String adapter, @Nullable String tags, boolean strict) {
      return SettingsCopy.builder()
          .adapter(adapter)
          .tags(tags)
          .strict(strict)
          .data(List.of())
          .profiles(List.of())
          .map(List.of())
          .only(List.of())
          .build();
    }
  }

  /** Reads the text of a results.json. */
  public static RunRecord parse(String json, String place) {
    try {
      Object tree = Json.parse(json);
      if (tree instanceof Map<?, ?> fields
          && fields.get("format") instanceof Number format
          && format.intValue() > FORMAT) {
        throw new BadInput("has format " + format + ", which needs a newer isdn-tck");
      }
      return Trees.read(tree, RunRecord.class, "$");
    } catch (BadInput e) {
      throw new BadInput(place + ": " + e.getMessage(), e);
    }
  }

  /** This run with these tests, and the verdicts that follow from them. */
  public RunRecord withTests(List<TestResult> ran) {
    RunRecord tested =
        RunRecordCopy.copy(this)
            .tests(ran)
            .requirements(RequirementResult.judged(requirements, ran))
            .build();
    return RunRecordCopy.copy(tested).verdict(RunVerdict.of(tested, false)).build();
  }

  /** The profiles that the product claims all of, in a whole run that conforms. */
  public List<String> profilesMet() {
    boolean certifies = verdict == RunVerdict.CONFORMS && !partial;
    return profiles.stream()
        .filter(profile -> certifies && profile.lacks().isEmpty())
        .map(ProfileResult::name)
        .toList();
  }

  /**
   * Whether the answers were the suite's own. Before 1.3.0 a PICS could give such a run another
   * name.
   */
  public boolean isOfTheReference() {
    return settings.adapter().equals(IN_PROCESS)
        || isTheReference(product.name())
        || adaptersOwnName().filter(RunRecord::isTheReference).isPresent();
  }

  /** Whether it is the name of the reference, or of one of our conforming variants of it. */
  public static boolean isTheReference(String name) {
    return name.startsWith(REFERENCE) || name.startsWith("isdn-tck seeded variant/");
  }

  /** The name and version that the adapter gave, if the PICS gives others. */
  public Optional<String> adaptersOwnName() {
    return observations.stream()
        .filter(line -> line.startsWith(RENAMED))
        .findFirst()
        .map(
            line ->
                line.substring(RENAMED.length())
                    .replaceFirst("; the PICS names it otherwise\\.$", ""));
  }

  /** What gave the answers. */
  public Product tested() {
    return isOfTheReference() ? new Product(REFERENCE, suite.version(), "isdn-tck") : product;
  }

  /** The verdict in a word, and why it certifies nothing if that is so. */
  public String verdictInWords() {
    String why =
        partial
            ? "partial"
            : isOfTheReference()
                ? "no product was tested"
                : Version.isSnapshot(suite.version()) ? "a snapshot of the suite" : "";
    return Terms.of(verdict) + (why.isEmpty() ? "" : " (" + why + ": this run certifies nothing)");
  }

  /** A short name for this run, which every part of its report carries. */
  public String reportId() {
    String tried =
        tests.stream().map(test -> test.id() + test.verdict() + test.millis()).collect(joining());
    return started.replaceAll("T.*|-", "")
        + "-"
        + Sha256.of(product + started + suite.digest() + tried).substring(0, 10);
  }

  /** The claimed roles that were asked something, and in which no built-in test passed outright. */
  public Set<Role> rolesThatOnlyErred() {
    Set<Role> roles =
        rolesAsked(
                test -> test.origin() == TestResult.Origin.BUILT_IN && test.verdict().isProblem())
            .collect(toCollection(TreeSet::new));
    return lessThoseAsked(
        roles,
        test -> test.origin() == TestResult.Origin.BUILT_IN && test.verdict() == Verdict.PASS);
  }

  private Stream<Role> rolesAsked(Predicate<TestResult> which) {
    return tests.stream()
        .filter(which)
        .flatMap(test -> test.transactions().stream())
        .flatMap(asked -> Operations.roleAsked(asked.method(), asked.request()).stream());
  }

  private Set<Role> lessThoseAsked(Set<Role> roles, Predicate<TestResult> which) {
    rolesAsked(which).takeWhile(role -> !roles.isEmpty()).forEach(roles::remove);
    return roles;
  }

  /** The claimed roles in which no built-in test saw its requirement met. */
  public Set<Role> rolesWithoutAPass() {
    return lessThoseAsked(new TreeSet<>(claims.roles()), TestResult::upholds);
  }

  /** The claimed roles that no test put a question to. */
  public Set<Role> rolesNeverAsked() {
    return lessThoseAsked(new TreeSet<>(claims.roles()), test -> true);
  }

  /** This run as one that stopped early, for the given reason. */
  public RunRecord stopped(String observation) {
    RunRecord cut = RunRecordCopy.copy(this).partial(true).cutShort(true).build();
    return cut.observing(List.of(observation)).withTests(tests);
  }

  /** Whether it was the user who cut it short. */
  public boolean wasInterrupted() {
    return cutShort && observations.stream().anyMatch(line -> line.contains("ran: " + INTERRUPTED));
  }

  /** This run with further observations. */
  public RunRecord observing(List<String> more) {
    return RunRecordCopy.copy(this)
        .observations(Stream.concat(observations.stream(), more.stream()).toList())
        .build();
  }

  /** Known failures and acceptance change this, and never the verdict. */
  public int exitStatus() {
    RunVerdict own = RunVerdict.of(this, true);
    if (tests.stream().anyMatch(test -> isUnaccepted(test) && !test.known())) {
      return RunVerdict.DOES_NOT_CONFORM.exitStatus();
    }
    boolean unrun =
        settings.acceptance()
            && imported().anyMatch(test -> test.verdict() == Verdict.NOT_APPLICABLE);
    return (own == RunVerdict.CONFORMS && unrun ? RunVerdict.NO_VERDICT : own).exitStatus();
  }

  private Stream<TestResult> imported() {
    return tests.stream().filter(test -> test.origin() == TestResult.Origin.IMPORTED);
  }

  /** Whether a case fails the engineer's own acceptance test. */
  public boolean isUnaccepted(TestResult test) {
    return settings.acceptance()
        && test.origin() == TestResult.Origin.IMPORTED
        && (test.verdict() == Verdict.FAIL || test.verdict() == Verdict.WARNING);
  }

  /** The engineer's own verdict, if the run is an acceptance test. */
  public Optional<String> acceptanceInWords() {
    long all = imported().count();
    long passed = imported().filter(test -> test.verdict() == Verdict.PASS).count();
    long failed = imported().filter(this::isUnaccepted).count();
    return Optional.of(
            (failed > 0 ? "failed" : passed == all && all > 0 ? "passed" : "not settled")
                + ": of "
                + Texts.counted(all, "case")
                + ", "
                + passed
                + " passed and "
                + failed
                + " failed"
                + (all > passed + failed
                    ? ", and " + (all - passed - failed) + " could not be run"
                    : ""))
        .filter(words -> settings.acceptance());
  }

  /** The requirements by id. */
  public Map<String, RequirementResult> requirementsById() {
    Map<String, RequirementResult> byId = new LinkedHashMap<>();
    requirements.forEach(requirement -> byId.put(requirement.id(), requirement));
    return byId;
  }
}
