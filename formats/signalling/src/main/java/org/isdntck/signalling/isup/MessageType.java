package org.isdntck.signalling.isup;

import java.util.List;
import java.util.Optional;

/** A message type, with the layout of its mandatory parameters. */
public enum MessageType {
  IAM(
      0x01,
      List.of(
          Parameter.NATURE_OF_CONNECTION,
          Parameter.FORWARD_CALL,
          Parameter.CATEGORY,
          Parameter.TMR),
      List.of(Parameter.CALLED)),
  SAM(0x02, List.of(), List.of(Parameter.SUBSEQUENT)),
  INF(0x04, List.of(Parameter.INFORMATION), List.of()),
  ACM(0x06, List.of(Parameter.BACKWARD_CALL), List.of()),
  CON(0x07, List.of(Parameter.BACKWARD_CALL), List.of()),
  ANM(0x09, List.of(), List.of()),
  REL(0x0c, List.of(), List.of(Parameter.CAUSE)),
  RLC(0x10, List.of(), List.of()),
  CPG(0x2c, List.of(Parameter.EVENT), List.of()),
  SGM(0x38, List.of(), List.of());

  private static final List<MessageType> ALL = List.of(values());

  private final int code;

  @SuppressWarnings("ImmutableEnumChecker") // Both lists are unmodifiable.
  private final List<Parameter> fixed;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Parameter> variable;

  MessageType(int code, List<Parameter> fixed, List<Parameter> variable) {
    this.code = code;
    this.fixed = fixed;
    this.variable = variable;
  }

  /** Empty for a type that says nothing of a call's routing or its end. */
  public static Optional<MessageType> of(int code) {
    for (MessageType type : ALL) {
      if (type.code == code) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  int code() {
    return code;
  }

  List<Parameter> fixed() {
    return fixed;
  }

  List<Parameter> variable() {
    return variable;
  }
}
