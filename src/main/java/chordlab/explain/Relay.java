package chordlab.explain;

import chordlab.observe.Journal;
import chordlab.observe.LookupRecord;
import chordlab.observe.MembershipRecord;
import chordlab.observe.OperationRecord;
import chordlab.sim.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes a run's records on to a watcher. Those of tick 0 wait until the watcher has been made. */
final class Relay implements Journal {
  private final List<Consumer<Journal>> waiting = new ArrayList<>();
  private @Nullable Journal watcher;

  void begin(Journal made) {
    watcher = made;
    waiting.forEach(this::pass);
    waiting.clear();
  }

  private void pass(Consumer<Journal> event) {
    if (watcher == null) {
      waiting.add(event);
    } else {
      event.accept(watcher);
    }
  }

  @Override
  public void notice(Notice notice) {
    pass(journal -> journal.notice(notice));
  }

  @Override
  public void membership(MembershipRecord change) {
    pass(journal -> journal.membership(change));
  }

  @Override
  public void lookup(LookupRecord lookup) {
    pass(journal -> journal.lookup(lookup));
  }

  @Override
  public void operation(OperationRecord operation) {
    pass(journal -> journal.operation(operation));
  }
}
