package chordlab.web;

import chordlab.input.BadInput;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** Serves the live page. Its routes are for that page alone. */
public final class WebServer implements Closeable {
  private static final int LARGEST_BODY = 64 << 10;
  private static final int THREADS = 8;

  /** What any request of the page may hold. */
  private record Asked(
      long epoch,
      int from,
      long tick,
      @Nullable String text,
      @Nullable Map<String, String> values) {}

  /** Null if the page holds its whole film. */
  private final @Nullable Classroom classroom;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final byte[] page;

  /** Starts to listen. */
  public WebServer(Classroom classroom, int port) throws IOException {
    this(classroom, Page.live(), port);
  }

  /** The same, for a page that asks for nothing. */
  public WebServer(byte[] page, int port) throws IOException {
    this(null, page, port);
  }

  private WebServer(@Nullable Classroom classroom, byte[] page, int port) throws IOException {
    this.page = page;
    this.classroom = classroom;
    // Without these, the JDK's server delays small answers, and waits for a slow request for ever.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "20");
    try {
      server = HttpServer.create(Loopback.at(port), 0);
    } catch (BindException e) {
      throw Loopback.refusal(port, e);
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** Where the page is. */
  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
      if (!isOwn(exchange)) {
        send(exchange, 403, "text/plain", "only " + address() + " is served");
      } else if (body.length > LARGEST_BODY) {
        send(exchange, 413, "text/plain", "a request may hold " + LARGEST_BODY + " bytes");
      } else {
        answer(exchange, new String(body, StandardCharsets.UTF_8));
      }
    }
  }

  /** Another site's page must reach this server neither directly nor under a name of its own. */
  private boolean isOwn(HttpExchange exchange) {
    int port = server.getAddress().getPort();
    String own = "(?i)(127\\.0\\.0\\.1|localhost)" + (port == 80 ? "(:80)?" : ":" + port);
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    return hosts.size() == 1
        && hosts.get(0).matches(own)
        && exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
            .allMatch(origin -> origin.matches("http://" + own));
  }

  private void answer(HttpExchange exchange, String body) throws IOException {
    String route = exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
    try {
      switch (classroom == null && route.startsWith("POST") ? "" : route) {
        case "GET /" -> send(exchange, 200, "text/html", page);
        case "POST /lesson", "POST /reel", "POST /act", "POST /pick", "POST /change" ->
            send(
                exchange,
                200,
                "application/json",
                post(Objects.requireNonNull(classroom), route, body));
        default -> send(exchange, 404, "text/plain", "there is no such page");
      }
    } catch (JsonParseException e) {
      send(exchange, 400, "text/plain", "this is not what the page sends");
    } catch (RuntimeException e) {
      LogManager.getLogger(WebServer.class).error("this is a fault in chordlab", e);
      send(exchange, 500, "text/plain", "this is a fault in chordlab: " + e);
    }
  }

  /** A user's mistake is an answer like any other, which the page shows. */
  private static String post(Classroom classroom, String route, String body) {
    var json = new Gson();
    Asked asked =
        Objects.requireNonNullElse(
            json.fromJson(body, Asked.class), new Asked(0, 0, 0, null, null));
    String text = Objects.requireNonNullElse(asked.text(), "");
    try {
      switch (route) {
        case "POST /reel" -> {
          return classroom.reel(asked.epoch(), Math.max(0, asked.from()), asked.tick());
        }
        case "POST /lesson" -> {
          return json.toJson(Map.of("text", classroom.script()));
        }
        case "POST /act" -> {
          return json.toJson(Map.of("tick", classroom.act(text, asked.tick())));
        }
        case "POST /pick" -> classroom.pick(text);
        default -> classroom.change(valuesOf(asked));
      }
      return "{}";
    } catch (BadInput e) {
      return json.toJson(Map.of("mistake", String.valueOf(e.getMessage())));
    }
  }

  private static Map<String, String> valuesOf(Asked asked) {
    Map<String, String> values = asked.values();
    if (values == null || values.containsValue(null)) {
      throw new JsonParseException("values are missing");
    }
    return values;
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    send(exchange, status, type, text.getBytes(StandardCharsets.UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] bytes)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.getResponseHeaders().set("X-Frame-Options", "DENY");
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    boolean headersOnly = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, headersOnly ? -1 : bytes.length);
    if (!headersOnly) {
      exchange.getResponseBody().write(bytes);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
