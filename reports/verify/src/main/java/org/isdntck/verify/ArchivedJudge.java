package org.isdntck.verify;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.jspecify.annotations.Nullable;

/** Calls into an earlier release. Only the JDK's types pass between the two. */
final class ArchivedJudge implements Judge {
  /** The ways in which archives are called. */
  enum Entry {
    /** 1.0.0 has no entry for its successors, so we do what its verify command did. */
    NONE,
    /** 1.1.0 and 1.2.0 hold all their code, with two static methods to call. */
    WHOLE_RELEASE,
    /** Later archives hold a {@link FolderReplay}, and cannot render. */
    REPLAY_ONLY;

    static Entry of(String version) {
      return switch (version) {
        case "1.0.0" -> NONE;
        case "1.1.0", "1.2.0" -> WHOLE_RELEASE;
        default -> REPLAY_ONLY;
      };
    }
  }

  private final ArchiveLoader loader;
  private final Entry entry;

  ArchivedJudge(ArchiveLoader loader, Entry entry) {
    this.loader = loader;
    this.entry = entry;
  }

  @Override
  public RunRecord replay(Path folder) throws IOException {
    Object json =
        switch (entry) {
          case NONE -> replayInFirstRelease(folder);
          case WHOLE_RELEASE -> call("cli.CurrentJudge", "replayAsJson", null, folder);
          case REPLAY_ONLY ->
              within(
                  () ->
                      Function.class
                          .getMethod("apply", Object.class)
                          .invoke(
                              type("verify.FolderReplay").getConstructor().newInstance(), folder));
        };
    return RunRecord.parse((String) json, "the replay");
  }

  @Override
  public Optional<List<String>> differing(Path folder) throws IOException {
    Optional<Object> files =
        switch (entry) {
          case NONE ->
              Optional.of(
                  call(
                      "reports.Renderings",
                      "differing",
                      null,
                      recordInFirstRelease(folder),
                      folder));
          case WHOLE_RELEASE ->
              Optional.of(call("cli.CurrentJudge", "differingFiles", null, folder));
          case REPLAY_ONLY -> Optional.empty();
        };
    return files.map(list -> ((List<?>) list).stream().map(String::valueOf).toList());
  }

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
      if (cause instanceof UncheckedIOException unread) {
        throw unread.getCause();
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
