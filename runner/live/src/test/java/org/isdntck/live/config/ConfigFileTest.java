package org.isdntck.live.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest {
  private static final Path EXAMPLE = Path.of("../../examples/kamailio-switch/switch.json");

  @TempDir Path folder;

  @Test
  void aWorkbookSaysTheSameAsTheJson() throws IOException {
    ConfigFile.write(ConfigFile.read(EXAMPLE), folder.resolve("s.xlsx"));
    assertThat(ConfigFile.read(folder.resolve("s.xlsx"))).isEqualTo(ConfigFile.read(EXAMPLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "442079460001 | 442079470001 | only numbers kept for fiction",
        "127.0.0.1 | 0.0.0.0 | not the IP address of one machine",
        "127.0.0.1 | localhost | not the IP address of one machine",
        "25102 | 25101 | port 25101 is given twice",
        "conveysBearer | conveysBaerer | the nearest is 'conveysBearer'",
        "udp | sctp | transport"
      })
  void aWrongConfigurationIsRefusedBeforeAnyCall(String from, String to, String message)
      throws IOException {
    Path edited =
        Files.writeString(
            folder.resolve("edited.json"), Files.readString(EXAMPLE).replace(from, to));
    assertThatThrownBy(() -> ConfigFile.read(edited))
        .hasMessageContainingAll("edited.json", message);
  }
}
