package chordlab.view;

import java.util.List;
import java.util.function.Supplier;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableModel;

/** A table that asks for its rows a few times a second. The first row is the header. */
public final class RefreshedTable extends JScrollPane {
  private final DefaultTableModel model = new DefaultTableModel();
  private List<List<String>> shown = List.of();

  /** A table with the rows that the source has now. */
  public RefreshedTable(Supplier<List<List<String>>> source) {
    var table = new JTable(model);
    table.setName("Table");
    table.setDefaultEditor(Object.class, null);
    setViewportView(table);
    Refresher.attach(this, () -> show(source.get()));
  }

  private void show(List<List<String>> rows) {
    if (!rows.equals(shown) && !rows.isEmpty()) {
      if (shown.isEmpty() || !rows.get(0).equals(shown.get(0))) {
        model.setColumnIdentifiers(rows.get(0).toArray());
      }
      model.setRowCount(0);
      rows.stream().skip(1).forEach(row -> model.addRow(row.toArray()));
      shown = rows;
    }
  }
}
