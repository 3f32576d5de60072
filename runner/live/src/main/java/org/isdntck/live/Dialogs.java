package org.isdntck.live;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.isdntck.signalling.sip.SipMessage;

/** What the later requests of a dialog take from the message that set it up (RFC 3261, 12.1). */
final class Dialogs {
  private static final Pattern ADDRESS = Pattern.compile("<([^<>\\s]+)>");

  private Dialogs() {}

  static String target(SipMessage message, String otherwise) {
    String contact = message.header("contact");
    return ADDRESS
        .matcher(contact)
        .results()
        .findFirst()
        .map(found -> found.group(1))
        .orElse(contact.matches("sips?:\\S+") ? contact : otherwise);
  }

  static List<String> recordedRoute(SipMessage message) {
    return message.all("record-route").stream()
        .flatMap(header -> ADDRESS.matcher(header).results())
        .map(MatchResult::group)
        .toList();
  }
}
