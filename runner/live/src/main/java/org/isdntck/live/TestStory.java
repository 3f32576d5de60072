package org.isdntck.live;

import static org.isdntck.core.copy.TestResultCopy.copy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.Drawing;
import org.isdntck.core.copy.TestResultCopy;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.signalling.sip.Sdp;
import org.jspecify.annotations.Nullable;

/** What passed on the wire during one test, in whose terms its result is then told. */
final class TestStory {
  private static final int CALLS_SHOWN = 3;
  private static final Pattern ROUTES =
      Pattern.compile(
          "\\broutes? (?:trunk |line )?\\w+(?:(?: or | then | and |, )(?:route )?\\d\\w{0,2}\\b)*");
  private static final Pattern ROUTE =
      Pattern.compile("(?:^routes? |(?<= )route |(?<= ))((?:trunk |line )?\\w+)");
  private static final Set<String> JOINING = Set.of("or", "then", "and");

  private final SwitchConfig config;
  private final Deque<Observation> calls = new ArrayDeque<>();
  private final Map<String, String> standIns = new HashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private @Nullable Errand latest;

  TestStory(SwitchConfig config) {
    this.config = config;
  }

  void add(Errand errand, Observation seen) {
    latest = errand;
    standIns.putAll(errand.standIns());
    calls.add(seen);
    if (calls.size() > CALLS_SHOWN) {
      calls.remove();
    }
    if (seen.arrivals().size() > 1) {
      remarks.add("one call was offered on several trunks at once");
    }
    if (errand.plan().invitation().clearMode()) {
      seen.arrivals().stream()
          .map(arrival -> arrival.invite().sdp())
          .filter(sdp -> sdp.filter(Sdp::offersClearMode).isEmpty())
          .forEach(
              sdp ->
                  remarks.add(
                      "a 64 kbit/s call left with "
                          + (sdp.isEmpty() ? "no SDP" : "a speech codec")
                          + ", not CLEARMODE, so its data may not get through"));
    }
  }

  TestResult retold(TestResult test) {
    if (latest == null) {
      return test;
    }
    TestResultCopy told =
        copy(test)
            .drawing(
                new Drawing(true, calls.stream().flatMap(call -> call.ladder().stream()).toList()));
    boolean remarked = test.verdict() == Verdict.PASS && !remarks.isEmpty();
    if (remarked || test.verdict().isProblem()) {
      told.calls(calls.stream().map(Observation::story).toList());
    }
    if (remarked) {
      // The remark is about the wire, and says nothing against the test's requirement.
      told.verdict(Verdict.WARNING).reason(String.join("; ", remarks)).requirements(List.of());
    } else {
      told.reason(reworded(test.reason()));
    }
    return told.sent(test.sent() == null ? null : latest.sent(config))
        .expected(reworded(test.expected()))
        .got(reworded(test.got()))
        .build();
  }

  /**
   * A scenario's routes and numbers were never on the wire, so trunks and dialled numbers take
   * their place.
   */
  private @Nullable String reworded(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String told =
        ROUTES
            .matcher(text)
            .replaceAll(
                list ->
                    ROUTE
                        .matcher(list.group())
                        .replaceAll(id -> Matcher.quoteReplacement(trunkFor(id.group(1)))));
    for (Map.Entry<String, String> name : standIns.entrySet()) {
      told =
          name.getKey().startsWith("route ")
              ? told
              : told.replaceAll(
                  "(?<![+\\w])" + Pattern.quote(name.getKey()) + "\\b",
                  Matcher.quoteReplacement(name.getValue()));
    }
    return told;
  }

  private String trunkFor(String word) {
    if (JOINING.contains(word) || word.contains(" ")) {
      return word;
    }
    return standIns.getOrDefault(
        "route " + word, word.matches("\\d+") ? "a route that no call reached" : "route " + word);
  }
}
