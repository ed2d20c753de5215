package chordlab.input;

/**
 * An action that was not planned is impossible. Its tick has run whole without it, so the run can
 * go on. After any other failure, a tick is half done.
 */
public final class RefusedAction extends BadInput {
  /** With the reason why it is impossible. */
  public RefusedAction(BadInput reason) {
    super(String.valueOf(reason.getMessage()));
  }
}
