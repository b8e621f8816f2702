package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A client of one server. JSON may be written with single quotes. */
public final class Api {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** What the server answered. */
  public record Reply(HttpResponse<String> response) {
    public int status() {
      return response.statusCode();
    }

    public String text() {
      return response.body();
    }

    /** Empty if it was not sent. */
    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public JsonNode json() {
      return parse(text());
    }

    /** The text at a JSON pointer. */
    public String at(String pointer) {
      return json().at(pointer).asText();
    }

    /** This reply, once it is known to have that status. */
    public Reply expect(int status) {
      assertThat(status()).as("%s: %s", response.uri(), text()).isEqualTo(status);
      return this;
    }
  }

  private final URI base;
  private final List<String> headers;

  public Api(URI base) {
    this(base, List.of());
  }

  private Api(URI base, List<String> headers) {
    this.base = base;
    this.headers = headers;
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(json, e);
    }
  }

  /** A client that also sends this header. */
  public Api with(String name, String value) {
    return new Api(base, Stream.concat(headers.stream(), Stream.of(name, value)).toList());
  }

  public Reply get(String path) {
    return send("GET", path, "");
  }

  public Reply post(String path, String json) {
    return send("POST", path, json);
  }

  public Reply put(String path, String json) {
    return send("PUT", path, json);
  }

  public Reply delete(String path) {
    return send("DELETE", path, "");
  }

  /** Uploads files, given as a name, a content, a name and so on. */
  public Reply upload(String path, String... files) {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < files.length; i += 2) {
      body.append("--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"")
          .append(files[i] + "\"\r\n\r\n" + files[i + 1] + "\r\n");
    }
    return with("Content-Type", "multipart/form-data; boundary=cut")
        .send("POST", path, HttpRequest.BodyPublishers.ofString(body + "--cut--\r\n"));
  }

  Reply send(String method, String path, String json) {
    String body = json.contains("\"") ? json : json.replace('\'', '"');
    return send(method, path, HttpRequest.BodyPublishers.ofString(body));
  }

  public Reply send(String method, String path, HttpRequest.BodyPublisher body) {
    try {
      return new Reply(
          HTTP.send(request(method, path, body), HttpResponse.BodyHandlers.ofString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The data of a job's events of one name, as they come. Close the stream. */
  Stream<JsonNode> events(String id, String name) {
    HttpRequest request =
        request("GET", "/api/jobs/" + id + "/events", HttpRequest.BodyPublishers.noBody());
    Stream<String> lines =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofLines()).join().body();
    String[] previous = {""};
    return lines
        .filter(
            line -> {
              boolean wanted = previous[0].equals("event:" + name);
              previous[0] = line;
              return wanted;
            })
        .map(line -> parse(line.substring("data:".length())));
  }

  /** Starts a job, and gives its id. */
  public String start(String path, String json) {
    return post(path, json).expect(202).at("/id");
  }

  /** Waits until a job has a result so far, and gives that. */
  public JsonNode firstPreview(String id) {
    try (Stream<JsonNode> previews = events(id, "preview")) {
      return previews.findFirst().orElseThrow();
    }
  }

  /** Waits for a job's end, and gives its last status. */
  JsonNode end(String id) {
    try (Stream<JsonNode> statuses = events(id, "job")) {
      return statuses.reduce((earlier, later) -> later).orElseThrow();
    }
  }

  /** Cancels a job, and gives its last status. */
  public JsonNode cancel(String id) {
    post("/api/jobs/" + id + "/cancel", "").expect(202);
    return end(id);
  }

  private HttpRequest request(String method, String path, HttpRequest.BodyPublisher body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base.resolve("/") + path.substring(1)))
            .timeout(PATIENCE)
            .method(method, body);
    if (body.contentLength() != 0) {
      request.header("Content-Type", "application/json");
    }
    for (int i = 0; i < headers.size(); i += 2) {
      request.setHeader(headers.get(i), headers.get(i + 1));
    }
    return request.build();
  }
}
