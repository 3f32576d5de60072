package org.isdntck.runner;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.HttpTransport;
import org.isdntck.runner.adapter.JarHost;
import org.isdntck.runner.adapter.ProcessTransport;
import org.jspecify.annotations.Nullable;

/**
 * How to reach the product: by a command, a URL or jars. With none of them it is the reference.
 *
 * @param trusted certificates to trust for an https URL
 */
public record AdapterAddress(
    @Nullable String command, @Nullable String url, List<Path> jars, @Nullable Path trusted) {
  public boolean isGiven() {
    return command != null || url != null || !jars.isEmpty();
  }

  /** Checks the address; nothing is started yet. {@code logged} hears the adapter's log. */
  public AdapterSession session(
      Supplier<Adapter> reference, Duration timeout, Consumer<String> logged) {
    if (Stream.of(command != null, url != null, !jars.isEmpty()).filter(given -> given).count()
        > 1) {
      throw new BadInput("give only one of --adapter-cmd, --adapter-url and --adapter-jar");
    }
    if (trusted != null && url == null) {
      throw new BadInput("--adapter-ca goes with --adapter-url");
    }
    if (url != null) {
      HttpTransport http =
          new HttpTransport(url, System.getenv(HttpTransport.TOKEN), trusted, timeout);
      return new AdapterSession(() -> http, timeout);
    }
    if (!isGiven()) {
      return AdapterSession.of(reference.get());
    }
    List<String> words = command != null ? ProcessTransport.words(command) : JarHost.command(jars);
    return new AdapterSession(() -> new ProcessTransport(words, logged), timeout);
  }

  /** For the report. A command's arguments may hold secrets, so only its program is named. */
  public String describe() {
    if (command != null) {
      return "process " + ProcessTransport.words(command).get(0).replaceFirst(".*[/\\\\]", "");
    }
    if (url != null) {
      return "HTTP " + HttpTransport.describe(url);
    }
    return jars.isEmpty() ? RunRecord.IN_PROCESS : "Java " + jars.get(0).getFileName();
  }
}
