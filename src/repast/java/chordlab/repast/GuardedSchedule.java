package chordlab.repast;

import chordlab.input.BadInput;
import repast.simphony.engine.environment.RunState;
import repast.simphony.engine.schedule.DefaultScheduleFactory;
import repast.simphony.engine.schedule.ISchedule;
import repast.simphony.engine.schedule.Schedule;

/**
 * Ends a run in which a user's agent throws. Left to Repast, the exception would cost the results
 * of a run in the GUI, and all later runs of a batch instance.
 */
final class GuardedSchedule extends Schedule {
  private static final long serialVersionUID = 1;

  /** Gives each run such a schedule. */
  static final class Factory extends DefaultScheduleFactory {
    @Override
    public ISchedule createSchedule() {
      return new GuardedSchedule();
    }
  }

  @Override
  public void execute() {
    try {
      super.execute();
    } catch (RuntimeException e) {
      BadInput fault = OwnAgents.faultIn(e).orElseThrow(() -> e);
      if (!(RunState.getInstance().getFromRegistry(HostedRun.class) instanceof HostedRun run)) {
        throw e;
      }
      run.endAfter(fault);
    }
  }
}
