package org.isdntck.api.internal;

/** A broken requirement, with what is wrong in the field's words. */
public record Violation(String requirement, String message) {}
