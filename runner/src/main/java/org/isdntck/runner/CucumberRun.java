package org.isdntck.runner;

import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.record.TestResult;
import org.isdntck.runner.catalogue.FeatureText;
import org.isdntck.steps.Stage;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Has Cucumber run features on the JUnit Platform, untouched by any settings of a surrounding
 * build.
 */
final class CucumberRun {
  private CucumberRun() {}

  static void execute(List<FeatureText> features, Bench bench) {
    try {
      Path folder = Files.createTempDirectory("isdn-tck");
      List<Path> files = new ArrayList<>();
      try {
        for (FeatureText feature : features) {
          // The name keeps the order, and tells the bench the origin.
          String number = Integer.toString(1_000_000 + files.size());
          files.add(
              Files.writeString(
                  folder.resolve(number + "." + feature.origin().name() + ".feature"),
                  feature.gherkin()));
        }
        Stage.CURRENT.set(bench);
        launch(folder);
      } finally {
        Stage.CURRENT.remove();
        for (Path file : files) {
          Files.delete(file);
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static TestResult.Origin origin(URI feature) {
    String[] parts = feature.toString().split("\\.", -1);
    return TestResult.Origin.valueOf(parts[parts.length - 2]);
  }

  private static void launch(Path folder) {
    LauncherConfig config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new CucumberTestEngine())
            .build();
    List<Throwable> failures = new ArrayList<>();
    LauncherFactory.create(config)
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectDirectory(folder.toFile()))
                .enableImplicitConfigurationParameters(false)
                .configurationParameter(Constants.GLUE_PROPERTY_NAME, Stage.class.getPackageName())
                .configurationParameter(Constants.PLUGIN_PROPERTY_NAME, BenchPlugin.class.getName())
                .configurationParameter(
                    Constants.OBJECT_FACTORY_PROPERTY_NAME, "io.cucumber.picocontainer.PicoFactory")
                .configurationParameter(
                    Constants.UUID_GENERATOR_PROPERTY_NAME,
                    "io.cucumber.core.eventbus.IncrementingUuidGenerator")
                .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
                .build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier node, TestExecutionResult result) {
                if (!node.isTest()) {
                  result.getThrowable().ifPresent(failures::add);
                }
              }
            });
    if (!failures.isEmpty()) {
      throw new IllegalStateException("Cucumber could not run the features", failures.get(0));
    }
  }
}
