package org.isdntck.signalling.isup;

/** A parameter's code, and its length where that is fixed. */
public enum Parameter {
  TMR(0x02, 1),
  ACCESS_TRANSPORT(0x03, 0),
  CALLED(0x04, 0),
  SUBSEQUENT(0x05, 0),
  NATURE_OF_CONNECTION(0x06, 1),
  FORWARD_CALL(0x07, 2),
  OPTIONAL_FORWARD_CALL(0x08, 0),
  CATEGORY(0x09, 1),
  CALLING(0x0a, 0),
  REDIRECTING(0x0b, 0),
  REDIRECTION(0x0c, 0),
  INFORMATION(0x0f, 2),
  BACKWARD_CALL(0x11, 2),
  CAUSE(0x12, 0),
  USI(0x1d, 0),
  CONNECTED(0x21, 0),
  EVENT(0x24, 1),
  ORIGINAL_CALLED(0x28, 0),
  USI_PRIME(0x30, 0),
  USER_TELESERVICE(0x34, 0),
  TMR_PRIME(0x3e, 0),
  LOCATION(0x3f, 0),
  CALL_TRANSFER(0x45, 0),
  FORWARD_GVNS(0x4c, 0),
  BACKWARD_GVNS(0x4d, 0),
  CALLED_IN(0x6f, 0),
  GENERIC_NUMBER(0xc0, 0);

  private final int code;
  private final int fixedLength;

  Parameter(int code, int fixedLength) {
    this.code = code;
    this.fixedLength = fixedLength;
  }

  public int code() {
    return code;
  }

  int fixedLength() {
    return fixedLength;
  }
}
