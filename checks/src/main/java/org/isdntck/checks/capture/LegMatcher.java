package org.isdntck.checks.capture;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.isup.SignalledNumber;
import org.jspecify.annotations.Nullable;

/**
 * Finds the leg that an IAM continues: the IAM that came into its exchange just before, or a SETUP
 * on an access.
 */
final class LegMatcher {
  static final double MAX_SECONDS = 5;

  /** By so much the clocks of two taps may differ. */
  private static final double SKEW_SECONDS = 0.25;

  private static final int MOST_WAITING = 30_000;
  private static final int MOST_ALIKE = 64;

  /**
   * An exchange may add or take off a prefix or a country code, so numbers are found by their last
   * digits.
   */
  private static final int MATCHED_DIGITS = 7;

  private record Filed(String key, Deque<Leg> alike, Leg leg) {}

  private final Map<String, Deque<Leg>> recent = new HashMap<>();
  private final Deque<Filed> byAge = new ArrayDeque<>();

  void add(Leg leg) {
    forgetAllBut(leg.time());
    String called = tail(leg.called());
    if (leg.setup() != null) {
      file("access " + called, leg);
      return;
    }
    Hop hop = leg.start();
    // A leg whose calling number is withheld can be found only by its called number.
    boolean withheld = digits(leg.calling()).isEmpty();
    String byCalled = " " + hop.network() + " called " + called;
    String numbers = withheld ? byCalled : " " + hop.network() + " " + tail(leg.calling());
    List<Leg> incoming = filed("to " + hop.from() + numbers, leg, LegMatcher::continues);
    if (incoming.isEmpty() && !withheld) {
      incoming = filed("to " + hop.from() + byCalled, leg, LegMatcher::continues);
    }
    if (incoming.isEmpty()) {
      incoming = filed("access " + called, leg, LegMatcher::isOrigin);
    }
    if (!incoming.isEmpty()) {
      Leg last = incoming.get(incoming.size() - 1);
      boolean unrivalled =
          incoming.stream()
              .allMatch(
                  other ->
                      other.messages().get(0).content().equals(last.messages().get(0).content()));
      leg.follow(
          new Leg.Match(
              last,
              unrivalled
                  && !digits(leg.calling()).isEmpty()
                  && !digits(last.calling()).isEmpty()
                  && last.time() <= leg.time()));
    }
    for (Leg out :
        filed(
            "from " + hop.to() + numbers,
            leg,
            (later, in) -> later.before() == null && continues(in, later))) {
      out.follow(new Leg.Match(leg, false));
    }
    file("to " + hop.to() + numbers, leg);
    file("from " + hop.from() + numbers, leg);
    if (!withheld) {
      file("to " + hop.to() + byCalled, leg);
    }
  }

  private static boolean continues(Leg in, Leg out) {
    return isJustBefore(in, out)
        && !in.start().from().equals(out.start().to())
        && endAlike(in.calling(), out.calling())
        && (endAlike(in.called(), out.called()) || overlap(in.called(), out.called()))
        && in.messages().stream()
            .noneMatch(
                message ->
                    message.label().contains("ANM")
                        && message.hop().seen().time() < out.time() - SKEW_SECONDS);
  }

  private static boolean isOrigin(Leg setup, Leg out) {
    return isJustBefore(setup, out)
        && setup.time() <= out.time()
        && !digits(out.called()).isEmpty()
        && endAlike(setup.called(), out.called())
        && endAlike(setup.calling(), out.calling());
  }

  private static boolean isJustBefore(Leg in, Leg out) {
    double gap = out.time() - in.time();
    return gap >= -SKEW_SECONDS
        && gap <= MAX_SECONDS
        && in.isUpAt(out.time())
        && out.isUpAt(in.time());
  }

  /** Whether they are one number but for what stands before it. */
  static boolean endAlike(@Nullable SignalledNumber one, @Nullable SignalledNumber other) {
    return digits(one).endsWith(digits(other)) || digits(other).endsWith(digits(one));
  }

  private static boolean overlap(@Nullable SignalledNumber in, @Nullable SignalledNumber out) {
    return in != null
        && out != null
        && ((in.incomplete() && out.digits().startsWith(in.digits()))
            || (out.incomplete() && in.digits().startsWith(out.digits())));
  }

  private static String digits(@Nullable SignalledNumber address) {
    String digits = address == null ? "" : address.digits();
    return digits.startsWith("0") ? digits.replaceFirst("^0+", "") : digits;
  }

  private static String tail(@Nullable SignalledNumber address) {
    String digits = digits(address);
    return digits.substring(Math.max(0, digits.length() - MATCHED_DIGITS));
  }

  /** Those under the key that go with this leg. */
  private List<Leg> filed(String key, Leg leg, BiPredicate<Leg, Leg> fits) {
    Deque<Leg> legs = recent.get(key);
    return legs == null ? List.of() : legs.stream().filter(other -> fits.test(other, leg)).toList();
  }

  private void file(String key, Leg leg) {
    Deque<Leg> alike = recent.computeIfAbsent(key, any -> new ArrayDeque<>(1));
    alike.add(leg);
    if (alike.size() > MOST_ALIKE) {
      alike.remove();
    }
    byAge.add(new Filed(key, alike, leg));
  }

  private void forgetAllBut(double now) {
    while (!byAge.isEmpty()
        && (byAge.size() > MOST_WAITING
            || Math.abs(now - byAge.element().leg().time()) > MAX_SECONDS)) {
      Filed oldest = byAge.remove();
      if (oldest.leg().equals(oldest.alike().peek())) {
        oldest.alike().remove();
      }
      if (oldest.alike().isEmpty()) {
        recent.remove(oldest.key(), oldest.alike());
      }
    }
  }
}
