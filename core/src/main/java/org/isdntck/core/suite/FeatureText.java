package org.isdntck.core.suite;

import org.isdntck.core.record.TestResult;

/** The Gherkin of one feature, and where it comes from. */
public record FeatureText(String name, TestResult.Origin origin, String gherkin) {}
