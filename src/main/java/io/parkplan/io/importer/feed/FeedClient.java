package io.parkplan.io.importer.feed;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fetches a park's responses from ThemeParks.wiki or Queue-Times. Nothing else uses the network.
 */
@Internal
public final class FeedClient {
  private static final Pattern PARK_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");
  private static final int ATTEMPTS = 4;
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(60);
  private static final Set<Integer> WORTH_RETRYING = Set.of(429, 502, 503, 504);

  /** Waits before the next attempt. */
  interface Pause {
    void take(Duration length) throws InterruptedException;
  }

  private final ImportFormat format;
  private final String base;
  private final Duration timeout;
  private final Pause pause;
  private final @Nullable Consumer<Duration> busy;
  private final HttpClient http;

  /**
   * Prepares a client.
   *
   * @param base the service's address, or null for the public one
   * @param timeout for each request, up to its last byte
   * @param notices hears why the client pauses
   */
  public FeedClient(
      ImportFormat format, @Nullable String base, Duration timeout, Consumer<String> notices) {
    this(
        format,
        Objects.requireNonNullElse(base, publicBase(format)),
        timeout,
        (Pause)
            length -> {
              notices.accept("the service is busy; trying again in " + length.toSeconds() + " s");
              Thread.sleep(length.toMillis());
            },
        null);
  }

  private FeedClient(
      ImportFormat format,
      String base,
      Duration timeout,
      Pause pause,
      @Nullable Consumer<Duration> busy) {
    this.busy = busy;
    this.format = format;
    this.base = base.replaceFirst("/+$", "");
    this.timeout = timeout;
    this.pause = pause;
    http =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
  }

  /**
   * A client that never tries again. {@code busy} hears for how long the service asks to be left
   * alone.
   */
  public FeedClient withoutRetries(Consumer<Duration> busy) {
    return new FeedClient(format, base, timeout, pause, busy);
  }

  FeedClient withPause(Pause other) {
    return new FeedClient(format, base, timeout, other, busy);
  }

  /** The address that is used unless another is given. */
  public static String publicBase(ImportFormat format) {
    return format == ImportFormat.THEMEPARKS
        ? "https://api.themeparks.wiki/v1"
        : "https://queue-times.com";
  }

  /**
   * The responses that an import of the park needs.
   *
   * @param date a day whose month's schedule is wanted, or null for the coming days
   * @throws InvalidInputException if the service cannot be reached or refuses
   */
  public List<Source> fetch(String parkId, @Nullable LocalDate date) throws InterruptedException {
    checkId(parkId);
    if (format == ImportFormat.QUEUE_TIMES) {
      return List.of(live(parkId));
    }
    String entity = "/entity/" + parkId;
    String month =
        date == null ? "" : date.format(DateTimeFormatter.ofPattern("/uuuu/MM", Locale.ROOT));
    return List.of(get(entity + "/children"), live(parkId), get(entity + "/schedule" + month));
  }

  /** The park's current waits. */
  public Source live(String parkId) throws InterruptedException {
    checkId(parkId);
    return get(
        format == ImportFormat.QUEUE_TIMES
            ? "/parks/" + parkId + "/queue_times.json"
            : "/entity/" + parkId + "/live");
  }

  /** The list of parks, which {@link FeedPark#allIn} reads. */
  public Source list() throws InterruptedException {
    return get(format == ImportFormat.QUEUE_TIMES ? "/parks.json" : "/destinations");
  }

  private static void checkId(String parkId) {
    if (!PARK_ID.matcher(parkId).matches()) {
      throw new InvalidInputException(
          "--live",
          InputError.quote(parkId) + " is not a park id; look it up with parkplan find NAME");
    }
  }

  private Source get(String path) throws InterruptedException {
    String address = base + path;
    for (int attempt = 1; ; attempt++) {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      HttpResponse<Void> response = send(address, body);
      int status = response.statusCode();
      if (status == 200) {
        return Source.of(address, body.toByteArray());
      }
      if (!WORTH_RETRYING.contains(status)) {
        throw new InvalidInputException(
            address,
            "answered "
                + status
                + (status == 404
                    ? "; check the park id and --base-url"
                    : "; try again later, or import saved responses"));
      }
      Duration wait =
          response
              .headers()
              .firstValue("Retry-After")
              .flatMap(FeedClient::retryAfter)
              .orElse(Duration.ofSeconds(1L << (attempt - 1)));
      if (busy != null) {
        busy.accept(wait);
      }
      if (busy != null || attempt == ATTEMPTS || wait.compareTo(LONGEST_PAUSE) > 0) {
        throw new InvalidInputException(
            address,
            "is busy (it answered "
                + status
                + "); try again in "
                + Math.max(1, wait.toSeconds())
                + " s or later");
      }
      pause.take(wait);
    }
  }

  /** The header holds seconds or a date. */
  private static Optional<Duration> retryAfter(String value) {
    if (value.matches("\\d{1,12}")) {
      return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
    }
    try {
      Duration left =
          Duration.between(
              Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
      return Optional.of(left.isNegative() ? Duration.ZERO : left);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private HttpResponse<Void> send(String address, ByteArrayOutputStream body)
      throws InterruptedException {
    CompletableFuture<HttpResponse<Void>> answer =
        http.sendAsync(
            request(address),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk -> {
                  chunk.ifPresent(body::writeBytes);
                  if (body.size() > TextFiles.MAX_BYTES) {
                    throw new IllegalStateException(
                        "the answer is larger than " + (TextFiles.MAX_BYTES >> 20) + " MB");
                  }
                }));
    try {
      return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new InvalidInputException(
          address,
          "timed out after "
              + Numbers.text(timeout.toMillis() / 1000.0)
              + " s; try again, or raise --timeout");
    } catch (ExecutionException e) {
      String why =
          Optional.ofNullable(e.getCause()).map(Throwable::getMessage).orElse("no connection");
      throw new InvalidInputException(
          address,
          "cannot be fetched ("
              + why
              + "); check the network and --base-url, or import saved responses");
    } finally {
      answer.cancel(true);
    }
  }

  private HttpRequest request(String address) {
    try {
      return HttpRequest.newBuilder(URI.create(address))
          .header("Accept", "application/json")
          .header("User-Agent", "Parkplan")
          .build();
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--base-url",
          "\"" + base + "\" is not an http or https address; write it like " + publicBase(format));
    }
  }
}
