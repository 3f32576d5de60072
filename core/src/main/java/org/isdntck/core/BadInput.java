package org.isdntck.core;

/** Input that cannot be used. Its message names the place and the cause, and is shown as it is. */
public class BadInput extends RuntimeException {
  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
  }
}
