package org.isdntck.runner.adapter;

import org.jspecify.annotations.Nullable;

/** The product as a run sees it: live behind a transport, or replayed from a record. */
public interface Subject extends AutoCloseable {

  /** Who it is and what it claims; throws {@link AdapterFault} if it will not say. */
  Handshake.Statement introduce();

  /** Tells the subject that this test comes next. The id never reaches an adapter. */
  void nextTest(String id);

  /** Returns the result tree, or throws {@link AdapterFault}. */
  @Nullable Object ask(String method, Object params);

  /** The adapter's last words, after a fault. */
  default String logTail() {
    return "";
  }

  /** Why no more tests can run, or null while they can. */
  default @Nullable String stopped() {
    return null;
  }

  @Override
  default void close() {}
}
