package chordlab.sim;

import chordlab.api.protocol.Purpose;

/**
 * What became of the messages of one type and purpose. Those that were sent and appear in no other
 * count are still on their way.
 *
 * @param type the name of the message
 * @param purpose why it was sent
 * @param sent all that left their sender
 * @param delivered those that reached a live node
 * @param lost those that the network lost
 * @param undeliverable those whose target had died
 * @param copies the stored values in the delivered ones
 */
public record MessageCount(
    String type,
    Purpose purpose,
    long sent,
    long delivered,
    long lost,
    long undeliverable,
    long copies) {
  /** Those that are still on their way. */
  public long inFlight() {
    return sent - delivered - lost - undeliverable;
  }

  MessageCount plus(MessageCount other) {
    return new MessageCount(
        type,
        purpose,
        sent + other.sent,
        delivered + other.delivered,
        lost + other.lost,
        undeliverable + other.undeliverable,
        copies + other.copies);
  }
}
