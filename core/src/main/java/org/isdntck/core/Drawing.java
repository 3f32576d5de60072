package org.isdntck.core;

import java.util.List;

/** The picture of a test: a sequence of flows, or routes in a network. */
public record Drawing(boolean sequence, List<Edge> edges) {}
