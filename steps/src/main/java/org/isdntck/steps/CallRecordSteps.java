package org.isdntck.steps;

import static java.util.stream.Collectors.joining;

import io.cucumber.java.en.Then;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isdntck.core.shape.Cells;

/** Steps on FE1's call records, whose fields are the product's own. */
public final class CallRecordSteps {
  private final Relay relay;
  private String call = GvnsFlowSteps.FIRST_CALL;
  private Map<String, String> before = Map.of();

  public CallRecordSteps(Relay relay) {
    this.relay = relay;
  }

  /** A flow of this call is about to be handed over. */
  void before(String id) {
    call = id;
    before = relay.callRecord(id);
  }

  @Then("^FE1 has (opened|updated) the call record$")
  public void callRecord(String change) {
    Map<String, String> now = relay.callRecord(call);
    check(
        !now.isEmpty() && (change.equals("opened") || !now.equals(before)),
        "the call record " + change,
        call);
  }

  @Then("^FE1 has different records of calls (\\w+) and (\\w+)$")
  public void recordsDiffer(String one, String other) {
    check(
        !relay.callRecord(one).equals(relay.callRecord(other)),
        "a record of each call's own",
        one,
        other);
  }

  /** A counter or a clock tells all three apart, and so says nothing of any. */
  @Then("^FE1's records tell call (\\w+) from calls (\\w+) and (\\w+), which are alike$")
  public void recordsTell(String odd, String one, String other) {
    Set<String> shared = words(one);
    shared.retainAll(words(other));
    boolean ownField =
        relay.callRecord(odd).keySet().stream()
            .anyMatch(
                field ->
                    !relay.callRecord(one).containsKey(field)
                        && !relay.callRecord(other).containsKey(field));
    check(
        ownField || !words(odd).containsAll(shared),
        "something that the records of calls "
            + one
            + " and "
            + other
            + " share, and that of call "
            + odd
            + " lacks",
        one,
        odd,
        other);
  }

  private Set<String> words(String id) {
    Set<String> words = new HashSet<>();
    relay
        .callRecord(id)
        .forEach(
            (field, value) ->
                Stream.of(value.split("[^\\p{L}\\p{N}]+", -1))
                    .forEach(word -> words.add(field + " " + word)));
    return words;
  }

  private void check(boolean holds, String expected, String... calls) {
    relay.check(
        holds,
        relay.trace().size() - 1,
        expected,
        Stream.of(calls)
            .map(
                id ->
                    "call "
                        + id
                        + ": "
                        + (relay.callRecord(id).isEmpty()
                            ? "no record"
                            : Cells.describe(new TreeMap<>(relay.callRecord(id)))))
            .collect(joining("; ")));
  }
}
