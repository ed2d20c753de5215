package chordlab.view;

import chordlab.input.BadInput;
import chordlab.param.Action;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** The buttons, the legend and the log of a {@link LiveRun}, in Swing. */
public final class ControlPanel extends JPanel {
  private static final int NARROWEST = 320;

  private final LiveRun run;
  private final JTextField node = new JTextField(8);
  private final JTextField key = new JTextField(8);
  private final JTextField value = new JTextField(8);
  private final JTextArea log = new JTextArea(5, 16);

  /**
   * A panel for one run.
   *
   * @param afterOrder sees to it that a tick follows
   * @param afterFocus draws the scene again
   */
  public ControlPanel(LiveRun run, Pace pace, Runnable afterOrder, Runnable afterFocus) {
    super(new BorderLayout(0, 6));
    this.run = run;
    var controls = new JPanel(new GridLayout(0, 3, 4, 2));
    Stream.of("Node, or any", "Key, or any", "Value")
        .forEach(name -> controls.add(new JLabel(name)));
    addField(controls, "Node", node, "An identifier. Double-click a node to fill it in.");
    addField(controls, "Key", key, "An identifier, or a name to hash, such as key7.");
    addField(controls, "Value", value, "What a put stores. Without one, it stores the tick.");
    addOrder(controls, "Add node", Action.Kind.JOIN, afterOrder);
    addOrder(controls, "Look up key", Action.Kind.LOOKUP, afterOrder);
    addOrder(controls, "Put", Action.Kind.PUT, afterOrder);
    addOrder(controls, "Make leave", Action.Kind.LEAVE, afterOrder);
    addButton(controls, "Show holders", () -> run.showHolders(key.getText()), afterFocus);
    addOrder(controls, "Get", Action.Kind.GET, afterOrder);
    addOrder(controls, "Crash", Action.Kind.CRASH, afterOrder);
    addButton(controls, "Show tables", () -> run.focus(node.getText()), afterFocus);
    controls.add(speeds(pace));
    log.setName("Log");
    log.setEditable(false);
    log.setLineWrap(true);
    log.setWrapStyleWord(true);
    add(controls, BorderLayout.NORTH);
    add(new JScrollPane(log), BorderLayout.CENTER);
    add(new Legend(), BorderLayout.SOUTH);
    setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    // It shrinks to the width that it is given, in place of being scrolled sideways.
    setPreferredSize(new Dimension(NARROWEST, getPreferredSize().height));
    Refresher.attach(log, this::showLog);
  }

  /** Puts a node into the field that the buttons act on. */
  public void select(String id) {
    node.setText(id);
  }

  private static void addField(JPanel panel, String name, JTextField field, String tip) {
    field.setName(name);
    field.getAccessibleContext().setAccessibleName(name);
    field.setToolTipText(tip);
    panel.add(field);
  }

  private void addOrder(JPanel panel, String name, Action.Kind kind, Runnable afterOrder) {
    addButton(
        panel,
        name,
        () -> run.order(kind, node.getText(), key.getText(), value.getText()),
        afterOrder);
  }

  private void addButton(JPanel panel, String name, Runnable action, Runnable afterwards) {
    var button = new JButton(name);
    button.setName(name);
    button.setMargin(new Insets(2, 2, 2, 2));
    button.addActionListener(
        event -> {
          try {
            action.run();
            afterwards.run();
          } catch (BadInput e) {
            run.say("Not done: " + e.getMessage() + ".");
          }
          showLog();
        });
    panel.add(button);
  }

  private static JComboBox<String> speeds(Pace pace) {
    var speeds =
        new JComboBox<>(
            Pace.SPEEDS.stream()
                .map(speed -> speed == Integer.MAX_VALUE ? "Full speed" : speed + " ticks/s")
                .toArray(String[]::new));
    speeds.setName("Speed");
    speeds.setSelectedIndex(Pace.SPEEDS.indexOf(pace.ticksPerSecond()));
    speeds.addActionListener(
        event -> pace.setTicksPerSecond(Pace.SPEEDS.get(speeds.getSelectedIndex())));
    return speeds;
  }

  private void showLog() {
    String text = String.join("\n", run.log());
    if (!text.equals(log.getText())) {
      log.setText(text);
      log.setCaretPosition(0);
    }
  }
}
