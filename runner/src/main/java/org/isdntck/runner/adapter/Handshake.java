package org.isdntck.runner.adapter;

import java.util.Map;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.core.BadInput;
import org.isdntck.core.Version;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/** The messages of {@code initialize}. */
public final class Handshake {
  private Handshake() {}

  /**
   * The suite's greeting.
   *
   * @param protocol the version of the protocol that the suite speaks
   * @param suite the version of the suite
   */
  public record Hello(int protocol, String suite) {}

  /**
   * The adapter's introduction.
   *
   * @param protocol the version of the protocol that the adapter speaks
   * @param product the product behind it
   * @param claims what that product implements
   */
  public record Introduction(int protocol, Product product, Claims claims) {}

  /** Checks the version first, since another version may shape everything else differently. */
  static Introduction read(@Nullable Object result) {
    if (result instanceof Map<?, ?> fields
        && fields.get("protocol") instanceof Number version
        && version.doubleValue() != Version.PROTOCOL) {
      throw new BadInput(
          "the adapter speaks protocol "
              + version
              + " and this suite speaks "
              + Version.PROTOCOL
              + ": "
              + (version.doubleValue() > Version.PROTOCOL
                  ? "use a newer isdn-tck"
                  : "update the adapter"));
    }
    return Trees.read(result, Introduction.class, "result");
  }
}
