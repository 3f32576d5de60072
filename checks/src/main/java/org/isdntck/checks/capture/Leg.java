package org.isdntck.checks.capture;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.capture.Signals;
import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.MessageType;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.isup.Parameter;
import org.isdntck.signalling.isup.SignalledNumber;
import org.isdntck.signalling.sip.SipNumber;
import org.jspecify.annotations.Nullable;

/**
 * One leg of a call: its messages between two parties, each once, from the set-up to the release.
 */
final class Leg {
  private static final int MOST_MESSAGES = 40;

  /** Two taps show a message within so many seconds. */
  private static final double TWIN_SECONDS = 2;

  /** After a release, a like IAM is a new call unless it comes as soon as this. */
  private static final double LATE_TWIN_SECONDS = 0.05;

  private static final double RETRANSMISSION_SECONDS = 64;

  /**
   * One message.
   *
   * @param content what makes it the same as another
   * @param cause the cause of Q.850, in a release
   */
  record Message(
      Hop hop,
      String label,
      @Nullable IsupMessage isup,
      Object content,
      @Nullable Invite invite,
      @Nullable Integer cause) {
    Message(Hop hop, IsupMessage isup) {
      this(hop, isup.type().name(), isup, isup, null, isup.cause().orElse(null));
    }

    boolean isAnAnswer() {
      return isup == null
          ? label.equals("200")
          : isup.type() == MessageType.ANM || isup.type() == MessageType.CON;
    }

    boolean carriesDigits() {
      return isup == null ? label.equals(Signals.INFORMATION) : isup.type() == MessageType.SAM;
    }
  }

  /**
   * What the headers of an INVITE hold.
   *
   * @param whole false if its body could not be read
   */
  record Invite(Map<String, SipNumber> numbers, boolean whole) {
    /** The numbers that are not the called one. */
    Map<String, SipNumber> callers() {
      Map<String, SipNumber> callers = new HashMap<>(numbers);
      callers.keySet().removeAll(List.of("Request-URI", "To"));
      return callers;
    }

    String requested() {
      return Optional.ofNullable(numbers.get("Request-URI")).map(SipNumber::signs).orElse("");
    }
  }

  private final List<Message> messages = new ArrayList<>(2);
  private final Hop start;
  private final double time;
  private final String key;

  /** The SAMs that were dropped as repeats, which show what each tap has seen. */
  private final List<Message> repeats = new ArrayList<>(0);

  private final @Nullable InitialAddress iam;
  private @Nullable SignalledNumber called;
  private @Nullable SignalledNumber calling;
  private double released = Double.POSITIVE_INFINITY;
  private @Nullable Match before;

  /** The leg that this one continues; {@code sure} unless another could be meant. */
  record Match(Leg leg, boolean sure) {}

  /** {@code key} is that of {@link Hop#leg}. */
  Leg(Message first, String key) {
    messages.add(first);
    start = first.hop();
    time = start.seen().time();
    this.key = key;
    iam = first.isup() == null ? null : new InitialAddress(first.isup());
    if (iam != null) {
      called = iam.called();
      takeCalling(iam.message());
    } else if (first.content() instanceof InformationElements setup) {
      called = setup.called();
      calling = setup.calling();
    }
  }

  Hop start() {
    return start;
  }

  String key() {
    return key;
  }

  double time() {
    return time;
  }

  List<Message> messages() {
    return messages;
  }

  @Nullable InitialAddress iam() {
    return iam;
  }

  /** The SETUP that starts it, on an access. */
  @Nullable InformationElements setup() {
    return messages.get(0).content() instanceof InformationElements elements ? elements : null;
  }

  /** With the digits of every SAM so far. */
  @Nullable SignalledNumber called() {
    return called;
  }

  @Nullable SignalledNumber calling() {
    return calling;
  }

  @Nullable Match before() {
    return before;
  }

  void follow(Match match) {
    before = match;
  }

  boolean isUpAt(double time) {
    return time <= released;
  }

  /** Whether a set-up is this leg's own again, from another tap or a retransmission. */
  boolean startsWith(Message other) {
    Message first = messages.get(0);
    double apart = Math.abs(other.hop().seen().time() - time());
    return (apart <= (released == Double.POSITIVE_INFINITY ? TWIN_SECONDS : LATE_TWIN_SECONDS)
            || (apart <= RETRANSMISSION_SECONDS && isResent(first, other)))
        && calledSigns(first).equals(calledSigns(other))
        && isLike(first, other);
  }

  /** Tells most calls on one circuit apart, and far sooner than comparing all their fields. */
  private static String calledSigns(Message message) {
    IsupMessage isup = message.isup();
    Octets called = isup == null ? null : isup.get(Parameter.CALLED).orElse(null);
    return called == null ? "" : called.hex();
  }

