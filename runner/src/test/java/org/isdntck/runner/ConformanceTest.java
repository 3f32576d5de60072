package org.isdntck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.junit.Conformance;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

class ConformanceTest {
  /** Accepts everything, but hangs on one number and throws on another. */
  public static final class Unsteady implements Adapter, NumberRole {
    @Override
    public Product product() {
      return new Product("unsteady", "1", null);
    }

    @Override
    public Claims claims() {
      return Claims.of(Role.NUMBER);
    }

    @Override
    public Validity validate(Candidate candidate) {
      if (candidate.number().length() == 17) {
        new Semaphore(0).acquireUninterruptibly();
      }
      if (candidate.number().length() == 30) {
        throw new StackOverflowError();
      }
      return new Validity(true, null, null, null);
    }
  }

  private static Stream<DynamicTest> flat(DynamicNode node) {
    return node instanceof DynamicContainer container
        ? container.getChildren().flatMap(ConformanceTest::flat)
        : Stream.of((DynamicTest) node);
  }

  @Test
  void eachScenarioIsATestOfItsOwnAndAHangCostsOnlyOne() {
    Map<String, String> outcomes = new HashMap<>();
    Conformance.of(Unsteady::new)
        .tags("E164-3.3")
        .timeout(Duration.ofSeconds(2))
        .knownFailures("E164-3.3-max/16")
        .tests()
        .flatMap(ConformanceTest::flat)
        .forEach(
            test -> {
              Throwable thrown =
                  org.assertj.core.api.Assertions.catchThrowable(test.getExecutable()::execute);
              outcomes.put(
                  test.getDisplayName().split(" ")[0],
                  thrown == null
                      ? "passed"
                      : thrown.getClass().getSimpleName() + " " + thrown.getMessage());
            });
    assertThat(outcomes.get("E164-3.3-max/15")).isEqualTo("passed");
    assertThat(outcomes.get("E164-3.3-max/16")).startsWith("TestAbortedException FAIL (known)");
    assertThat(outcomes.get("E164-3.3-max/17"))
        .startsWith("AssertionFailedError ERROR")
        .contains("within 2 s");
    assertThat(outcomes.get("E164-3.3-max/30")).contains("StackOverflowError");
    assertThat(outcomes.get("E164-3.3-max/16-one-digit-code"))
        .startsWith("AssertionFailedError FAIL");
    assertThat(outcomes.get("E164-3.3-prefix/16"))
        .isEqualTo("TestAbortedException not claimed: role:dialling");
  }

  @Test
  void findsTheServiceProviderOnTheClassPath() {
    assertThat(
            Conformance.ofServiceProvider()
                .tags("E164-3.3-variable/12")
                .tests()
                .flatMap(ConformanceTest::flat)
                .map(DynamicTest::getDisplayName))
        .containsExactly("E164-3.3-variable/12 a number of 12 digits is valid", "verdict");
  }

  @Test
  void aScenarioRunsWhenItsTestDoesAndInAnyOrder() throws Throwable {
    List<String> asked = new java.util.concurrent.CopyOnWriteArrayList<>();
    class Strict implements Adapter, NumberRole {
      @Override
      public Product product() {
        return new Product("strict", "1", null);
      }

      @Override
      public Claims claims() {
        return Claims.of(Role.NUMBER);
      }

      @Override
      public Validity validate(Candidate candidate) {
        asked.add(candidate.number());
        return new Validity(candidate.number().length() <= 15, null, null, null);
      }
    }
    try (Stream<DynamicNode> nodes = Conformance.of(Strict::new).tags("E164-3.3-max").tests()) {
      Map<String, DynamicTest> tests = new HashMap<>();
      nodes
          .flatMap(ConformanceTest::flat)
          .forEach(test -> tests.put(test.getDisplayName().split(" ")[0], test));
      assertThat(asked).isEmpty();
      tests.get("E164-3.3-max/17").getExecutable().execute();
      tests.get("E164-3.3-max/16").getExecutable().execute();
      assertThat(asked).map(String::length).containsExactly(17, 16);
      assertThat(
              org.assertj.core.api.Assertions.catchThrowable(
                  tests.get("verdict").getExecutable()::execute))
          .hasMessageContaining("no verdict");
    }
  }
}
