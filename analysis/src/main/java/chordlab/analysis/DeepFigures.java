package chordlab.analysis;

import chordlab.chart.Words;
import java.util.List;

/** The charts of the measures that only deep samples have. */
final class DeepFigures {
  private DeepFigures() {}

  static List<Figure> of(RunData run) {
    if (run.overTime("fingersWrong").size() == 0) {
      return List.of();
    }
    return List.of(
        new Figure(
            "fingers-wrong",
            run.againstChurn(
                "Wrong fingers", "Slots of all members (slots)", "max", "fingersWrong"),
            "At worst, "
                + Words.count(run.peak("fingersWrong"), "finger slot")
                + " did not name the true owner."),
        new Figure(
            "lookup-consistency",
            run.againstChurn(
                "Lookup consistency",
                "Keys (%)",
                "max",
                "Members disagree=100*lookupInconsistency,All name one wrong owner=100*lookupAgreedWrong"),
            "On average, members disagreed on the owner of %s%% of the keys, and agreed on a wrong one for %s%%."
                .formatted(percent(run, "lookupInconsistency"), percent(run, "lookupAgreedWrong"))),
        new Figure(
            "responsibility",
            run.againstChurn(
                "Responsibility",
                "Keys (%)",
                "max",
                "Several are responsible=100*responsibilityOverlap,None is=100*responsibilityGap"),
            "On average, several members were responsible for %s%% of the keys, and none for %s%%."
                .formatted(
                    percent(run, "responsibilityOverlap"), percent(run, "responsibilityGap"))));
  }

  private static String percent(RunData run, String column) {
    return Words.figure(100 * run.overTime(column).mean());
  }
}
