package io.parkplan.web.feed;

import io.parkplan.io.importer.feed.FeedClient;
import io.parkplan.io.importer.feed.FeedPark;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import io.parkplan.web.guard.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * The way to one feed. It keeps to the feed's terms for all users together: an answer is kept for
 * as long as the feed would repeat it, fetches are few, and a feed that says it is busy is left
 * alone.
 */
final class FeedGate {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration LIST_KEPT = Duration.ofHours(6);
  private static final int FETCHES_A_MINUTE = 30;
  private static final int MOST_KEPT = 32;
  private static final int MOST_WAITING = 4;

  private interface Fetch {
    List<Source> run() throws InterruptedException;
  }

  private record Kept(List<Source> sources, Instant until) {}

  private final ImportFormat feed;
  private final FeedClient client;
  private final InstantSource clock;
  private final Map<String, Kept> kept = new ConcurrentHashMap<>();
  private final Deque<Instant> fetches = new ArrayDeque<>();
  private final Semaphore places = new Semaphore(MOST_WAITING);
  private Instant quietUntil = Instant.MIN;

  FeedGate(ImportFormat feed, @Nullable String base, InstantSource clock) {
    this.feed = feed;
    this.clock = clock;
    client = new FeedClient(feed, base, TIMEOUT, notice -> {}).withoutRetries(this::keepQuiet);
  }

  List<FeedPark> parks() {
    return FeedPark.allIn(feed, get("list", LIST_KEPT, () -> List.of(client.list())).get(0));
  }

  List<Source> park(String id) {
    return get("park " + id, liveKept(), () -> client.fetch(id, null));
  }

  List<Source> live(String id) {
    return get("live " + id, liveKept(), () -> List.of(client.live(id)));
  }

  private Duration liveKept() {
    return Duration.ofMinutes(feed == ImportFormat.QUEUE_TIMES ? 5 : 1);
  }

  private synchronized void keepQuiet(Duration length) {
    quietUntil = clock.instant().plus(length);
  }

  private List<Source> get(String key, Duration keep, Fetch fetch) {
    return fresh(key)
        .orElseGet(
            () -> {
              // A slow feed must not take all the service's threads.
              if (!places.tryAcquire()) {
                throw busy(1);
              }
              try {
                return fetch(key, keep, fetch);
              } finally {
                places.release();
              }
            });
  }

  private Optional<List<Source>> fresh(String key) {
    return Optional.ofNullable(kept.get(key))
        .filter(each -> each.until().isAfter(clock.instant()))
        .map(Kept::sources);
  }

  private synchronized List<Source> fetch(String key, Duration keep, Fetch fetch) {
    Optional<List<Source>> meanwhile = fresh(key);
    if (meanwhile.isPresent()) {
      return meanwhile.get();
    }
    Instant now = clock.instant();
    fetches.removeIf(at -> !at.plusSeconds(60).isAfter(now));
    Instant free =
        fetches.size() < FETCHES_A_MINUTE ? quietUntil : fetches.getFirst().plusSeconds(60);
    if (free.isAfter(now)) {
      throw busy(Duration.between(now, free).toSeconds() + 1);
    }
    fetches.add(now);
    try {
      List<Source> sources = fetch.run();
      kept.values().removeIf(each -> !each.until().isAfter(now));
      if (kept.size() < MOST_KEPT) {
        kept.put(key, new Kept(sources, now.plus(keep)));
      }
      return sources;
    } catch (InvalidInputException e) {
      throw quietUntil.isAfter(now)
          ? busy(Duration.between(now, quietUntil).toSeconds())
          : new Refusal(
              502,
              "the feed "
                  + feed.label()
                  + " "
                  + e.errors().get(0).message().split(";", 2)[0]
                  + "; try again later");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy(1);
    }
  }

  private Refusal busy(long seconds) {
    return new Refusal(
        503,
        "the feed " + feed.label() + " is busy; try again in " + Math.max(1, seconds) + " s",
        Math.max(1, seconds));
  }
}
