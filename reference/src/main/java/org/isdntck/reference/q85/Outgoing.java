package org.isdntck.reference.q85;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.jspecify.annotations.Nullable;

/** A flow that an entity is putting together in answer to one that it received. */
final class Outgoing {
  private final Flow cause;
  private final FlowType type;
  private final Party to;
  private final Map<Element, String> elements = new EnumMap<>(Element.class);

  Outgoing(Flow cause, FlowType type, Party to) {
    this.cause = cause;
    this.type = type;
    this.to = to;
  }

  /** Adds an element, unless it has no value. */
  Outgoing with(Element element, @Nullable String value) {
    if (value != null) {
      elements.put(element, value);
    }
    return this;
  }

  /** Copies those of the elements that the source has. */
  Outgoing from(Flow source, Element... copied) {
    for (Element element : copied) {
      with(element, source.get(element));
    }
    return this;
  }

  List<Flow> send() {
    return List.of(Flow.of(cause.call(), type, cause.to(), to, elements));
  }

  List<Flow> sendTo(String network) {
    return List.of(new Flow(cause.call(), type, cause.to(), to, false, network, elements));
  }

  List<Flow> reject() {
    return List.of(new Flow(cause.call(), type, cause.to(), to, true, null, Map.of()));
  }
}
