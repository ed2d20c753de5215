package chordlab.web;

import chordlab.lesson.Player;
import chordlab.results.Digest;
import chordlab.run.Simulation;
import chordlab.view.Film;
import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The page as one file, which needs no other. */
public final class Page {
  /** In the order in which they run. They share one scope. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "film.js",
          "playback.js",
          "pen.js",
          "groups.js",
          "ring.js",
          "filter.js",
          "traffic.js",
          "panels.js",
          "diagram.js",
          "charts.js",
          "view.js",
          "live.js",
          "main.js");

  private static final String CHART_JS =
      "/META-INF/resources/webjars/chart.js/4.5.1/dist/chart.umd.min.js";

  private Page() {}

  /** The page with a whole film in it. */
  public static byte[] replay(String title, Player player) {
    return replay(title, player.run(), player.film(), Map.of());
  }

  /** The same for the film of a run, with more that the page is to know. */
  public static byte[] replay(String title, Simulation run, Film film, Map<String, Object> more) {
    return html(reel(title, run, film, 0, more));
  }

  /** The page that asks the server for its film. */
  static byte[] live() {
    return html("null");
  }

  /** The frames from some number on, and what the page needs to know of them, as JSON. */
  static String reel(String title, Simulation run, Film film, int from, Map<String, Object> more) {
    Map<String, Object> about = new LinkedHashMap<>(more);
    about.put("title", title);
    about.put("bits", run.plan().ids().bits());
    about.put("isRing", run.observer().ring().owner(0).isRing());
    about.put("hasExtensions", !run.protocols().extensions().isEmpty());
    about.put("head", run.now());
    List<String> frames = film.frames();
    // Gson escapes the angle brackets, so no text can end the script element that holds this.
    return "{\"about\":"
        + new Gson().toJson(about)
        + ",\"frames\":["
        + String.join(",\n", frames.subList(Math.min(from, frames.size()), frames.size()))
        + "]}";
  }

  private static byte[] html(String reel) {
    String script =
        "\n"
            + resource(CHART_JS).replaceAll("(?m)^//# sourceMappingURL.*", "")
            + SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n", "\n;", ""));
    var digest = new Digest();
    digest.add(script);
    String hash = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(digest.finish()));
    Map<String, String> parts =
        Map.of("hash", hash, "style", resource("page.css"), "reel", reel, "script", script + "\n");
    return Pattern.compile("\\{\\{(\\w+)}}")
        .matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
