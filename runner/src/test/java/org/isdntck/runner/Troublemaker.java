package org.isdntck.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.runner.adapter.AdapterServer;

/** A real child process that serves the reference, and misbehaves on one number. */
public final class Troublemaker {
  static final String TRIGGER = "\"4930231250000000\"";

  private Troublemaker() {}

  static List<String> command(String trouble) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        Troublemaker.class.getName(),
        trouble);
  }

  public static void main(String[] args) throws Exception {
    AdapterServer server = new AdapterServer(Runs.reference(), new PrintWriter(System.err));
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String response = server.respond(line);
      if (line.contains(args[0].equals("keeps-dying") ? "e164.validate" : TRIGGER)) {
        System.err.println("last words");
        switch (args[0]) {
          case "hangs" -> Thread.sleep(Long.MAX_VALUE);
          case "garbage" -> System.out.println("DEBUG starting");
          case "wrong-id" -> response = response.replaceFirst("\"id\":", "\"id\":9");
          case "too-long" ->
              response =
                  response.replace(
                      "\"result\"", "\"padding\":\"" + "x".repeat(2 << 20) + "\",\"result\"");
          case "deep" ->
              response =
                  response.replace(
                      "\"valid\"", "\"x\":" + "[".repeat(990) + "]".repeat(990) + ",\"valid\"");
          case "error" ->
              response =
                  response.replaceFirst(
                      "\"result\".*", "\"error\":{\"code\":1,\"message\":\"no table\"}}");
          default -> System.exit(7);
        }
      }
      System.out.println(
          args[0].equals("newer")
              ? response.replace("\"protocol\":1", "\"protocol\":2")
              : response);
    }
  }
}
