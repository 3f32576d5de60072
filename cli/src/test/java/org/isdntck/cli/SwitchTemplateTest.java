package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isdntck.live.config.ConfigFile;
import org.isdntck.live.config.SwitchConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    assertThat(ConfigFile.read(folder.resolve("s.xlsx"))).isEqualTo(config);
  }

  @Test
  void theExampleIsProvisionedAsItsTemplateSays() throws IOException {
    Cli.run("template", "switch", folder.resolve("s.json"), "--pics", EXAMPLE.resolve("pics.json"))
        .exits(0);
    assertThat(ConfigFile.read(EXAMPLE.resolve("switch.json")))
        .usingRecursiveComparison()
        .ignoringFields("link")
        .isEqualTo(ConfigFile.read(folder.resolve("s.json")));
  }

  @Test
  void aSwitchThatSendsOnlyNoiseGetsNoVerdict() throws Exception {
    try (DatagramSocket noise = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      Thread talker = new Thread(() -> babble(noise));
      talker.start();
      Path file = edited("25059", Integer.toString(noise.getLocalPort()));
      Files.writeString(
          file, Files.readString(file).replace("10000", "300").replace(": 25", ": 27"));
      assertThat(
              Cli.run("run", "--switch", file, "--reports", "json", "--out", folder.resolve("r"))
                  .exits(3)
                  .out())
          .contains("neither routed nor rejected the call to 442079460001");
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
