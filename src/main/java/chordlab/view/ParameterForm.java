package chordlab.view;

import chordlab.api.protocol.Parameter;
import chordlab.param.Choices;
import chordlab.param.LiveSettings;
import chordlab.param.ParameterTable;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;

/**
 * Arranges the fields that a host has made for the parameters. The basic ones come first, and then
 * the user's own and those of the chosen store. The others are in sections that open at a click. A
 * protocol's parameters appear only once it is chosen.
 */
public final class ParameterForm extends JPanel implements Scrollable {
  private static final int FIELD_WIDTH = 140;
  private static final int ROW_HEIGHT = 23;

  /** The fields that have no row yet, by name. */
  private final Map<String, JComponent> unplaced;

  private final UnaryOperator<String> values;
  private final List<Runnable> updates = new ArrayList<>();

  /**
   * A form of some fields, which it takes from where they are.
   *
   * @param fields by the names of their parameters, which need not be chordlab's
   * @param values gives the present value of each
   */
  public ParameterForm(Map<String, JComponent> fields, UnaryOperator<String> values) {
    this.unplaced = new LinkedHashMap<>(fields);
    this.values = name -> fields.containsKey(name) ? values.apply(name) : "";
    setLayout(new BoxLayout(this, BoxLayout.Y_AXIS));
    setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    ParameterTable.basic().forEach(parameter -> addRow(parameter, () -> true));
    for (String name : List.copyOf(unplaced.keySet())) {
      if (!ParameterTable.names().contains(name)) {
        addRow(name, "A parameter of your own", false, () -> true);
      }
    }
    List<Parameter<?>> ofProtocols =
        ParameterTable.all().stream().filter(ParameterForm::appearsByChoice).toList();
    addSection(new ParameterTable.Group("Of the chosen protocols", ofProtocols), true);
    ParameterTable.groups().stream()
        .filter(group -> !ofProtocols.containsAll(group.parameters()))
        .forEach(group -> addSection(group, false));
    refresh();
  }

  /**
   * Chord's parameters are many, and are there from the start, so they have a section of their own.
   */
  private static boolean appearsByChoice(Parameter<?> parameter) {
    List<String> owners = ParameterTable.owners(parameter);
    return !owners.isEmpty() && !owners.contains("overlay=" + ParameterTable.OVERLAY.defaultText());
  }

  /** Shows the fields that the present values call for. */
  public void refresh() {
    updates.forEach(Runnable::run);
    revalidate();
  }

  private void addSection(ParameterTable.Group group, boolean isOpen) {
    var header = new JButton();
    header.setName(group.title());
    header.setHorizontalAlignment(SwingConstants.LEADING);
    header.setMargin(new Insets(0, 0, 0, 0));
    header.setBorderPainted(false);
    header.setContentAreaFilled(false);
    header.setSelected(isOpen);
    header.addActionListener(
        event -> {
          header.setSelected(!header.isSelected());
          refresh();
        });
    updates.add(
        () -> header.setText((header.isSelected() ? "\u25be " : "\u25b8 ") + group.title()));
    place(header, () -> group.parameters().stream().anyMatch(this::isChosen));
    group.parameters().forEach(parameter -> addRow(parameter, header::isSelected));
  }

  private boolean isChosen(Parameter<?> parameter) {
    List<String> owners = ParameterTable.owners(parameter);
    String store = values.apply(ParameterTable.STORE.name());
    String overlay =
        Choices.stores().contains(store)
            ? Choices.store(store).overlay().orElse(values.apply(ParameterTable.OVERLAY.name()))
            : values.apply(ParameterTable.OVERLAY.name());
    return owners.isEmpty()
        || Stream.concat(
                Stream.of("store=" + store, "overlay=" + overlay),
                extensions().stream().map(name -> "extensions=" + name))
            .anyMatch(chosen -> owners.stream().anyMatch(chosen::equalsIgnoreCase));
  }

  private List<String> extensions() {
    return List.of(
        values.apply(ParameterTable.EXTENSIONS.name()).toLowerCase(Locale.ROOT).split("[,;\\s]+"));
  }

  private void addRow(Parameter<?> parameter, BooleanSupplier isOpen) {
    JComponent field = unplaced.get(parameter.name());
    if (field != null) {
      boolean isLive = LiveSettings.canChange(parameter);
      String help = parameter.help() + ". Values: " + parameter.type().range() + ".";
      addRow(parameter.name(), help, isLive, () -> isOpen.getAsBoolean() && isChosen(parameter));
      if (parameter.equals(ParameterTable.EXTENSIONS)
          && field instanceof JFormattedTextField text) {
        addExtensions(text, isOpen);
      }
    }
  }

  private void addRow(String name, String help, boolean isLive, BooleanSupplier isShown) {
    JComponent field = Objects.requireNonNull(unplaced.remove(name));
    var label = new JLabel(name + (isLive ? "  (live)" : ""));
    label.setFont(label.getFont().deriveFont(Font.PLAIN));
    // Swing would read a name that begins with <html> as markup.
    label.putClientProperty("html.disable", true);
    label.setLabelFor(field);
    String tip = "<html><p width=320>" + help.replace("&", "&amp;").replace("<", "&lt;");
    label.setToolTipText(tip);
    field.setToolTipText(tip);
    field.setName(name);
    field.setPreferredSize(new Dimension(FIELD_WIDTH, ROW_HEIGHT));
    var row = new JPanel(new BorderLayout(4, 0));
    row.add(label, BorderLayout.CENTER);
    row.add(field, BorderLayout.EAST);
    place(row, isShown);
  }

  /** A box for each extension that is loaded, since the field itself can list no choices. */
  private void addExtensions(JFormattedTextField field, BooleanSupplier isOpen) {
    List<JCheckBox> boxes = Choices.extensions().stream().map(JCheckBox::new).toList();
    for (JCheckBox box : boxes) {
      box.setName(box.getText());
      box.setBorder(BorderFactory.createEmptyBorder(0, 16, 0, 0));
      box.addActionListener(
          event -> {
            String chosen =
                boxes.stream()
                    .filter(JCheckBox::isSelected)
                    .map(JCheckBox::getText)
                    .collect(Collectors.joining(","));
            field.setValue(chosen.isEmpty() ? ParameterTable.EXTENSIONS.defaultText() : chosen);
          });
      updates.add(
          () -> box.setSelected(extensions().contains(box.getText().toLowerCase(Locale.ROOT))));
      place(box, isOpen);
    }
  }

  private void place(JComponent part, BooleanSupplier isShown) {
    var row = new JPanel(new GridLayout());
    row.add(part);
    row.setAlignmentX(Component.LEFT_ALIGNMENT);
    row.setPreferredSize(new Dimension(FIELD_WIDTH, ROW_HEIGHT));
    row.setMaximumSize(new Dimension(Integer.MAX_VALUE, ROW_HEIGHT));
    add(row);
    updates.add(() -> row.setVisible(isShown.getAsBoolean()));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return ROW_HEIGHT;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
