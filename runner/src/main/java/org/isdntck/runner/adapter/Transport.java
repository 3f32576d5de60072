package org.isdntck.runner.adapter;

import org.jspecify.annotations.Nullable;

/** A way to reach one running adapter. Parameters and results are JSON trees. */
public interface Transport extends AutoCloseable {
  /** The longest message that either side need accept. */
  int MAX_MESSAGE_BYTES = 1 << 20;

  /** Returns the result, or throws {@link AdapterFault}. */
  @Nullable Object call(String method, Object params);

  /** Where the adapter is, for messages. It holds no secret. */
  default String address() {
    return "the Java adapter";
  }

  /** What to suspect when the adapter says nothing at all. */
  default String silenceHint() {
    return "";
  }

  /** The last lines that the adapter logged. */
  default String logTail() {
    return "";
  }

  /** Ends the adapter at once. Any thread may call it, more than once. */
  @Override
  default void close() {}
}
