package org.isdntck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.JavaTransport;
import org.junit.jupiter.api.Test;

/** Slips of spelling in what an adapter sends. */
class MisspellingTest {
  private static RunRecord claiming(Map<String, Object> claims) {
    JavaTransport reference = new JavaTransport(Runs.reference());
    Object introduction =
        Map.of("protocol", 1, "product", Map.of("name", "Box", "version", "1"), "claims", claims);
    return Runs.of(
        new AdapterSession(
            () ->
                (method, params) ->
                    method.equals("initialize") ? introduction : reference.call(method, params),
            null),
        "E164-3.3",
        null);
  }

  @Test
  void aNearMissInTheClaimsIsAFindingOfTheStaticReview() {
    RunRecord run =
        claiming(
            Map.of(
                "roles",
                List.of("number"),
                "facilites",
                List.of("splitting"),
                "services",
                List.of("speach")));
    assertThat(run.verdict()).isEqualTo(RunVerdict.DOES_NOT_CONFORM);
    assertThat(run.staticReview())
        .hasSize(2)
        .anyMatch(finding -> finding.contains("claims.facilities"))
        .anyMatch(finding -> finding.contains("'speech'"));
  }

  @Test
  void aKeyLikeNoneOfOursIsOnlyNoted() {
    RunRecord run = claiming(Map.of("roles", List.of("number"), "x-build", "7"));
    assertThat(run.verdict()).isEqualTo(RunVerdict.CONFORMS);
    assertThat(run.notes()).singleElement().asString().contains("x-build");
  }

  @Test
  void anUnknownFieldInTheAnswersGetsOneNote() {
    RunRecord run =
        Runs.of(
            Runs.altered(
                (method, answer) -> {
                  Map<Object, Object> wider = new HashMap<>((Map<?, ?>) answer);
                  wider.put("country_code", "44");
                  return wider;
                }),
            "number",
            null);
    assertThat(run.verdict()).isEqualTo(RunVerdict.CONFORMS);
    assertThat(run.notes()).singleElement().asString().contains("'country_code'", "'countryCode'");
  }
}
