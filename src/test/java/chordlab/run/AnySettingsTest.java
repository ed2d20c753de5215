package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import chordlab.api.Chordlab;
import chordlab.api.RunResult;
import chordlab.history.Checker;
import chordlab.history.Judgement;
import chordlab.history.Verdict;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.sim.MessageCount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What holds for every valid combination of parameters. Even seeds draw no fault. To try more, set
 * the system properties chordlab.combinations and chordlab.firstCombination.
 */
class AnySettingsTest {
  /** The parameters that bring churn, lost messages, suspicion or lies. */
  private static final Set<String> FAULTS =
      Set.of(
          "start",
          "joinRate",
          "leaveRate",
          "crashRate",
          "massFailure",
          "lifetime",
          "actions",
          "loss",
          "falseSuspicion",
          "suspectHosts",
          "pbftFaulty",
          "zombieReadLiars",
          "zombieWriteLiars");

  /** With these, a user can make a node give up on a request that would have been answered. */
  private static final Set<String> LIMITS =
      Set.of(
          "timeout",
          "serviceTicks",
          "queueLength",
          "hopLimit",
          "drainTicks",
          "pbftTimeout",
          "quorumAttempts");

  /** It changes no run, and would hide the first lookups and operations from the checks below. */
  private static final String WARMUP = "warmupTicks";

  @TempDir Path scratch;

  static LongStream seeds() {
    long first = Long.getLong("chordlab.firstCombination", 1);
    return LongStream.range(first, first + Long.getLong("chordlab.combinations", 300));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRunEndsWithinItsBudgetAndReportsWhatHappened(long seed) throws IOException {
    boolean isFaultless = seed % 2 == 0;
    Parameters parameters = draw(seed, isFaultless);
    String command = parameters.command();

    var budget = new MessageBudget(parameters);
    Recording.run(
        parameters,
        scratch,
        Kept.ALL,
        1,
        run -> {
          // Counting what was sent costs more, but also finds messages that pile up in a queue.
          long messages =
              run.now() % 16 == 0
                  ? run.router().counts().stream().mapToLong(MessageCount::sent).sum()
                  : run.router().delivered();
          if (messages > budget.until(run)) {
            fail("%s messages by tick %s: %s", messages, run.now(), command);
          }
        });

    RunResult result = Chordlab.read(scratch);
    assertThat(result.summary().get("ringVerdict")).as(command).isNotEqualTo("protocolWrong");
    if (isFaultless) {
      assertThat(result.number("lookupsCorrect")).as(command).isEqualTo(result.number("lookups"));
      assertThat(result.number("operationsOk")).as(command).isEqualTo(result.number("operations"));
    }
    if (result.number("operations") > 0) {
      checkHistory(result, parameters, command);
    }
  }

  private static Parameters draw(long seed, boolean isFaultless) {
    var settings =
        new RandomSettings(
            seed,
            name ->
                !name.equals(WARMUP)
                    && (!isFaultless || !(FAULTS.contains(name) || LIMITS.contains(name))));
    Parameters parameters = settings.next();
    while (isFaultless && mayBeLate(parameters)) {
      parameters = settings.next();
    }
    return parameters;
  }

  /** An exponential delay has no upper bound, so any timeout can expire. */
  private static boolean mayBeLate(Parameters parameters) {
    return parameters.get(ParameterTable.LATENCY).name().equals("exponential");
  }

  private void checkHistory(RunResult result, Parameters parameters, String command)
      throws IOException {
    Path history = scratch.resolve(Format.OPERATIONS);
    Judgement checked = Checker.judge(history);
    long stale = (long) result.number("readsStale");
    assertThat(result.summary())
        .as(command)
        .containsEntry("linearizable", checked.verdict().word());
    assertThat(checked.verdict()).as(command).isNotEqualTo(Verdict.UNKNOWN);
    if (stale > 0) {
      assertThat(checked.verdict()).as(command).isEqualTo(Verdict.FALSE);
    }
    if (hasLiars(parameters)) {
      return;
    }
    // The checker leaves failed writes out, so to it a read of one is invented.
    assertThat(checked.anomalies().invented()).as("failed writes read: " + command).isZero();
    if (Files.readAllLines(history).stream().anyMatch(row -> row.matches(".*,delete,.*,failed,"))) {
      // The observer grades a get when it ends, and cannot know that an open delete will fail.
      assertThat(stale).as(command).isLessThanOrEqualTo(checked.anomalies().stale());
    } else {
      assertThat(stale).as(command).isEqualTo(checked.anomalies().stale());
    }
  }

  /** A liar returns values that nobody wrote. */
  private static boolean hasLiars(Parameters parameters) {
    return Set.of("pbftFaulty", "zombieReadLiars", "zombieWriteLiars").stream()
        .anyMatch(name -> !parameters.isDefault(ParameterTable.named(name)));
  }
}
