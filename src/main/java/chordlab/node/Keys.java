package chordlab.node;

import chordlab.api.protocol.Key;

/** The keys of one run, as protocols may use them. */
public interface Keys {
  /** The key with a number that a protocol has chosen, which is checked. */
  Key existing(int number);

  /** Whether the run has made this key. The observer knows a key only by its number. */
  boolean contains(Key key);
}
