package chordlab.bridge;

import chordlab.Widgets;
import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/**
 * A Java agent that operates Repast's GUI by a script, whose lines are a command and its arguments,
 * separated by bars. It exits with 0 only if every step was possible.
 */
public final class GuiPilot {
  private static final int MOST_LOOKS = 900;

  private GuiPilot() {}

  /** Does nothing in the other JVMs that inherit the agent. */
  public static void premain(String script) {
    if (System.getProperty("sun.java.command", "").contains("RepastMain")) {
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
          });
      new Thread(new FutureTask<>(() -> play(Path.of(script)))).start();
    }
  }

  private static int play(Path script) {
    int status = 1;
    try {
      await(() -> find(JTextComponent.class, "Status"));
      for (String line : Files.readAllLines(script)) {
        System.out.println("> " + line);
        step(line.split(" \\| ", -1));
      }
      status = 0;
    } catch (Exception e) {
      e.printStackTrace();
    }
    System.exit(status);
    return status;
  }

  private static void step(String[] words) throws Exception {
    switch (words[0]) {
      case "press" -> press(await(() -> button(words[1])));
      case "set" -> onScreen(() -> set(find(Component.class, words[1]).orElseThrow(), words[2]));
      case "fill" -> await(() -> afterLabel(words[1]).map(field -> set(field, words[2])));
      case "await" -> await(() -> text(words[1], words[2]));
      case "run" -> await(() -> text("Log", words[1]).or(GuiPilot::goOn));
      case "shown", "hidden" ->
          await(
              () ->
                  find(Component.class, words[1])
                      .filter(field -> field.isShowing() == words[0].equals("shown")));
      case "sweep" -> sweep(words[1], words[2]);
      case "tabs" -> System.out.println(onScreen(GuiPilot::tabs));
      case "table" -> System.out.println(await(() -> table(words[1])));
      case "file" -> await(() -> file(Path.of(words[1]), words[2]));
      default -> throw new IllegalArgumentException(words[0]);
    }
  }

  private static <T extends Component> Stream<T> all(Class<T> type) {
    return Stream.of(Window.getWindows())
        .filter(Window::isShowing)
        .flatMap(Widgets::all)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static <T extends Component> Optional<T> find(Class<T> type, String name) {
    return all(type).filter(part -> name.equals(part.getName())).findFirst();
  }

  private static Optional<AbstractButton> button(String name) {
    return all(AbstractButton.class)
        .filter(AbstractButton::isEnabled)
        .filter(part -> !(part instanceof JMenuItem))
        .filter(
            part ->
                Stream.of(part.getName(), part.getToolTipText(), part.getText())
                    .anyMatch(name::equals))
        .findFirst();
  }

  /** A button may open a dialog that blocks the press until it closes. */
  private static void press(AbstractButton button) throws Exception {
    SwingUtilities.invokeLater(() -> button.doClick(0));
    onScreen(() -> button);
    onScreen(() -> button);
  }

  /** A step that is still under way pauses the run again after a press of Start. */
  private static Optional<JTextComponent> goOn() {
    button("Start").or(() -> button("Start Run")).ifPresent(start -> start.doClick(0));
    return Optional.empty();
  }

  private static Component set(Component field, String value) {
    if (field instanceof JComboBox<?> choices) {
      choices.setSelectedIndex(
          IntStream.range(0, choices.getItemCount())
              .filter(i -> String.valueOf(choices.getItemAt(i)).contains(value))
              .findFirst()
              .orElseThrow());
    } else if (field instanceof JSpinner spinner) {
      spinner.setValue(Double.valueOf(value));
    } else {
      ((JTextField) field).setText(value);
      if (field instanceof JFormattedTextField formatted) {
        try {
          formatted.commitEdit();
        } catch (ParseException e) {
          throw new IllegalArgumentException(value, e);
        }
      }
    }
    return field;
  }

  private static Optional<Component> afterLabel(String text) {
    return all(JLabel.class)
        .filter(label -> text.equals(label.getText()))
        .findFirst()
        .map(
            label ->
                label.getParent().getComponent(label.getParent().getComponentZOrder(label) + 1));
  }

  private static Optional<JTextComponent> text(String name, String words) {
    return find(JTextComponent.class, name).filter(area -> area.getText().contains(words));
  }

  /** Gives a parameter a list of values in the dialog of the batch tool. */
  private static void sweep(String parameter, String values) throws Exception {
    Container row =
        await(
            () ->
                all(Container.class)
                    .filter(part -> parameter.equals(part.getName()))
                    .filter(part -> part.getClass().getSimpleName().equals("ParameterInputPanel"))
                    .findFirst());
    onScreen(() -> set(inside(row, JComboBox.class::isInstance), "List"));
    Component list =
        onScreen(() -> inside(row, part -> part.getClass().getName().endsWith("$ListInputPanel")));
    onScreen(() -> set(inside(list, JTextField.class::isInstance), values));
  }

  private static Component inside(Component top, Predicate<Component> wanted) {
    return Widgets.all(top).filter(wanted).findFirst().orElseThrow();
  }

  private static String tabs() {
    return all(JTabbedPane.class)
        .flatMap(tabs -> IntStream.range(0, tabs.getTabCount()).mapToObj(tabs::getTitleAt))
        .map(title -> "tab: " + title)
        .collect(Collectors.joining("\n"));
  }

  /** The rows of the table whose last column has a name. */
  private static Optional<String> table(String column) {
    return all(JTable.class)
        .filter(table -> table.getColumnCount() == 2 && table.getColumnName(1).equals(column))
        .findFirst()
        .map(
            table ->
                IntStream.range(0, table.getRowCount())
                    .mapToObj(
                        row ->
                            "row: " + table.getValueAt(row, 0) + " = " + table.getValueAt(row, 1))
                    .collect(Collectors.joining("\n")));
  }

  private static Optional<Path> file(Path file, String words) throws IOException {
    return Files.exists(file) && Files.readString(file).contains(words)
        ? Optional.of(file)
        : Optional.empty();
  }

  private static <T> T onScreen(Callable<T> action) throws Exception {
    var task = new FutureTask<>(action);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  private static <T> T await(Callable<Optional<T>> search) throws Exception {
    for (int looks = 0; looks < MOST_LOOKS; looks++) {
      Optional<T> found = onScreen(search);
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(100);
    }
    throw new IllegalStateException("the GUI never got there");
  }
}
