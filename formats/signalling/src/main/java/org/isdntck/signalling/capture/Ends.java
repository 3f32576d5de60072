package org.isdntck.signalling.capture;

/** The addresses and ports between which some bytes went. A link without them has empty ones. */
record Ends(String source, String target, String sourcePort, String targetPort) {}
