package org.isdntck.core.protocol;

import java.util.List;
import java.util.Map;

/**
 * What a product did on one flow, by places in the trace.
 *
 * @param received the flow that it was handed
 * @param sent the flows that it sent on that
 * @param callRecord FE1's record of the call afterwards
 */
public record Turn(int received, List<Integer> sent, Map<String, String> callRecord) {}
