package chordlab.repast;

import chordlab.view.LiveRun;
import chordlab.view.RefreshedTable;
import java.awt.BorderLayout;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import repast.simphony.ui.probe.ProbeManager;
import saf.core.ui.dock.DockableFrame;

/** Adds a table to a probe, which Repast fills only with numbers and lines of text. */
final class ProbeViews {
  private static final String DONE = "chordlab.table";

  /** Repast numbers its probes through all runs, and offers no list of them. */
  private static final int MOST_PROBES = 10_000;

  private ProbeViews() {}

  /** Once Repast has opened its view of an agent. */
  static void extend(Object agent, LiveRun live) {
    for (int number = 0; number < MOST_PROBES; number++) {
      DockableFrame view = Windows.gui().getDockable("probe_" + number);
      if (view != null
          && agent.equals(view.getClientProperty(ProbeManager.PROBED_OBJ_KEY))
          && view.getClientProperty(DONE) == null
          && !live.table(agent).isEmpty()) {
        view.putClientProperty(DONE, true);
        JPanel content = view.getContentPane();
        var both = new JTabbedPane();
        both.addTab("Table", new RefreshedTable(() -> live.table(agent)));
        Stream.of(content.getComponents()).forEach(own -> both.addTab("Properties", own));
        content.add(both, BorderLayout.CENTER);
        content.revalidate();
      }
    }
  }
}
