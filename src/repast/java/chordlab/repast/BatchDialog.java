package chordlab.repast;

import chordlab.param.ParameterTable;
import java.awt.AWTEvent;
import java.awt.Container;
import java.awt.GridLayout;
import java.awt.Toolkit;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JDialog;
import org.apache.log4j.PropertyConfigurator;
import repast.simphony.scenario.Scenario;

/** Sees to it that the dialog of Repast's batch tool opens, with its parameters in order. */
final class BatchDialog {
  private static final String ROW = "repast.simphony.batch.gui.ParameterInputPanel";
  private static final String LOGGING = "MessageCenter.log4j.properties";

  private BatchDialog() {}

  static void prepare(Scenario scenario) {
    // Repast looks for this file only where it was started, and the dialog needs what it sets up.
    File logging = new File(scenario.getScenarioDirectory().getAbsoluteFile().getParent(), LOGGING);
    if (!new File(LOGGING).exists() && logging.exists()) {
      PropertyConfigurator.configure(logging.getPath());
    }
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            event -> {
              if (event.getID() == WindowEvent.WINDOW_OPENED
                  && event.getSource() instanceof JDialog dialog) {
                sort(dialog);
              }
            },
            AWTEvent.WINDOW_EVENT_MASK);
  }

  /** The user's own come first, then the basic ones, and then the others as the docs list them. */
  private static void sort(JDialog dialog) {
    List<String> order = new ArrayList<>();
    ParameterTable.basic().forEach(parameter -> order.add(parameter.name()));
    order.addAll(ParameterTable.names());
    List<JComponent> rows =
        Windows.partsOf(dialog)
            .filter(part -> part.getClass().getName().equals(ROW))
            .sorted(Comparator.comparingInt(row -> order.indexOf(row.getName())))
            .toList();
    if (!rows.isEmpty()) {
      Container list = rows.get(0).getParent();
      list.removeAll();
      list.setLayout(new GridLayout(0, 1, 0, 4));
      rows.forEach(list::add);
      list.revalidate();
    }
  }
}
