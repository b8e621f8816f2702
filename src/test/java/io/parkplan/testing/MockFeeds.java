package io.parkplan.testing;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Both live feeds on a loopback port, with one park each. */
public final class MockFeeds implements AutoCloseable {
  public final List<String> requests = new CopyOnWriteArrayList<>();
  public volatile int status = 200;
  private final HttpServer server;

  public MockFeeds() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          byte[] body = answer(path).replace('\'', '"').getBytes(StandardCharsets.UTF_8);
          exchange.getResponseHeaders().add("Retry-After", "120");
          exchange.sendResponseHeaders(status, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Its signs are always of this moment. */
  private static String answer(String path) {
    String now = Instant.now().toString();
    String park = "'id': 'p1', 'name': 'Elfenwald', 'entityType': 'PARK', 'timezone': 'UTC'";
    return switch (path) {
      case "/destinations" ->
          "{'destinations': [{'name': 'Forest Resort', 'parks': [{'id': 'p1', 'name': 'Elfenwald'}, {'id': 'p2', 'name': 'Elfenwald Water World'}]}]}";
      case "/parks.json" ->
          "[{'name': 'Coast Parks', 'parks': [{'id': 7, 'name': 'Île Bleue', 'timezone': 'Europe/Paris'}]}]";
      case "/parks/7/queue_times.json" ->
          "{'rides': [{'id': 1, 'name': 'Wave', 'is_open': true, 'wait_time': 25, 'last_updated': '"
              + now
              + "'}]}";
      case "/entity/p1/children" ->
          "{"
              + park
              + ", 'children': [{'id': 'r1', 'name': 'Dragon', 'entityType': 'ATTRACTION'}, {'id': 'r2', 'name': 'Swing', 'entityType': 'ATTRACTION'}]}";
      case "/entity/p1/live" ->
          "{"
              + park
              + ", 'liveData': [{'id': 'r1', 'name': 'Dragon', 'entityType': 'ATTRACTION', 'status': 'OPERATING', 'queue': {'STANDBY': {'waitTime': 35}}, 'lastUpdated': '"
              + now
              + "'}, {'id': 'r2', 'name': 'Swing', 'entityType': 'ATTRACTION', 'status': 'OPERATING', 'queue': {'STANDBY': {'waitTime': 10}}, 'lastUpdated': '"
              + now
              + "'}]}";
      default -> "{" + park + ", 'schedule': []}";
    };
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
