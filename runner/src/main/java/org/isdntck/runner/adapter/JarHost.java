package org.isdntck.runner.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.isdntck.api.Adapter;
import org.isdntck.core.BadInput;

/**
 * Runs a vendor's jar in a JVM of its own, so that a hang or a {@code System.exit} is held like any
 * other adapter's. The jar sees the JDK and the api, and none of our libraries.
 */
public final class JarHost {
  private JarHost() {}

  /** The command that hosts these jars. */
  public static List<String> command(List<Path> jars) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                JarHost.class.getName()));
    for (Path jar : jars) {
      if (!Files.exists(jar)) {
        throw new BadInput(jar + ": no such file");
      }
      if (Files.isRegularFile(jar)) {
        requireJar(jar);
      }
      command.add(jar.toAbsolutePath().toString());
    }
    return command;
  }

  private static void requireJar(Path file) {
    try {
      new JarFile(file.toFile()).close();
    } catch (IOException e) {
      throw new BadInput(
          file + ": is no jar that can be read; a script goes with --adapter-cmd", e);
    }
  }

  /** Serves the adapter in the given jars on standard input and output. */
  public static void main(String[] jars) throws IOException {
    OutputStream protocol = new FileOutputStream(FileDescriptor.out);
    System.setOut(System.err);
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = Path.of(jars[i]).toUri().toURL();
    }
    ClassLoader loader = new URLClassLoader(urls, new ApiOnly());
    Thread.currentThread().setContextClassLoader(loader);
    int status = 0;
    try {
      new AdapterServer(provider(loader), new PrintWriter(System.err, true, UTF_8))
          .serve(System.in, protocol);
    } catch (BadInput | ServiceConfigurationError | LinkageError e) {
      System.err.println(e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()));
      status = 2;
    }
    // The product may have left threads running.
    System.exit(status);
  }

  /** The one adapter that a class path provides. */
  public static Adapter provider(ClassLoader loader) {
    List<ServiceLoader.Provider<Adapter>> providers =
        ServiceLoader.load(Adapter.class, loader).stream().toList();
    if (providers.size() != 1) {
      throw new BadInput(
          "META-INF/services/"
              + Adapter.class.getName()
              + " must name exactly one class; it names "
              + providers.size());
    }
    return providers.get(0).get();
  }

  private static final class ApiOnly extends ClassLoader {
    ApiOnly() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("org.isdntck.api.")) {
        throw new ClassNotFoundException(name);
      }
      return Adapter.class.getClassLoader().loadClass(name);
    }
  }
}
