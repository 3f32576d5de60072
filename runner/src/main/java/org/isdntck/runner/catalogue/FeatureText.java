package org.isdntck.runner.catalogue;

import org.isdntck.record.TestResult;

/** The Gherkin of one feature, and where it comes from. */
public record FeatureText(String name, TestResult.Origin origin, String gherkin) {}
