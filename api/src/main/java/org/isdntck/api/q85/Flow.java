package org.isdntck.api.q85;

import java.util.Map;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * An information flow or a basic-call event. It can lack any element.
 *
 * @param call the call that it belongs to
 * @param type what it is
 * @param from its sender
 * @param to its receiver
 * @param rejected in a response: whether the call is rejected
 * @param network in INFORM 1 from FE5: the provider that it is sent to
 * @param elements its information elements
 */
public record Flow(
    String call,
    FlowType type,
    Party from,
    Party to,
    @Defaulted boolean rejected,
    @Nullable String network,
    @Defaulted Map<Element, String> elements) {
  /** A flow that is no rejection. */
  public static Flow of(
      String call, FlowType type, Party from, Party to, Map<Element, String> elements) {
    return new Flow(call, type, from, to, false, null, elements);
  }

  /** Returns the value of an element, or null if the flow lacks it or it is blank. */
  public @Nullable String get(Element element) {
    String value = elements.get(element);
    return value == null || value.isBlank() ? null : value;
  }
}
