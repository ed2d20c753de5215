package chordlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Runs the commands that a report prints below its charts. */
public final class PrintedCommands {
  private static final Pattern COMMAND =
      Pattern.compile("<pre>chordlab (chart .*) --out (\\S+)\\.pdf</pre>");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\\\'|[^ '])+");

  private PrintedCommands() {}

  /** Checks that each gives the report's own SVG, and returns how many there were. */
  public static int redraw(Path page) throws IOException {
    Path out = page.resolveSibling("redrawn.svg");
    int count = 0;
    for (Matcher command = COMMAND.matcher(Files.readString(page)); command.find(); count++) {
      List<String> words =
          new ArrayList<>(
              WORD.matcher(StringEscapeUtils.unescapeHtml4(command.group(1)))
                  .results()
                  .map(word -> word.group().replaceAll("'([^']*)'|\\\\(')", "$1$2"))
                  .toList());
      for (int i = 1; !words.get(i).startsWith("--"); i++) {
        words.set(i, page.resolveSibling(words.get(i)).toString());
      }
      words.addAll(List.of("--out", out.toString()));
      var said = new StringWriter();
      int status =
          Main.commandLine()
              .setOut(new PrintWriter(said))
              .setErr(new PrintWriter(said))
              .execute(words.toArray(String[]::new));
      assertThat(status).as("%s: %s", words, said).isZero();
      assertThat(out)
          .as(command.group(1))
          .hasSameBinaryContentAs(page.resolveSibling("charts/" + command.group(2) + ".svg"));
    }
    return count;
  }
}
