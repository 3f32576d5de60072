package org.isdntck.runner.adapter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.record.RunRecord.INTERRUPTED;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isdntck.api.Adapter;
import org.isdntck.core.BadInput;
import org.isdntck.core.Version;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one adapter going through a run: time limit, reset before each test, restart after a fatal
 * fault.
 */
public final class AdapterSession implements Subject {
  /** What {@code initialize} may take on top of the time limit, since a product has to start. */
  static final Duration START_UP = Duration.ofSeconds(30);

  static final int MAX_DEATHS_IN_A_ROW = 3;
  static final int MAX_DEATHS = 25;

  private static final int SIGNAL_MILLIS = 150;

  private final CountDownLatch interrupted = new CountDownLatch(1);
  private Consumer<String> trace = line -> {};
  private Consumer<String> remarks = line -> {};
  private boolean tracing;
  private final Supplier<Transport> launcher;
  private final @Nullable Duration timeout;
  private final ExecutorService calls =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "adapter call");
            thread.setDaemon(true);
            return thread;
          });
  private volatile @Nullable Transport transport;
  private volatile @Nullable String stopped;
  private volatile @Nullable Future<?> pending;
  private String logTail = "";
  private String test = "";
  private boolean needsReset;
  private int deathsInARow;
  private int deaths;

  /** With no time limit the adapter is called on the caller's own thread. */
  public AdapterSession(Supplier<Transport> launcher, @Nullable Duration timeout) {
    this.launcher = launcher;
    this.timeout = timeout;
  }

  /** A session with a Java adapter that is trusted not to hang. */
  public static AdapterSession of(Adapter adapter) {
    return new AdapterSession(() -> new JavaTransport(adapter), null);
  }

  /** Shows each test's id and every message as they pass. */
  public void traceTo(Consumer<String> lines) {
    trace = lines;
    tracing = true;
  }

  /** Hears of an error at shutdown, which bears on no verdict. */
  public void remarkTo(Consumer<String> lines) {
    remarks = lines;
  }

  private void start() {
    if (transport == null) {
      transport = launcher.get();
    }
  }

  @Override
  public Handshake.Statement introduce() {
    start();
    Object result =
        call(
            "initialize",
            Trees.write(new Handshake.Hello(Version.PROTOCOL, Version.NUMBER)),
            START_UP);
    try {
      return Handshake.read(result);
    } catch (BadInput e) {
      throw died(
          new AdapterFault(
              "initialize at " + requireNonNull(transport).address() + ": " + e.getMessage(),
              true));
    }
  }

  @Override
  public void nextTest(String id) {
    needsReset = true;
    test = id;
    logTail = "";
  }

  @Override
  public @Nullable Object ask(String method, Object params) {
    if (transport == null) {
      try {
        introduce();
      } catch (BadInput e) {
        throw died(new AdapterFault(orEmpty(e.getMessage()), true));
      }
    }
    if (needsReset) {
      needsReset = false;
      trace.accept("=== " + test);
      call("reset", Map.of(), Duration.ZERO);
    }
    Object result = call(method, params, Duration.ZERO);
    if (!method.equals(Operations.PROVISION.name())) {
      deathsInARow = 0;
    }
    return result;
  }

  private @Nullable Object call(String method, Object params, Duration extra) {
    Transport current = transport;
    try {
      if (current == null || stopped != null) {
        throw new AdapterFault(requireNonNullElse(stopped, "the adapter is not running"), true);
      }
      if (tracing) {
        trace.accept("--> " + method + " " + Json.line(params));
      }
      Object result =
          timeout == null
              ? current.call(method, params)
              : within(timeout.plus(extra), current, method, params);
      if (tracing) {
        trace.accept("<-- " + (result == null ? "null" : Json.line(result)));
      }
      return result;
    } catch (AdapterFault fault) {
      if (isInterrupted(fault)) {
        throw new CancellationException(INTERRUPTED);
      }
      AdapterFault named =
          current == null
              ? fault
              : new AdapterFault(
                  method + " at " + current.address() + ": " + fault.getMessage(), fault.isFatal());
      trace.accept("<-- " + named.getMessage());
      if (fault.isFatal() || method.equals("initialize")) {
        throw died(named);
      }
      logTail = requireNonNull(current).logTail();
      throw named;
    }
  }

  /** Ctrl-C reaches the adapter too, which may die of it a moment before we hear. */
  private boolean isInterrupted(AdapterFault fault) {
    try {
      return interrupted.await(
          fault.isFatal() && timeout != null ? SIGNAL_MILLIS : 0, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  private @Nullable Object within(Duration limit, Transport current, String method, Object params) {
    Future<Optional<Object>> answer =
        calls.submit(() -> Optional.ofNullable(current.call(method, params)));
    pending = answer;
    try {
      return answer.get(limit.toMillis(), TimeUnit.MILLISECONDS).orElse(null);
    } catch (TimeoutException e) {
      throw new AdapterFault(
          "the adapter did not answer "
              + method
              + " within "
              + BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString()
              + " s"
              + (method.equals("initialize") ? current.silenceHint() : ""),
          true);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof AdapterFault fault
          ? fault
          : new AdapterFault("the call failed: " + e.getCause(), true);
    } catch (CancellationException e) {
      throw new AdapterFault(orEmpty(stopped), true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stopped = INTERRUPTED;
      throw new AdapterFault(INTERRUPTED, true);
    } finally {
      answer.cancel(true);
    }
  }

  private AdapterFault died(AdapterFault fault) {
    Transport dead = transport;
    transport = null;
    if (dead != null) {
      dead.close();
      logTail = dead.logTail();
    }
    deaths++;
    if ((++deathsInARow >= MAX_DEATHS_IN_A_ROW || deaths >= MAX_DEATHS) && stopped == null) {
      stopped = "the run ended early because the adapter kept dying (" + deaths + " times)";
    }
    return fault;
  }

  @Override
  public void interrupt() {
    stopped = INTERRUPTED;
    interrupted.countDown();
    Future<?> answer = pending;
    if (answer != null) {
      answer.cancel(true);
    }
    Transport current = transport;
    if (current != null) {
      current.close();
    }
  }

  @Override
  public String logTail() {
    return logTail;
  }

  @Override
  public @Nullable String stopped() {
    return stopped;
  }

  @Override
  public void close() {
    try {
      if (transport != null && stopped == null) {
        call("shutdown", Map.of(), Duration.ZERO);
      }
    } catch (AdapterFault fault) {
      // An adapter may well exit without a word.
      if (!fault.isFatal()) {
        remarks.accept(orEmpty(fault.getMessage()));
      }
    } catch (CancellationException afterTheLastTest) {
      // Every verdict is in by now, and the adapter is ended below either way.
    }
    Transport current = transport;
    transport = null;
    if (current != null) {
      current.close();
    }
    calls.shutdownNow();
  }
}
