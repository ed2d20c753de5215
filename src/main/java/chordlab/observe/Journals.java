package chordlab.observe;

import chordlab.sim.Notice;
import java.util.List;

/** Several journals as one. */
record Journals(List<Journal> each) implements Journal {
  @Override
  public void notice(Notice notice) {
    each.forEach(journal -> journal.notice(notice));
  }

  @Override
  public void membership(MembershipRecord change) {
    each.forEach(journal -> journal.membership(change));
  }

  @Override
  public void lookup(LookupRecord lookup) {
    each.forEach(journal -> journal.lookup(lookup));
  }

  @Override
  public void operation(OperationRecord operation) {
    each.forEach(journal -> journal.operation(operation));
  }

  @Override
  public void sample(Sample sample) {
    each.forEach(journal -> journal.sample(sample));
  }
}
