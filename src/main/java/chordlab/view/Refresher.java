package chordlab.view;

import javax.swing.JComponent;
import javax.swing.Timer;

/** Keeps a Swing component up to date with a run that another thread advances. */
public final class Refresher {
  private static final int MILLIS = 200;

  private Refresher() {}

  /** Runs an action now, and then again and again for as long as a component is on the screen. */
  public static void attach(JComponent component, Runnable refresh) {
    var timer = new Timer(MILLIS, event -> refresh.run());
    timer.setInitialDelay(0);
    component.addHierarchyListener(
        event -> {
          if (component.isShowing()) {
            timer.start();
          } else {
            timer.stop();
          }
        });
    refresh.run();
  }
}
