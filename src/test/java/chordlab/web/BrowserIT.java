package chordlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.Cli;
import chordlab.Command;
import chordlab.lesson.Lesson;
import chordlab.lesson.Lessons;
import chordlab.lesson.Step;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class BrowserIT {
  @TempDir Path scratch;

  private String replay(String lesson) {
    Command command = Command.run(scratch, "play " + lesson + " --out ~/out");
    assertThat(command.status()).as(command.err()).isZero();
    return scratch.resolve("out/replay.html").toUri().toString();
  }

  /** Runs a session against the packaged program's demo. */
  private void live(String lesson, ThrowingConsumer<Browser> session) throws Throwable {
    live(lesson, Map.of(), session);
  }

  private void live(String lesson, Map<String, String> variables, ThrowingConsumer<Browser> session)
      throws Throwable {
    Process demo = null;
    try (var browser = new Browser(scratch)) {
      demo = Cli.start(scratch, ("demo --no-browser " + lesson).strip(), variables);
      Path said = scratch.resolve("said");
      Browser.await(() -> Assertions.contentOf(said.toFile()).contains("Ctrl-C"));
      browser.driver.get(Files.readString(said).replaceFirst("(?s).*(http://\\S+).*", "$1"));
      browser.await("#census", "members");
      session.accept(browser);
    } finally {
      if (demo != null) {
        demo.destroy();
      }
    }
  }

  @Test
  void aCrashedNodesKeyIsFoundAndTheRingHeals() throws Throwable {
    live(
        "",
        browser -> {
          browser.await("#ideal", "Ring ideal");
          browser.find("#labels [title='Node 57']").click();
          browser.await("#node", "Node 57 owns 46 to 57");
          browser.press("c");
          browser.await("#ideal", "Ring not ideal");
          browser.type("#key", "57");
          browser.find("#do-lookup").click();
          browser.press("+++");
          browser.await("#events", "the answer is node 73: correct");
          browser.await("#ideal", "Ring ideal");
          browser.await("#census", "15 members");

          browser.press(Keys.HOME);
          browser.await("#census", "16 members");
          browser.find("#save").click();
          Browser.await(() -> Files.exists(scratch.resolve("my.lesson")));
          assertThat(Command.run(scratch, "play ~/my.lesson").out())
              .contains("Node 57 has crashed", "node 73: correct");
        });
  }

  @Test
  void aPluginsOverlayMessagesCommandsAndParametersAreShown() throws Throwable {
    Files.writeString(
        scratch.resolve("own.lesson"),
        """
        set overlay=mesh extensions=greeting greetingPeriod=1000 idBits=4 ids=1,5,9 keys=0
        say Node 1 greets node 9.
        show messages extension
        tell 1 greet 9
        run 5
        expect measure greetingsHeard 1
        say Node 9 crashes.
        crash 9
        run 5
        """);
    live(
        "own.lesson",
        Cli.PLUGIN,
        browser -> {
          browser.await("#ideal", "Tables name only members");
          browser.await("#legend", "extensions");
          browser.press(" ");
          browser.await("#events", "Hello: 1 \u2192 9");
          browser.press(Keys.END);
          browser.await("#ideal", "Tables name a non-member");
          browser.find("#labels [title='Node 1']").click();
          browser.await("#node", "Peer 5, 9 \u2717");
          browser.press("6");
          assertThat(browser.find("[name=successors]").isDisplayed()).isFalse();
          assertThat(browser.find("[name=scatterMinSize]").isDisplayed()).isFalse();
          browser.find("[name=store]").sendKeys("scatter");
          assertThat(browser.find("[name=scatterMinSize]").isDisplayed()).isTrue();
          browser.type("[name=greetingPeriod]", "0" + Keys.ENTER);
          browser.await("#notice", "greetingPeriod");
        });
  }

  @Test
  void aLiveParameterIsAppliedToTheRunAndAnotherIsRefused() throws Throwable {
    live(
        "owner",
        browser -> {
          browser.await("#say", "Chord puts nodes and keys on one circle");
          browser.press(Keys.END);
          browser.press("6");
          browser.type("[name=joinRate]", "0.5");
          browser.find("#do-change").click();
          browser.await("#events", "From now on, joinRate is 0.5");
          browser.await("#events", "has joined");
          browser.find("body").click();
          browser.press("6");
          browser.type("[name=replicas]", "2");
          browser.find("#do-change").click();
          browser.await("#notice", "replicas cannot change during a run");
        });
  }

  @Test
  void lessonsAndParametersCanBeChosenAndMistakesAreShown() throws Throwable {
    live(
        "owner",
        browser -> {
          browser.await("#say", "Chord puts nodes and keys on one circle");
          browser.find("#lessons option[value=partition]").click();
          browser.await("#title", "A partition and its healing");
          browser.find("#do-heal").click();
          Browser.await(browser::isAsking);
          browser.driver.switchTo().alert().dismiss();
          browser.await("#chapter", "Step 1 of 9");
          browser.press(Keys.END);
          browser.type("#who", "3");
          browser.find("#do-crash").click();
          browser.await("#notice", "3");
          browser.type("#who", "2,10");
          browser.find("#do-partition").click();
          browser.await("#split", "Network split");
          browser.press("+++");
          browser.await("#ideal", "Ring not ideal");
          browser.driver.navigate().refresh();
          browser.await("#split", "Network split");
          browser.press("6");
          browser.await("#settings", "Hosts at the start");
          browser.type("[name=idBits]", "32");
          browser.type("[name=nodes]", "1000" + Keys.ENTER);
          browser.await("#census", "1000 members");
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"join", "churn"})
  void aReplayPlaysFromAFile(String lesson) throws InterruptedException {
    try (var browser = new Browser(scratch)) {
      browser.driver.get(replay(lesson));
      List<String> sentences =
          Lessons.named(lesson).lines().stream()
              .map(Lesson.Line::step)
              .filter(Step.Say.class::isInstance)
              .map(step -> ((Step.Say) step).text())
              .toList();
      browser.press("++++++");
      for (String sentence : sentences) {
        browser.await("#say", sentence);
        if (browser.find("#chapter").getText().contains("\u2026")
            && sentence.equals(sentences.get(0))) {
          browser.press(Keys.ARROW_RIGHT);
        }
        Browser.await(() -> !browser.find("#chapter").getText().contains("\u2026"));
        browser.press(Keys.ARROW_RIGHT);
      }
      browser.await("#ideal", "Ring ideal");
      assertThat(browser.find("#actions").isDisplayed()).isFalse();
      assertThat(
              browser.driver.executeScript(
                  "return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
    }
  }

  @Test
  void staleEntriesAndTheReasonsForHopsAreAClickAway() throws Exception {
    Files.writeString(
        scratch.resolve("a.lesson"),
        "set idBits=4 ids=1,5,9,13 successors=2\nlookup 12 from 1\ncrash 5");
    try (var browser = new Browser(scratch)) {
      browser.driver.get(replay("~/a.lesson"));
      browser.press(Keys.END);
      browser.await("#events", "Node 5 has crashed");
      browser.find("#events button").click();
      browser.await("#lookup", "Node 1 picks 9, its finger for +8");
      browser.press("]");
      browser.await("#node", "5 \u2717 should be 9");
      browser.press(",");
      browser.await("#node", "Successors 5, 9");
    }
  }

  @Test
  void aGroupsMessagesAndItsMembersRolesAreShown() throws Exception {
    Files.writeString(
        scratch.resolve("a.lesson"),
        "set store=scatter idBits=4 ids=1,5,9 latency=fixed:2\nrun 30\nshow group 5\nput 3 a from 9");
    try (var browser = new Browser(scratch)) {
      browser.driver.get(replay("~/a.lesson"));
      browser.press(Keys.END);
      browser.await("#types", "Replicated");
      assertThat(browser.find("#types").getText()).doesNotContain("Neighbours", "sample");
      browser.find("#labels [title='Node 1']").click();
      assertThat(browser.find("#diagram").isDisplayed()).isTrue();
      browser.press("2");
      browser.await("#node", "Node 1: leader of");
    }
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String key = "<script>";
    Files.writeString(
        scratch.resolve("a.lesson"),
        "# </title><i>\nset idBits=3 ids=1,5\nsay </script><!--<i>{{script}}\nput "
            + key
            + " <i>x</i>");
    try (var browser = new Browser(scratch)) {
      browser.driver.get(replay("~/a.lesson"));
      browser.press(Keys.END);
      browser.await("#events", "puts <script> = <i>x</i>");
      browser.await("#say", "</script><!--<i>{{script}}");
      browser.press("]");
      browser.await("#node", key);
      assertThat(browser.driver.findElements(By.tagName("i"))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodes=40", "nodes=20 idBits=16"})
  void labelsDoNotOverlap(String settings) throws Exception {
    Files.writeString(scratch.resolve("a.lesson"), "set " + settings);
    try (var browser = new Browser(scratch)) {
      browser.driver.get(replay("~/a.lesson"));
      assertThat(browser.driver.findElements(By.cssSelector("#labels button")))
          .hasSize(settings.contains("40") ? 40 : 20);
      Object crowded =
          browser.driver.executeScript(
              """
              let crowded = 0;
              for (const label of document.querySelectorAll("#labels button")) {
                const box = label.getBoundingClientRect();
                for (let x = box.left; x < box.right; x += 3) {
                  for (let y = box.top; y < box.bottom; y += 3) {
                    crowded += document.elementsFromPoint(x, y).filter((e) => e.matches("#labels button")).length > 1;
                  }
                }
              }
              return crowded;
              """);
      assertThat(crowded).isEqualTo(0L);
    }
  }
}
