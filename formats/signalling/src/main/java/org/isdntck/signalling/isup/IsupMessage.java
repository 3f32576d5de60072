package org.isdntck.signalling.isup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;

/** One message, from its type on: without the circuit code, as RFC 3204 carries it. */
public record IsupMessage(MessageType type, List<Field> fields) {
  /** A parameter by its code, which may be one that we do not know. */
  public record Field(int code, Octets value) {
    public static Field of(Parameter parameter, Octets value) {
      return new Field(parameter.code(), value);
    }
  }

  /** Empty for a type that we do not know; a {@link BadInput} for a damaged message. */
  public static Optional<IsupMessage> decode(Octets octets) {
    return MessageType.of(octets.at(0)).map(type -> decode(type, octets));
  }

  private static IsupMessage decode(MessageType type, Octets octets) {
    List<Field> fields = new ArrayList<>();
    int at = 1;
    for (Parameter parameter : type.fixed()) {
      fields.add(Field.of(parameter, octets.slice(at, parameter.fixedLength())));
      at += parameter.fixedLength();
    }
    for (Parameter parameter : type.variable()) {
      if (octets.at(at) == 0) {
        throw new BadInput("a mandatory parameter is missing");
      }
      fields.add(Field.of(parameter, withLength(octets, at + octets.at(at))));
      at++;
    }
    // Some equipment leaves out the pointer to an empty optional part, or the octet that ends it.
    int next = at < octets.length() && octets.at(at) > 0 ? at + octets.at(at) : octets.length();
    if (next > octets.length()) {
      throw new BadInput("its optional part lies past its end");
    }
    while (next < octets.length() && octets.at(next) != 0) {
      Octets value = withLength(octets, next + 1);
      fields.add(new Field(octets.at(next), value));
      next += 2 + value.length();
    }
    return new IsupMessage(type, fields);
  }

  private static Octets withLength(Octets octets, int at) {
    return octets.slice(at + 1, octets.at(at));
  }

  /** The first value of a parameter. */
  public Optional<Octets> get(Parameter parameter) {
    for (Field field : fields) {
      if (field.code() == parameter.code()) {
        return Optional.of(field.value());
      }
    }
    return Optional.empty();
  }

  public List<Octets> all(Parameter parameter) {
    return fields.stream()
        .filter(field -> field.code() == parameter.code())
        .map(Field::value)
        .toList();
  }

  public Octets encode() {
    Octets head = Octets.of(type.code());
    for (Parameter parameter : type.fixed()) {
      head = head.plus(get(parameter).orElseThrow());
    }
    int pointersLeft = type.variable().size() + 1;
    Octets tail = Octets.of();
    for (Parameter parameter : type.variable()) {
      Octets value = get(parameter).orElseThrow();
      head = head.plus(Octets.of(pointersLeft-- + tail.length()));
      tail = tail.plus(Octets.of(value.length())).plus(value);
    }
    List<Field> optional =
        fields.stream()
            .filter(
                field ->
                    Stream.concat(type.fixed().stream(), type.variable().stream())
                        .noneMatch(mandatory -> mandatory.code() == field.code()))
            .toList();
    head = head.plus(Octets.of(optional.isEmpty() ? 0 : 1 + tail.length()));
    for (Field field : optional) {
      tail = tail.plus(Octets.of(field.code(), field.value().length())).plus(field.value());
    }
    return head.plus(tail).plus(optional.isEmpty() ? Octets.of() : Octets.of(0));
  }

  /** Address complete: the called party is free, and ISUP was used all the way. */
  public static IsupMessage addressComplete() {
    return new IsupMessage(
        MessageType.ACM, List.of(Field.of(Parameter.BACKWARD_CALL, Octets.of(0x16, 0x14))));
  }

  public static IsupMessage answer() {
    return new IsupMessage(MessageType.ANM, List.of());
  }

  /** A release by a transit network, with a cause of Q.850. */
  public static IsupMessage release(int cause) {
    return new IsupMessage(
        MessageType.REL, List.of(Field.of(Parameter.CAUSE, Octets.of(0x83, 0x80 | cause))));
  }

  public static IsupMessage releaseComplete() {
    return new IsupMessage(MessageType.RLC, List.of());
  }

  /** The cause value of Q.850. */
  public Optional<Integer> cause() {
    return get(Parameter.CAUSE).flatMap(IsupMessage::causeIn);
  }

  /** It follows a recommendation octet, where there is one. */
  static Optional<Integer> causeIn(Octets cause) {
    int place = cause.length() > 0 && (cause.at(0) & 0x80) == 0 ? 2 : 1;
    return place < cause.length() ? Optional.of(cause.at(place) & 0x7f) : Optional.empty();
  }
}
