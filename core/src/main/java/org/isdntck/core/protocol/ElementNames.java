package org.isdntck.core.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isdntck.api.q85.Element;
import org.isdntck.core.shape.Terms;

/** The information elements of GVNS in words. */
public final class ElementNames {
  /** The name in Tables 6-1 to 6-5, and a shorter one for headings and messages. */
  private record Names(String full, String brief) {}

  private static final Map<String, Element> BY_NAME = new HashMap<>();

  static {
    for (Element element : Element.values()) {
      for (String name : List.of(Terms.of(element), names(element).full(), brief(element))) {
        BY_NAME.put(key(name), element);
      }
    }
  }

  private ElementNames() {}

  private static Names names(Element element) {
    return switch (element) {
      case CLI -> new Names("calling line identity", "calling line");
      case GROUP -> new Names("GVNS user group identification", "group");
      case DIALLED -> new Names("dialled number", "dialled number");
      case ROUTING -> new Names("routing number", "routing number");
      case TNRN -> new Names("terminating network routing number", "terminating number");
      case ALTERNATE ->
          new Names("alternate terminating network routing number", "alternate number");
      case OPSP ->
          new Names(
              "originating participating service provider identification", "originating provider");
      case TPSP ->
          new Names(
              "terminating participating service provider identification", "terminating provider");
      case ON_NET -> new Names("on-net/off-net indicator", "on-net indicator");
      case TRANSIT -> new Names("transit indication", "transit");
      case SERVICE -> new Names("GVNS service ID", "service");
      case CODE -> new Names("authorisation code", "code");
      case PROMPT -> new Names("request for an authorisation code", "prompt");
      case ACCESS -> new Names("terminating access indication", "access");
      case UNVERIFIED_CLI -> new Names("unverified line identity", "unverified line");
    };
  }

  public static String brief(Element element) {
    return names(element).brief();
  }

  /** The element with this name, full or brief, or with this term of the protocol. */
  public static Element parse(String name) {
    Element element = BY_NAME.get(key(name));
    return element != null ? element : Terms.parse(Element.class, name);
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
