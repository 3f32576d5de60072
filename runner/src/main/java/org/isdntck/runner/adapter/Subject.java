package org.isdntck.runner.adapter;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.e172.Exchange;
import org.isdntck.core.record.TestResult;
import org.jspecify.annotations.Nullable;

/** The product as a run sees it: live behind a transport, or replayed from a record. */
public interface Subject extends AutoCloseable {

  /** Who it is and what it claims; throws {@link AdapterFault} if it will not say. */
  Handshake.Statement introduce();

  /** Tells the subject that this test comes next. The id never reaches an adapter. */
  void nextTest(String id);

  /** Returns the result tree, or throws {@link AdapterFault}. */
  @Nullable Object ask(String method, Object params);

  /** Why this request cannot be put to it, though it claims all that the request needs. */
  default Optional<String> obstacle(Record request) {
    return Optional.empty();
  }

  /** The only configurations that it can be asked about, if it was provisioned beforehand. */
  default Optional<List<Exchange>> provisioned() {
    return Optional.empty();
  }

  /** The claims of which nothing can be seen in this way of testing. */
  default Set<String> unseenClaims() {
    return Set.of();
  }

  /**
   * The result of the test in progress, in terms of what really passed where that is not the
   * request itself.
   */
  default TestResult retold(TestResult result) {
    return result;
  }

  /** What a reader should know of how the run went. */
  default List<String> observations() {
    return List.of();
  }

  /** Ends the run from another thread, as on Ctrl-C. */
  default void interrupt() {}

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
