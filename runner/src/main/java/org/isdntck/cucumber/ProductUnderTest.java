package org.isdntck.cucumber;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Lazy;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.AdapterAddress;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.LoneScenario;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.steps.ScenarioContext;

/**
 * The reference, or the adapter that a system property names. It is started once for all scenarios.
 */
public final class ProductUnderTest implements ScenarioContext.Provider {
  private static final String PROPERTY = "isdn-tck.";
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private record Started(Suite suite, AdapterSession session, RunRecord opening) {}

  private static final Lazy<Started> PRODUCT = new Lazy<>(ProductUnderTest::start);

  /** For the service loader. */
  public ProductUnderTest() {}

  @Override
  public ScenarioContext forOneScenario() {
    Started product = PRODUCT.get();
    if (product.opening().cutShort()) {
      throw new BadInput(String.join("\n", product.opening().observations()));
    }
    return new LoneScenario(product.suite(), product.session(), product.opening());
  }

  private static Started start() {
    Suite suite = CurrentSuite.load();
    List<Path> jars =
        property("adapter-jar").stream()
            .flatMap(list -> Stream.of(list.split(File.pathSeparator, -1)))
            .map(Path::of)
            .toList();
    AdapterAddress address =
        new AdapterAddress(
            property("adapter-cmd").orElse(null),
            property("adapter-url").orElse(null),
            jars,
            property("adapter-ca").map(Path::of).orElse(null));
    AdapterSession session = address.session(() -> new Reference(suite), TIMEOUT, line -> {});
    Runtime.getRuntime().addShutdownHook(new Thread(session::close));
    RunRecord.Settings settings =
        RunRecord.Settings.of(address.describe(), null, Boolean.getBoolean(PROPERTY + "strict"));
    return new Started(suite, session, new Campaign(suite, settings).open(session));
  }

  private static Optional<String> property(String name) {
    return Optional.ofNullable(System.getProperty(PROPERTY + name));
  }
}
