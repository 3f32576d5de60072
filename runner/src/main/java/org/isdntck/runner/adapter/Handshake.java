package org.isdntck.runner.adapter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.core.BadInput;
import org.isdntck.core.Version;
import org.isdntck.core.protocol.StatedClaims;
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

  /** An introduction as the suite understood it. */
  public record Statement(Product product, StatedClaims claims) {}

  /** Checks the version first, since another version may shape everything else differently. */
  static Statement read(@Nullable Object result) {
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
    if (result instanceof Map<?, ?> fields && fields.get("claims") instanceof Map<?, ?> claims) {
      Map<Object, @Nullable Object> rest = new HashMap<>(fields);
      rest.put("claims", Map.of());
      return new Statement(
          Trees.read(rest, Introduction.class, "result").product(),
          StatedClaims.read(claims, "result.claims"));
    }
    Introduction introduction = Trees.read(result, Introduction.class, "result");
    return new Statement(
        introduction.product(), new StatedClaims(introduction.claims(), List.of()));
  }
}
