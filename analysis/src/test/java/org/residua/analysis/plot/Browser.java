package org.residua.analysis.plot;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One tab of a headless Chromium, driven over its DevTools protocol, so that no driver is needed.
 */
final class Browser implements AutoCloseable {
  /** Only ends a test whose browser hangs. */
  private static final int PATIENCE_SECONDS = 120;

  private static final Gson JSON = new Gson();

  private final Path folder;
  private final Process process;
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> events = new ArrayList<>();
  private final WebSocket socket;
  private @Nullable String session;
  private int lastId;

  static Optional<Path> find() {
    return Programs.find("chromium", "chromium-browser", "google-chrome");
  }

  Browser(Path executable, Path folder) throws IOException {
    this.folder = folder;
    List<String> command =
        new ArrayList<>(
            List.of(
                executable.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder.resolve("profile"),
                "about:blank"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // Chromium does not start as root with its sandbox.
    }
    ProcessBuilder start = new ProcessBuilder(command).redirectErrorStream(true);
    start.environment().put("TMPDIR", folder.toString());
    process = start.start();
    try {
      socket =
          HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address(), reader()).join();
      JsonElement tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
      session =
          call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
              .get("sessionId")
              .getAsString();
      Stream.of("Page", "Network", "Runtime", "Log").forEach(d -> call(d + ".enable", Map.of()));
    } catch (RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  /** Loads a page into a window of 900 by 600 pixels, and forgets what earlier pages did. */
  void open(String html) throws IOException {
    Path page = Files.writeString(Files.createTempFile(folder, "page", ".html"), html);
    resize(900, 600);
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    if (events("Page.loadEventFired").isEmpty()) {
      await(message -> isEvent(message, "Page.loadEventFired"));
    }
    settle();
  }

  void resize(int width, int height) {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    settle();
  }

  /** The value of a JavaScript expression in the page. */
  JsonElement evaluate(String expression) {
    JsonObject answer =
        call(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    if (answer.has("exceptionDetails")) {
      throw new AssertionError(expression + ": " + answer);
    }
    return answer.getAsJsonObject("result").get("value");
  }

  /** Sends a mouse event as the operating system would, and waits until the page is redrawn. */
  void mouse(String type, double x, double y, Map<String, Object> details) {
    JsonObject event = JSON.toJsonTree(details).getAsJsonObject();
    event.addProperty("type", type);
    event.addProperty("x", x);
    event.addProperty("y", y);
    call("Input.dispatchMouseEvent", event);
    settle();
  }

  /** The addresses that the page asked for, besides its own. */
  List<String> requests() {
    return events("Network.requestWillBeSent").stream()
        .map(event -> event.getAsJsonObject("request").get("url").getAsString())
        .skip(1)
        .toList();
  }

  /** Uncaught errors, and all that the console shows, such as a blocked request. */
  List<JsonObject> complaints() {
    return Stream.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
        .flatMap(name -> events(name).stream())
        .toList();
  }

  JsonObject call(String method, Object parameters) {
    int id = ++lastId;
    JsonObject request =
        JSON.toJsonTree(Map.of("id", id, "method", method, "params", parameters)).getAsJsonObject();
    if (session != null) {
      request.addProperty("sessionId", session);
    }
    socket.sendText(request.toString(), true).join();
    JsonObject answer = await(message -> message.has("id") && message.get("id").getAsInt() == id);
    if (answer.has("error")) {
      throw new AssertionError(method + ": " + answer);
    }
    return answer.getAsJsonObject("result");
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    children.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private void settle() {
    evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  private List<JsonObject> events(String name) {
    return events.stream()
        .filter(event -> isEvent(event, name))
        .map(event -> event.getAsJsonObject("params"))
        .toList();
  }

  private static boolean isEvent(JsonObject message, String name) {
    return message.has("method") && message.get("method").getAsString().equals(name);
  }

  private JsonObject await(Predicate<JsonObject> wanted) {
    try {
      while (true) {
        JsonObject message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (message == null) {
          throw new AssertionError("The browser does not answer.");
        }
        if (wanted.test(message)) {
          return message;
        }
        events.add(message);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** Reads the address from the browser's output, and drains the rest so that it never blocks. */
  private URI address() {
    CompletableFuture<URI> address = new CompletableFuture<>();
    Thread drain =
        new Thread(
            () -> {
              StringBuilder output = new StringBuilder("The browser did not start:");
              try (BufferedReader lines = process.inputReader()) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                  output.append('\n').append(line);
                  if (line.startsWith("DevTools listening on ")) {
                    address.complete(URI.create(line.substring(line.indexOf("ws://"))));
                  }
                }
              } catch (IOException e) {
                output.append('\n').append(e);
              }
              address.completeExceptionally(new IOException(output.toString()));
            });
    drain.setDaemon(true);
    drain.start();
    return address.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  private WebSocket.Listener reader() {
    StringBuilder message = new StringBuilder();
    return new WebSocket.Listener() {
      @Override
      public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
          inbox.add(JSON.fromJson(message.toString(), JsonObject.class));
          message.setLength(0);
        }
        from.request(1);
        return null;
      }
    };
  }
}
