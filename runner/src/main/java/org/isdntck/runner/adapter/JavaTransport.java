package org.isdntck.runner.adapter;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.isdntck.api.Adapter;
import org.isdntck.core.Version;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/** Calls a Java adapter in this process, through the same trees as the other transports. */
public final class JavaTransport implements Transport {
  private final Adapter adapter;
  private volatile String log = "";

  public JavaTransport(Adapter adapter) {
    this.adapter = adapter;
  }

  @Override
  public @Nullable Object call(String method, Object params) {
    Supplier<@Nullable Object> invocation = bind(method, params);
    try {
      Object result = invocation.get();
      return result == null ? null : Trees.write(result);
    } catch (Throwable thrown) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      log = trace.toString().lines().limit(LogTail.LINES).collect(joining("\n"));
      throw new AdapterFault("the adapter threw " + thrown, false);
    }
  }

  /** Reads the request first, so that a wrong one is not blamed on the adapter. */
  private Supplier<@Nullable Object> bind(String method, Object params) {
    Operation<?, ?> operation = Operations.named(method);
    if (operation != null) {
      Object request = Trees.read(params, operation.request(), "params");
      return () -> operation.invoke(adapter, request);
    }
    return switch (method) {
      case "initialize" ->
          () -> new Handshake.Introduction(Version.PROTOCOL, adapter.product(), adapter.claims());
      case "reset" ->
          () -> {
            adapter.reset();
            return Map.of();
          };
      case "shutdown" ->
          () -> {
            adapter.shutdown();
            return Map.of();
          };
      default -> throw new NoSuchElementException("no method is called " + method);
    };
  }

  @Override
  public String logTail() {
    return log;
  }
}
