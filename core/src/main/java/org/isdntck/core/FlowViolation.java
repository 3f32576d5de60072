package org.isdntck.core;

import org.isdntck.api.q85.Party;

/**
 * A requirement that the flow at an index of a trace breaks, and the party that is to blame. It is
 * unproven when the trace only suggests it.
 */
public record FlowViolation(int index, Party culprit, Violation violation, boolean unproven) {}
