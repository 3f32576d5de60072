package org.isdntck.signalling.capture;

/**
 * Where and when a message was captured.
 *
 * @param file its name if there are several, else empty
 * @param time in seconds
 * @param tap the same for all that one interface saw between two addresses
 * @param sequence the transport's number for the message, which a retransmission repeats; empty if
 *     it has none
 */
public record Sighting(String file, int frame, double time, int tap, String sequence) {
  Sighting numbered(String as) {
    return new Sighting(file, frame, time, tap, as);
  }
}
