package org.isdntck.core;

/** A broken requirement, with what is wrong in the field's words. */
public record Violation(String requirement, String message) {}
