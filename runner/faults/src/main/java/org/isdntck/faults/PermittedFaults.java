package org.isdntck.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** The derived faults that break nothing, each with the reason, from permitted-faults.tsv. */
public final class PermittedFaults {
  private final List<Pattern> names;

  public PermittedFaults() {
    try (InputStream in =
        requireNonNull(PermittedFaults.class.getResourceAsStream("permitted-faults.tsv"))) {
      names =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .skip(1)
              .map(
                  line ->
                      Pattern.compile("derived/(?:" + line.substring(0, line.indexOf('\t')) + ")"))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean lists(Mutant fault) {
    return names.stream().anyMatch(name -> name.matcher(fault.name()).matches());
  }
}
