package org.isdntck.runner.adapter;

/** Something that the adapter did in place of answering. It never passes a test. */
public final class AdapterFault extends RuntimeException {
  private final boolean fatal;

  /** After a fatal fault nothing more that the adapter says can be trusted, so it is restarted. */
  public AdapterFault(String message, boolean fatal) {
    super(message, null, false, false);
    this.fatal = fatal;
  }

  boolean isFatal() {
    return fatal;
  }
}