  private static boolean isLike(Message one, Message other) {
    return one.hop().from().equals(other.hop().from())
        && one.label().equals(other.label())
        && one.content().equals(other.content());
  }

  private static boolean isResent(Message one, Message other) {
    return !one.hop().seen().sequence().isEmpty()
        && one.hop().seen().sequence().equals(other.hop().seen().sequence());
  }

  void add(Message message, boolean releases) {
    if (releases) {
      released = Math.min(released, message.hop().seen().time());
    }
    if (messages.size() >= MOST_MESSAGES || isRepeat(message)) {
      return;
    }
    messages.add(message);
    IsupMessage isup = message.isup();
    if (message.content() instanceof InformationElements more
        && message.carriesDigits()
        && !isProceeding()) {
      takeDigits(more);
    }
    if (isup == null || called == null) {
      return;
    }
    switch (isup.type()) {
      case SAM ->
          called =
              called.incomplete()
                  ? called.followedBy(isup.get(Parameter.SUBSEQUENT).orElseThrow())
                  : called;
      case ACM, CON, ANM -> called = called.completed();
      case INF, SGM -> takeCalling(isup);
      default -> {}
    }
  }

  /**
   * A caller may dial one digit twice, so a like SAM is new if its own tap has shown all the
   * others.
   */
  private boolean isRepeat(Message message) {
    long like = messages.stream().filter(other -> isLike(other, message)).count();
    if (like == 0 || !message.carriesDigits()) {
      return like > 0;
    }
    List<Message> seen =
        Stream.concat(messages.stream(), repeats.stream())
            .filter(other -> isLike(other, message))
            .toList();
    if (seen.stream().anyMatch(other -> isResent(other, message))) {
      return true;
    }
    boolean repeat =
        seen.stream()
                .filter(other -> other.hop().seen().tap() == message.hop().seen().tap())
                .count()
            < like;
    if (repeat && repeats.size() < MOST_MESSAGES) {
      repeats.add(message);
    }
    return repeat;
  }

  private void takeCalling(IsupMessage message) {
    message
        .get(Parameter.CALLING)
        .filter(number -> number.length() > 2)
        .ifPresent(number -> calling = SignalledNumber.party(number));
  }

  /** Where a finding about it lies. */
  String place(Hop hop) {
    return switch (hop.link()) {
      case MTP -> "OPC " + hop.from() + ", DPC " + hop.to() + ", CIC " + hop.circuit();
      case SIP -> (iam == null ? "SIP " : "SIP-I ") + hop.from() + " to " + hop.to();
      case ACCESS -> "Q.931 call reference " + hop.circuit();
    };
  }

  /** Digits that come once the network has taken the call are no part of its number. */
  private boolean isProceeding() {
    return messages.stream().anyMatch(message -> message.label().equals(Signals.PROCEEDING));
  }

  /** Overlap sending on an access (Q.931, 5.1.3). */
  private void takeDigits(InformationElements more) {
    SignalledNumber further = more.called();
    if (called == null) {
      called = further;
    } else if (called.incomplete()) {
      called =
          new SignalledNumber(
              called.digits() + (further == null ? "" : further.digits()),
              called.nature(),
              called.plan(),
              !more.endsTheNumber());
    }
  }

  @Nullable Invite invite() {
    return messages.get(0).invite();
  }

  /**
   * Whether a later INVITE is this call again: with credentials, or with more digits (RFC 3578).
   */
  boolean isTakenOverBy(Message later) {
    Invite own = invite();
    Invite other = later.invite();
    if (own == null
        || other == null
        || !later.hop().from().equals(start().from())
        || !other.callers().equals(own.callers())
        || !other.requested().startsWith(own.requested())) {
      return false;
    }
    IsupMessage isup = later.isup();
    return called == null
        || (isup != null
            && new InitialAddress(isup).called().digits().startsWith(called.digits())
            && (!isUpAt(Double.MAX_VALUE) || called.incomplete()));
  }

  /** Whether it was answered that the address is incomplete. */
  boolean lacksDigits() {
    return messages.stream().anyMatch(message -> message.label().startsWith("484"));
  }

  /** When it began, its Call-ID, and why it was released. */
  String identity(UnaryOperator<String> shown) {
    Optional<String> release =
        messages.stream()
            .filter(message -> message.cause() != null)
            .findFirst()
            .map(message -> "cause " + message.cause())
            .or(
                () ->
                    messages.stream()
                        .map(Message::label)
                        .filter(label -> label.matches("[3-6]\\d\\d.*"))
                        .findFirst());
    return Instant.ofEpochMilli(Math.round(time() * 1000))
        + (start().link() == Hop.Link.SIP ? ", Call-ID " + shown.apply(start().circuit()) : "")
        + release.map(why -> ", released with " + why).orElse("");
  }
}
