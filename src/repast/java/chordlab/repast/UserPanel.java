package chordlab.repast;

import chordlab.api.protocol.OverlayNode;
import chordlab.view.ControlPanel;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import repast.simphony.engine.environment.RunListener;
import repast.simphony.engine.environment.RunState;
import repast.simphony.engine.environment.Runner;
import repast.simphony.ui.RSApplication;
import repast.simphony.userpanel.ui.UserPanelCreator;
import repast.simphony.visualization.IDisplay;

/** Ties the {@link ControlPanel} to Repast's runner and displays. */
public final class UserPanel implements UserPanelCreator, RunListener {
  private static final int SETTLE_MILLIS = 300;

  private final RunState state = RunState.getInstance();
  private final Runner runner = state.getScheduleRegistry().getScheduleRunner();
  private final GuiMode mode = GuiMode.current();
  private volatile boolean running;

  @Override
  public JPanel createPanel() {
    var panel = new ControlPanel(mode.live(), mode.pace(), this::stepIfPaused, this::redraw);
    runner.addRunListener(this);
    // Repast may not have made the displays yet.
    SwingUtilities.invokeLater(
        () -> {
          displays()
              .forEach(
                  display ->
                      display.addProbeListener(
                          event ->
                              event.getProbedObjects().forEach(probed -> select(panel, probed))));
          displays().forEach(UserPanel::keepFitted);
          Windows.showControls();
        });
    return panel;
  }

  private List<IDisplay> displays() {
    return state.getGUIRegistry() == null ? List.of() : state.getGUIRegistry().getDisplays();
  }

  /** A display fits itself to its first size alone. */
  private static void keepFitted(IDisplay display) {
    var fit =
        new javax.swing.Timer(
            SETTLE_MILLIS,
            event -> {
              if (display.getPanel().isShowing()) {
                display.resetHomeView();
              }
            });
    fit.setRepeats(false);
    display
        .getPanel()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                fit.restart();
              }
            });
  }

  private void select(ControlPanel panel, Object probed) {
    SwingUtilities.invokeLater(() -> ProbeViews.extend(probed, mode.live()));
    if (probed instanceof OverlayNode node) {
      panel.select(node.getId());
      mode.live().focus(node.getId());
      redraw();
    }
  }

  private void stepIfPaused() {
    if (!running && mode.live().hasOrders()) {
      RSApplication.getRSApplicationInstance().step();
    }
  }

  private void redraw() {
    if (!running && state.getGUIRegistry() != null) {
      mode.redraw();
      displays().forEach(display -> display.setPause(true));
    }
  }

  @Override
  public void started() {
    running = true;
  }

  @Override
  public void restarted() {
    running = true;
  }

  @Override
  public void paused() {
    running = false;
    SwingUtilities.invokeLater(this::stepIfPaused);
  }

  @Override
  public void stopped() {
    running = false;
    runner.removeRunListener(this);
  }
}
