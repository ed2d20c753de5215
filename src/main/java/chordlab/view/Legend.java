package chordlab.view;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** What each {@link Ink} means, in Swing. */
final class Legend extends JPanel {
  private record Swatch(Ink ink) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
      graphics.setColor(new Color(ink.rgb()));
      if (ink == Ink.HOLDER) {
        graphics.fillOval(x + 4, y, 12, 12);
        graphics.setColor(Color.WHITE);
        graphics.fillOval(x + 7, y + 3, 6, 6);
      } else if (ink == Ink.LEADER) {
        graphics.setColor(new Color(Ink.tint(0)));
        graphics.fillRect(x + 4, y, 12, 12);
      } else if (ink.width() == 0) {
        graphics.fillOval(x + 4, y, 12, 12);
      } else {
        graphics.fillRect(x, y + 6 - ink.width() / 2, 20, ink.width() + 1);
      }
    }

    @Override
    public int getIconWidth() {
      return 20;
    }

    @Override
    public int getIconHeight() {
      return 12;
    }
  }

  Legend() {
    super(new GridLayout(0, 2));
    setBackground(Color.WHITE);
    setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
    for (Ink ink : Ink.values()) {
      var entry = new JLabel(ink.legend(), new Swatch(ink), SwingConstants.LEADING);
      entry.setFont(entry.getFont().deriveFont(Font.PLAIN));
      add(entry);
    }
  }
}
