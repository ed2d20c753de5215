package chordlab.repast;

import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import repast.simphony.scenario.Scenario;
import repast.simphony.ui.RSApplication;
import repast.simphony.ui.RSGui;

/** The window of Repast's GUI, and the panels in it. */
final class Windows {
  private static final String PARAMETERS = "__gui__parameters__";
  private static final String CONTROLS = "__custom.user__";
  private static final String LAYOUT = "default_frame_layout.xml";
  private static final int HEIGHT_NEEDED = 700;
  private static final double SHARE_OF_PANELS = 0.3;

  private Windows() {}

  static RSGui gui() {
    return RSApplication.getRSApplicationInstance().getGui();
  }

  /** Repast's first window is too small for the parameters, and for the labels of 40 nodes. */
  static void layOut(Scenario scenario) {
    JFrame frame = gui().getFrame();
    if (frame.getHeight() < HEIGHT_NEEDED) {
      frame.setBounds(GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds());
      frame.validate();
    }
    // A layout that the user has saved in the scenario stays.
    if (!new File(scenario.getScenarioDirectory(), LAYOUT).exists()) {
      try (InputStream in = RSApplication.class.getResourceAsStream(LAYOUT)) {
        String wider =
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                .replaceAll("divider=\"[\\d.]+\"", "divider=\"" + SHARE_OF_PANELS + "\"");
        gui().resetLayout(new ByteArrayInputStream(wider.getBytes(StandardCharsets.UTF_8)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    showParameters();
  }

  static Container parameters() {
    return gui().getDockable(PARAMETERS).getContentPane();
  }

  static void showParameters() {
    gui().getDockable(PARAMETERS).toFront();
  }

  static void showControls() {
    gui().getDockable(CONTROLS).toFront();
  }

  /** All that lies inside a container, at any depth. */
  static Stream<JComponent> partsOf(Container top) {
    return Stream.of(top.getComponents())
        .filter(JComponent.class::isInstance)
        .map(JComponent.class::cast)
        .flatMap(part -> Stream.concat(Stream.of(part), partsOf(part)));
  }
}
