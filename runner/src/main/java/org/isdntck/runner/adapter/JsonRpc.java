package org.isdntck.runner.adapter;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Json;
import org.jspecify.annotations.Nullable;

/** JSON-RPC 2.0 messages, from the client's side. */
final class JsonRpc {
  private static final int SHOWN = 500;

  /** The run record holds each answer, and must stay within what JSON readers accept. */
  private static final int MAX_DEPTH = 100;

  private int id;

  String request(String method, Object params) {
    Map<String, Object> message = new LinkedHashMap<>();
    message.put("jsonrpc", "2.0");
    message.put("id", ++id);
    message.put("method", method);
    message.put("params", params);
    return Json.line(message);
  }

  /** The result in the response to the latest request. */
  @Nullable Object result(String text) {
    Object parsed;
    try {
      parsed = Json.parse(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (BadInput e) {
      throw stray(text, e.getMessage());
    }
    if (!(parsed instanceof Map<?, ?> message) || !"2.0".equals(message.get("jsonrpc"))) {
      throw stray(text, "it lacks \"jsonrpc\": \"2.0\"");
    }
    Object error = message.get("error");
    // JSON-RPC answers a request that it could not read with no id.
    boolean unread = error != null && message.get("id") == null;
    if (!unread && (!(message.get("id") instanceof Number number) || number.doubleValue() != id)) {
      throw new AdapterFault(
          "the adapter answered request "
              + id
              + " with id "
              + Json.line(requireNonNullElse(message.get("id"), "none"))
              + (error == null ? "" : ", and the error " + describe(error)),
          true);
    }
    if (error != null) {
      throw new AdapterFault(
          "the adapter returned an error" + (unread ? " with id null: " : ": ") + describe(error),
          unread);
    }
    if (isDeeperThan(message, MAX_DEPTH)) {
      throw new AdapterFault(
          "the adapter's answer is nested more than " + MAX_DEPTH + " deep", false);
    }
    return message.get("result");
  }

  private static String describe(Object error) {
    return shorten(
        error instanceof Map<?, ?> fields
            ? fields.get("message")
                + " (code "
                + fields.get("code")
                + ")"
                + (fields.get("data") == null ? "" : ": " + fields.get("data"))
            : error.toString());
  }

  private static AdapterFault stray(String text, @Nullable String why) {
    return new AdapterFault(
        "the adapter sent something that is no JSON-RPC response (" + why + "): " + shorten(text),
        true);
  }

  static AdapterFault tooLong() {
    return new AdapterFault(
        "the adapter's answer is over the limit of " + Transport.MAX_MESSAGE_BYTES + " bytes",
        true);
  }

  static String shorten(String text) {
    return text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
  }

  private static boolean isDeeperThan(@Nullable Object tree, int depth) {
    Object children = tree instanceof Map<?, ?> members ? members.values() : tree;
    return children instanceof Collection<?> items
        && (depth == 0 || items.stream().anyMatch(child -> isDeeperThan(child, depth - 1)));
  }
}
