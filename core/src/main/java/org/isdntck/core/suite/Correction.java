package org.isdntck.core.suite;

import java.util.regex.Pattern;

/**
 * A fault of an earlier release's tests that has since been mended.
 *
 * @param release the last release that had the fault
 * @param tests matches the start of the ids of those tests
 * @param text what was wrong
 */
public record Correction(String release, Pattern tests, String text) {}
