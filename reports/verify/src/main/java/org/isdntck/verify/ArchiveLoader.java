package org.isdntck.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes all of ours from one release's jar alone, and the libraries from this release. */
final class ArchiveLoader extends URLClassLoader {
  private static final Pattern OURS = Pattern.compile("(META-INF/services/)?org[./]isdntck\\b.*");

  private final Path copy;

  ArchiveLoader(InputStream jar) throws IOException {
    this(copyOf(jar));
  }

  private ArchiveLoader(Path copy) throws IOException {
    super(new URL[] {copy.toUri().toURL()}, ArchiveLoader.class.getClassLoader());
    this.copy = copy;
  }

  /** Cucumber finds its steps by listing a jar, which it cannot do inside another. */
  private static Path copyOf(InputStream jar) throws IOException {
    Path copy = Files.createTempFile("isdn-tck-release", ".jar");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      jar.transferTo(out);
    }
    return copy;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    boolean ours = OURS.matcher(name).matches();
    if (!ours && !name.startsWith("io.cucumber.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      return ours ? findClass(name) : defineAgain(name);
    }
  }

  /**
   * Cucumber looks for steps through the loader of its own classes, so this must be that loader.
   */
  private Class<?> defineAgain(String name) throws ClassNotFoundException {
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    return OURS.matcher(name).matches() ? findResource(name) : super.getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return OURS.matcher(name).matches() ? findResources(name) : super.getResources(name);
  }

  @Override
  public void close() throws IOException {
    super.close();
    // Windows may still hold the file, which then goes when the process ends.
    copy.toFile().delete();
  }
}
