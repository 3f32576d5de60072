package org.isdntck.runner;

import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.core.eventbus.RandomUuidGenerator;
import io.cucumber.core.eventbus.UuidGenerator;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.steps.ScenarioContext;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherConstants;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Has Cucumber run features on the JUnit Platform, untouched by any settings of a surrounding
 * build.
 */
final class CucumberRun implements AutoCloseable {
  /** Hears of each scenario. */
  interface Listener {
    void started(ScenarioText scenario, TestResult.Origin origin);

    void stepPassed();

    void finished(@Nullable Throwable thrown);
  }

  /** Cucumber makes the plugin, so the listener is handed over through the thread. */
  static final ThreadLocal<Listener> LISTENER = new ThreadLocal<>();

  private static final int COUNTING_RUNS = 10;
  private static final AtomicLong RUNS = new AtomicLong();

  private final Launcher launcher =
      LauncherFactory.create(
          LauncherConfig.builder()
              .enableTestEngineAutoRegistration(false)
              .enableTestExecutionListenerAutoRegistration(false)
              .enableLauncherSessionListenerAutoRegistration(false)
              .enableLauncherDiscoveryListenerAutoRegistration(false)
              .enablePostDiscoveryFilterAutoRegistration(false)
              .addTestEngines(new CucumberTestEngine())
              .build());
  private final Deque<Path> temporary = new ArrayDeque<>();
  private final Path folder;
  private final TestPlan plan;

  CucumberRun(List<FeatureText> features) {
    try {
      folder = Files.createTempDirectory("isdn-tck");
      temporary.push(folder);
      for (FeatureText feature : features) {
        // The name keeps the order, and tells the recorder the origin.
        temporary.push(
            Files.writeString(
                folder.resolve(
                    (1_000_000 + temporary.size()) + "." + feature.origin().name() + ".feature"),
                feature.gherkin()));
      }

    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    plan =
        launcher.discover(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectDirectory(folder.toFile()))
                .enableImplicitConfigurationParameters(false)
                .configurationParameter(
                    Constants.GLUE_PROPERTY_NAME, ScenarioContext.class.getPackageName())
                .configurationParameter(
                    Constants.PLUGIN_PROPERTY_NAME, RecorderPlugin.class.getName())
                .configurationParameter(
                    Constants.OBJECT_FACTORY_PROPERTY_NAME, "io.cucumber.picocontainer.PicoFactory")
                .configurationParameter(
                    Constants.UUID_GENERATOR_PROPERTY_NAME, idGenerator().getName())
                .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
                .configurationParameter(
                    LauncherConstants.STACKTRACE_PRUNING_ENABLED_PROPERTY_NAME, "false")
                .build());
  }

  /** Counting is quicker than drawing, but Cucumber allows a process only so many counters. */
  private static Class<? extends UuidGenerator> idGenerator() {
    return RUNS.incrementAndGet() <= COUNTING_RUNS
        ? IncrementingUuidGenerator.class
        : RandomUuidGenerator.class;
  }

  static TestResult.Origin origin(URI feature) {
    String[] parts = feature.toString().split("\\.", -1);
    return TestResult.Origin.valueOf(parts[parts.length - 2]);
  }

  void execute(ScenarioContext context, Listener listener) {
    List<Throwable> failures = new ArrayList<>();

    ScenarioContext.CURRENT.set(context);
    LISTENER.set(listener);
    try {
      launcher.execute(
          plan,
          new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier node, TestExecutionResult result) {
              if (!node.isTest()) {
                result.getThrowable().ifPresent(failures::add);
              }
            }
          });
    } finally {
      ScenarioContext.CURRENT.remove();
      LISTENER.remove();
    }
    if (!failures.isEmpty()) {
      throw new IllegalStateException("Cucumber could not run the features", failures.get(0));
    }
  }

  @Override
  public void close() {
    try {
      for (Path file : temporary) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
