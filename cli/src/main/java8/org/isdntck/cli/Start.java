package org.isdntck.cli;

/**
 * The jar's entry point, and its only class for Java 8. A Java that is too old would otherwise exit
 * 1, which says that the product does not conform.
 */
public final class Start {
  private static final int BAD_INPUT = 2;

  private Start() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Class<?> main;
    try {
      main = Class.forName("org.isdntck.cli.Main");
    } catch (UnsupportedClassVersionError tooOld) {
      System.err.println(
          "isdn-tck: needs Java 17 or later, and this is Java "
              + System.getProperty("java.version")
              + "; set JAVA_HOME to a newer one");
      System.exit(BAD_INPUT);
      return;
    }
    main.getMethod("main", String[].class).invoke(null, (Object) args);
  }
}
