package org.isdntck.releases;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.jspecify.annotations.Nullable;

/** Calls into an earlier release. Only the JDK's types pass between the two. */
final class ArchivedJudge implements Judge {
  /** Every release after the first has this class, with the same two methods. */
  private static final String ENTRY = "cli.CurrentJudge";

  private final ArchiveLoader loader;
  private final boolean first;

  ArchivedJudge(ArchiveLoader loader, boolean first) {
    this.loader = loader;
    this.first = first;
  }

  @Override
  public RunRecord replay(Path folder) throws IOException {
    Object json = first ? replayInFirstRelease(folder) : call(ENTRY, "replayAsJson", null, folder);
    return RunRecord.parse((String) json, "the replay");
  }

  @Override
  public List<String> differing(Path folder) throws IOException {
    Object files =
        first
            ? call("reports.Renderings", "differing", null, recordInFirstRelease(folder), folder)
            : call(ENTRY, "differingFiles", null, folder);
    return ((List<?>) files).stream().map(String::valueOf).toList();
  }

  /** What the verify command of 1.0.0 does, since that release has no entry for its successors. */
  private Object replayInFirstRelease(Path folder) throws IOException {
    Object run = recordInFirstRelease(folder);
    Object settings = call("record.RunRecord", "settings", run);
    Object inputs = call("cli.RunInputs", "fromFolder", null, folder, settings);
    Consumer<String> noNotes = note -> {};
    Object campaign = call("cli.RunInputs", "campaign", inputs, settings, noNotes);
    Object answers =
        within(() -> type("runner.adapter.Replay").getConstructors()[0].newInstance(run));
    return call("record.Json", "line", null, call("runner.Campaign", "run", campaign, answers));
  }

  private Object recordInFirstRelease(Path folder) throws IOException {
    return call("cli.CompareCommand", "read", null, folder);
  }

  private Class<?> type(String name) throws ClassNotFoundException {
    return loader.loadClass("org.isdntck." + name);
  }

  private Object call(String type, String name, @Nullable Object target, Object... arguments)
      throws IOException {
    return within(
        () -> {
          Method method =
              Stream.of(type(type).getDeclaredMethods())
                  .filter(declared -> declared.getName().equals(name))
                  .findFirst()
                  .orElseThrow();
          method.setAccessible(true);
          return method.invoke(target, arguments);
        });
  }

  private interface Call {
    Object make() throws ReflectiveOperationException;
  }

  /** Cucumber loads its plugins through the thread's class loader. */
  private Object within(Call call) throws IOException {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return call.make();
    } catch (ReflectiveOperationException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      if (cause instanceof IOException unread) {
        throw unread;
      }
      if (cause instanceof OutOfMemoryError full) {
        throw full;
      }
      if (cause.getClass().getSimpleName().equals(BadInput.class.getSimpleName())) {
        throw new BadInput(orEmpty(cause.getMessage()), cause);
      }
      throw new IllegalStateException("an earlier release could not run", cause);
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
