package chordlab.repast;

import chordlab.bridge.RepastValues;
import chordlab.view.ExactNumberFormat;
import chordlab.view.ParameterForm;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Toolkit;
import java.awt.event.ContainerAdapter;
import java.awt.event.ContainerEvent;
import java.awt.event.MouseEvent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import repast.simphony.parameter.ParameterSchema;
import repast.simphony.parameter.Parameters;
import repast.simphony.scenario.Scenario;
import repast.simphony.ui.GUIParametersManager;
import repast.simphony.ui.RSApplication;
import repast.simphony.ui.parameters.ParametersUI;
import repast.simphony.ui.probe.Utils;

/**
 * Puts the fields of Repast's parameter panel into a {@link ParameterForm}, and keeps their values
 * across a reset. The fields stay Repast's, so its buttons to add and save parameters work as ever.
 */
final class ParameterPanel {
  private final Scenario scenario;
  private final Map<String, String> startValues;
  private final JCheckBox keepsEdits = new JCheckBox("Keep these values at Reset Run", true);
  private final JTextArea status = new JTextArea(2, 10);
  private @Nullable ParameterForm form;
  private boolean isRefused;

  private ParameterPanel(Scenario scenario, Map<String, String> startValues) {
    this.scenario = scenario;
    this.startValues = startValues;
    keepsEdits.setName("Keep");
    status.setName("Status");
    status.setEditable(false);
    status.setFocusable(false);
    status.setOpaque(false);
    status.setLineWrap(true);
    status.setWrapStyleWord(true);
    status.setBorder(BorderFactory.createEmptyBorder(0, 6, 2, 6));
  }

  /** While the scenario loads. Repast makes its panel just afterwards, in the same thread. */
  static ParameterPanel install(Scenario scenario, Map<String, String> startValues) {
    Utils.setNumberFormatInstance(new ExactNumberFormat());
    var panel = new ParameterPanel(scenario, startValues);
    SwingUtilities.invokeLater(panel::takeOver);
    return panel;
  }

  private GUIParametersManager manager() {
    return scenario.getControllerRegistry().getParameterSetters().stream()
        .filter(GUIParametersManager.class::isInstance)
        .map(GUIParametersManager.class::cast)
        .findFirst()
        .orElseThrow();
  }

  private void takeOver() {
    Windows.layOut(scenario);
    BatchDialog.prepare(scenario);
    show(startValues);
    Container holder =
        SwingUtilities.getAncestorOfClass(
                JScrollPane.class, fieldsIn(Windows.parameters()).values().iterator().next())
            .getParent();
    arrange(holder);
    // Repast makes all fields anew when a parameter is added or removed.
    holder.addContainerListener(
        new ContainerAdapter() {
          @Override
          public void componentAdded(ContainerEvent event) {
            if (event.getChild() instanceof JScrollPane) {
              SwingUtilities.invokeLater(() -> arrange(holder));
            }
          }
        });
    manager()
        .getParameters()
        .addPropertyChangeListener(
            edit -> SwingUtilities.invokeLater(() -> Objects.requireNonNull(form).refresh()));
    // A field would give up its text only after a click on Step had run the tick.
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            event -> {
              if (event.getID() == MouseEvent.MOUSE_PRESSED) {
                manager().next(manager().getParameters());
              }
            },
            AWTEvent.MOUSE_EVENT_MASK);
    say("A live parameter can change during a run. Point at a field to see what it means.");
  }

  private static Map<String, JComponent> fieldsIn(Container top) {
    Map<String, JComponent> fields = new LinkedHashMap<>();
    Windows.partsOf(top)
        .filter(part -> part.getClientProperty(ParametersUI.NAME) != null)
        .forEach(field -> fields.put(field.getClientProperty(ParametersUI.NAME).toString(), field));
    return fields;
  }

  private void arrange(Container holder) {
    Parameters values = manager().getParameters();
    Map<String, JComponent> fields = fieldsIn(holder);
    form = new ParameterForm(fields, values::getValueAsString);
    var footer = new JPanel(new BorderLayout());
    footer.add(keepsEdits, BorderLayout.NORTH);
    footer.add(status, BorderLayout.CENTER);
    var whole = new JPanel(new BorderLayout());
    whole.add(new JScrollPane(form), BorderLayout.CENTER);
    whole.add(footer, BorderLayout.SOUTH);
    holder.removeAll();
    holder.add(whole, BorderLayout.CENTER);
    holder.revalidate();
    holder.repaint();
    fields.keySet().stream()
        .filter(name -> !RepastValues.isOurs(name))
        .flatMap(name -> RepastValues.warningAbout(name).stream())
        .forEach(this::say);
  }

  /** Shows a line below the form, from any thread. */
  void say(String line) {
    SwingUtilities.invokeLater(() -> status.setText(line));
  }

  /** Repast is about to give every parameter its default. */
  void beforeReset() {
    Parameters values = manager().getParameters();
    Map<String, String> kept = new LinkedHashMap<>(startValues);
    if (keepsEdits.isSelected() || isRefused) {
      manager().next(values);
      values
          .getSchema()
          .parameterNames()
          .forEach(name -> kept.put(name, values.getValueAsString(name)));
    }
    say("");
    SwingUtilities.invokeLater(() -> show(kept));
    SwingUtilities.invokeLater(Windows::showParameters);
  }

  /** Repast fills a field only from its default, so each value is the default for a moment. */
  private void show(Map<String, String> texts) {
    Parameters values = manager().getParameters();
    Map<ParameterSchema, Object> defaults = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          if (values.getSchema().contains(name)) {
            ParameterSchema details = values.getSchema().getDetails(name);
            defaults.put(details, details.getDefaultValue());
            details.setDefaultValue(Objects.requireNonNullElse(details.fromString(text), text));
          }
        });
    try {
      manager().reset();
    } finally {
      defaults.forEach(ParameterSchema::setDefaultValue);
    }
  }

  /** Undoes the half of a set-up that came before a refusal, and keeps the values to correct. */
  void resetAfterRefusal(String problem) {
    RSApplication repast = RSApplication.getRSApplicationInstance();
    Runnable reset =
        () -> {
          isRefused = true;
          repast.reset();
          isRefused = false;
          say(problem);
        };
    // Start and Step run an empty schedule all the same, whose end must reach the buttons first.
    SwingUtilities.invokeLater(
        () -> {
          repast.stop();
          SwingUtilities.invokeLater(reset);
        });
  }
}
