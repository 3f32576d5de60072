package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isdntck.api.Role;
import org.isdntck.live.config.ConfigFile;
import org.isdntck.live.config.SwitchConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test configuration, and runs that need no switch. */
class SwitchTemplateTest {
  private static final Path EXAMPLE = Cli.ROOT.resolve("examples/kamailio-switch");

  @TempDir Path folder;

  private Path edited(String from, String to) throws IOException {
    return Files.writeString(
        folder.resolve("edited.json"),
        Files.readString(EXAMPLE.resolve("switch.json")).replace(from, to));
  }

  @Test
  void aTransitExchangeNeedsFewTrunksAndTheWorkbookSaysTheSameAsTheJson() throws IOException {
    Cli.run("template", "switch", folder.resolve("s.json"), "--profile", "transit-exchange")
        .exits(0);
    SwitchConfig config = ConfigFile.read(folder.resolve("s.json"));
    ConfigFile.write(config, folder.resolve("s.xlsx"));
    assertThat(config.trunks()).hasSizeBetween(5, 15);
    assertThat(config.link().internationalPort()).isNull();
    assertThat(ConfigFile.read(folder.resolve("s.xlsx"))).isEqualTo(config);
  }

  @ParameterizedTest
  @CsvSource({
    "kamailio-switch/switch.json, --pics, ../examples/kamailio-switch/pics.json",
    "kamailio-switch/sip-switch.json, --profile, sip-exchange",
    "asterisk-switch/switch.json, --profile, sip-exchange",
    "yate-switch/switch.json, --profile, transit-exchange"
  })
  void eachExampleIsProvisionedAsItsTemplateSays(String example, String flag, String value)
      throws IOException {
    Cli.run("template", "switch", folder.resolve("s.json"), flag, value).exits(0);
    SwitchConfig config = ConfigFile.read(folder.resolve("s.json"));
    ConfigFile.write(config, folder.resolve("s.xlsx"));
    assertThat(ConfigFile.read(folder.resolve("s.xlsx"))).isEqualTo(config);
    assertThat(ConfigFile.read(EXAMPLE.resolveSibling(example)))
        .usingRecursiveComparison()
        .ignoringFields("link", "product")
        .isEqualTo(config);
  }

  @Test
  void aProfileThatCallsCannotMeetIsNotDroppedInSilence() {
    assertThat(
            Cli.run(
                    "template",
                    "switch",
                    folder.resolve("s.json"),
                    "--profile",
                    "sip-exchange",
                    "--profile",
                    "numbering")
                .exits(0)
                .out())
        .contains("the profile numbering is left out", "role:plan");
  }

  @ParameterizedTest
  @CsvSource({"1.2.0-switch.json", "1.2.0-switch.xlsx"})
  void aFileOfFormatOneStillOpens(String name) throws IOException {
    SwitchConfig config = ConfigFile.read(Path.of("src/test/resources/released", name));
    assertThat(config.trunks()).hasSize(11);
    assertThat(config.link().pstnPort()).isEqualTo(25062);
    assertThat(config.roles()).containsExactly(Role.ROUTING);
  }

  @Test
  void aSwitchThatSendsOnlyNoiseGetsNoVerdict() throws Exception {
    try (DatagramSocket noise = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      Thread talker = new Thread(() -> babble(noise));
      talker.start();
      Path file = edited("25059", Integer.toString(noise.getLocalPort()));
      Files.writeString(
          file, Files.readString(file).replace("10000", "200").replace(": 25", ": 27"));
      assertThat(
              Cli.run("run", "--switch", file, "--reports", "json", "--out", folder.resolve("r"))
                  .exits(3)
                  .out())
          .contains("the call to +442079460001 got no SIP answer at all");
      Cli.run("verify", folder.resolve("r")).exits(0);
    }
  }

  /** Answers each message with half of it, until the socket is closed. */
  private static void babble(DatagramSocket socket) {
    try {
      while (true) {
        DatagramPacket packet = new DatagramPacket(new byte[4000], 4000);
        socket.receive(packet);
        packet.setLength(packet.getLength() / 2);
        socket.send(packet);
      }
    } catch (IOException closed) {
      assertThat(socket.isClosed()).isTrue();
    }
  }
}
