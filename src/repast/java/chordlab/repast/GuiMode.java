package chordlab.repast;

import chordlab.observe.Journal;
import chordlab.param.Action;
import chordlab.results.FreshFolder;
import chordlab.run.Simulation;
import chordlab.view.LiveRun;
import chordlab.view.Pace;
import chordlab.view.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import repast.simphony.context.Context;
import repast.simphony.engine.environment.GUIRegistryType;
import repast.simphony.engine.environment.RunState;
import repast.simphony.ui.RSApplication;

/** A run in Repast's GUI. */
final class GuiMode implements Mode {
  private final Trace trace = new Trace();
  private final Members members;
  private final Drawing drawing;
  private final Pace pace = new Pace();
  private @Nullable LiveRun live;
  private @Nullable Simulation run;

  GuiMode(Context<Object> context) {
    members = new Members(context, true);
    drawing = new Drawing(context);
  }

  /** That of the present run, for the classes that Repast makes by name. */
  static GuiMode current() {
    return (GuiMode) RunState.getInstance().getFromRegistry(GuiMode.class);
  }

  Drawing drawing() {
    return drawing;
  }

  Pace pace() {
    return pace;
  }

  LiveRun live() {
    return Objects.requireNonNull(live);
  }

  @Override
  public Path folder() throws IOException {
    return FreshFolder.create("run");
  }

  @Override
  public Journal journal() {
    return Journal.all(members, trace);
  }

  @Override
  public void begin(Simulation run) {
    live = new LiveRun(run, trace);
    RunState.getInstance().addToRegistry(GuiMode.class, this);
    RunState.getInstance()
        .getGUIRegistry()
        .addComponent(PathHistogram.of(live()), GUIRegistryType.CHART, PathHistogram.TITLE);
    this.run = run;
    Lifecycle.current().panel().ifPresent(panel -> panel.say(""));
    redraw();
  }

  @Override
  public void tick(Simulation run, List<Action> actions) {
    pace.await();
    synchronized (this) {
      live().tick(actions);
      redraw();
    }
  }

  @Override
  public synchronized void stop(Simulation run) {
    live().stop();
    redraw();
  }

  synchronized void redraw() {
    drawing.show(live().scene(), () -> members.update(Objects.requireNonNull(run)));
  }

  @Override
  public void close() {
    live().close();
  }

  @Override
  public void finished(Path folder) {
    live().say("Results in " + folder);
  }

  @Override
  public void accepted(String news) {
    Lifecycle.current().panel().ifPresent(panel -> panel.say(news + "."));
  }

  @Override
  public void warn(String warning) {
    live().say(warning + ".");
    Lifecycle.current().panel().ifPresent(panel -> panel.say(warning + "."));
  }

  /** Only an exception stops Repast's set-up. Only a reset undoes the part that came before. */
  @Override
  public void refuse(String problem) {
    Lifecycle.current().panel().ifPresent(panel -> panel.resetAfterRefusal(problem));
    complain(problem);
    throw new IllegalArgumentException(problem);
  }

  @Override
  public void complain(String problem) {
    SwingUtilities.invokeLater(
        () ->
            JOptionPane.showMessageDialog(
                RSApplication.getRSApplicationInstance().getGui().getFrame(),
                problem.replace("; ", ";\n"),
                "chordlab",
                JOptionPane.ERROR_MESSAGE));
  }
}
