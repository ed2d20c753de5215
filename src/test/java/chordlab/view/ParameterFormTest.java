package chordlab.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.Widgets;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import java.awt.Component;
import java.text.ParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterFormTest {
  private final Map<String, String> values = new LinkedHashMap<>(Parameters.of().asText());

  private ParameterForm form() {
    Map<String, JComponent> fields = new LinkedHashMap<>();
    values.keySet().forEach(name -> fields.put(name, new JFormattedTextField()));
    return new ParameterForm(fields, values::get);
  }

  private static List<String> fields(ParameterForm form, boolean onlyShown) {
    return Widgets.all(form)
        .filter(JFormattedTextField.class::isInstance)
        .filter(field -> !onlyShown || field.getParent().getParent().isVisible())
        .map(Component::getName)
        .toList();
  }

  @Test
  void aDozenAndTheUsersOwnComeFirstAndNoneIsLost() {
    values.put("myThreshold", "3");
    ParameterForm form = form();

    assertThat(fields(form, true)).hasSize(13).contains("crashRate").endsWith("myThreshold");
    assertThat(fields(form, false)).containsExactlyInAnyOrderElementsOf(values.keySet());
    Widgets.find(form, JButton.class, "Network").orElseThrow().doClick(0);
    assertThat(fields(form, true)).contains(ParameterTable.LATENCY.name());
  }

  @Test
  void aStoresParametersAppearOnceItIsChosen() {
    ParameterForm form = form();

    values.put("store", "scatter");
    form.refresh();
    assertThat(fields(form, true))
        .contains("scatterMinSize", "heartbeat")
        .doesNotContain("pbftFaulty");

    values.put("store", "halo");
    form.refresh();
    assertThat(fields(form, true))
        .contains("haloPeriod")
        .doesNotContain("scatterMinSize", "stabilizePeriod");
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 0.001", "0.0000001, 0.0000001", "' 2 ', 2"})
  void aFieldKeepsEveryDigit(String typed, String shown) throws ParseException {
    var format = new ExactNumberFormat();

    assertThat(format.format(format.parse(typed))).isEqualTo(shown);
    assertThatThrownBy(() -> format.parse(typed + "x")).isInstanceOf(ParseException.class);
  }
}
