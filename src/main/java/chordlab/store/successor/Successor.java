package chordlab.store.successor;

import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;

/** The default store, {@code store=successor}. It has no parameters or measures of its own. */
public final class Successor implements Store<SuccessorStore> {
  /** The bytes of heap that one copy takes, as measured on 100 hosts. */
  private static final int COPY_BYTES = 43;

  @Override
  public String name() {
    return "successor";
  }

  @Override
  public boolean needsRing() {
    return true;
  }

  @Override
  public SuccessorFactory configure(Settings settings) {
    return new SuccessorFactory(
        settings.replicas(), settings::maintenancePeriod, settings.timeout());
  }

  @Override
  public double bytesPerKey(Settings settings, double hosts) {
    return COPY_BYTES * Math.min(hosts, settings.replicas());
  }
}
