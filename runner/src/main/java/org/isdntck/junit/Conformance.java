package org.isdntck.junit;

import static org.isdntck.core.copy.SettingsCopy.copy;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.core.record.RunRecord;
import org.isdntck.runner.KnownFailures;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.JarHost;
import org.isdntck.runner.adapter.JavaTransport;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicNode;

/**
 * Gives each scenario of the suite as a JUnit test of its own.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> isdn() {
 *   return Conformance.of(MyAdapter::new).tests();
 * }
 * }</pre>
 */
public final class Conformance {
  private final Supplier<? extends Adapter> adapter;
  private @Nullable String tags;
  private boolean strict;
  private List<String> profiles = List.of();
  private Duration timeout = Duration.ofSeconds(10);
  private List<String> knownFailures = List.of();

  private Conformance(Supplier<? extends Adapter> adapter) {
    this.adapter = adapter;
  }

  /** Tests the adapter that the supplier makes. It is made again after a hang. */
  public static Conformance of(Supplier<? extends Adapter> adapter) {
    return new Conformance(adapter);
  }

  /** Tests the one adapter that {@link java.util.ServiceLoader} finds on the class path. */
  public static Conformance ofServiceProvider() {
    return of(() -> JarHost.provider(Thread.currentThread().getContextClassLoader()));
  }

  /** Selects tests as {@code --tags} does. */
  public Conformance tags(String expression) {
    tags = expression;
    return this;
  }

  /** Fails unless the product claims all that these profiles need, as {@code --profile} does. */
  public Conformance profiles(String... names) {
    profiles = List.of(names);
    return this;
  }

  /** Fails on a should too. */
  public Conformance strict() {
    strict = true;
    return this;
  }

  /** Sets the time that one answer may take; 10 seconds unless set. */
  public Conformance timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Skips the failures of these tests or requirements. */
  public Conformance knownFailures(String... ids) {
    knownFailures = List.of(ids);
    return this;
  }

  /**
   * Returns the tests grouped by clause, then one for the verdict. Each runs when JUnit executes
   * it, and one that does not apply is skipped.
   */
  public Stream<DynamicNode> tests() {
    RunRecord.Settings settings =
        copy(RunRecord.Settings.of("JUnit", tags, strict)).profiles(profiles).build();
    // A breakpoint is no hang.
    boolean debugged =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(argument -> argument.contains("jdwp"));
    SuiteNodes nodes =
        new SuiteNodes(
            settings,
            new AdapterSession(() -> new JavaTransport(adapter.get()), debugged ? null : timeout),
            new KnownFailures("knownFailures", String.join("\n", knownFailures)));
    return nodes.nodes().onClose(nodes::close);
  }
}
