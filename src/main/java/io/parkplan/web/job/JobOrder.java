package io.parkplan.web.job;

import io.parkplan.model.Attraction;
import io.parkplan.model.Problem;
import io.parkplan.model.SingleRider;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import io.parkplan.web.store.JobKind;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A request for work.
 *
 * @param time how long it will take, where its budget says
 * @param bytes about how much memory its input holds while it waits
 */
public record JobOrder(JobKind kind, String title, Optional<Duration> time, long bytes, Task task) {
  /** What the orders in one lane may hold together. A single one may hold more. */
  public static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 8;

  private static final int BYTES_PER_POINT = 64;

  /** The parts of a problem that can be large: its distance table and its curves. */
  public static long bytesOf(Problem problem) {
    List<Attraction> attractions = problem.park().attractions();
    long spots = (long) attractions.size() + problem.park().places().size();
    Walking walking = problem.park().walking();
    long points =
        Stream.concat(
                    attractions.stream()
                        .flatMap(
                            ride ->
                                Stream.concat(
                                    Stream.of(ride.standby()),
                                    Stream.ofNullable(ride.singleRider()).map(SingleRider::queue))),
                    walking.paths().stream().map(WalkingPath::minutes))
                .mapToLong(each -> each instanceof Wait.Curve curve ? curve.points().size() : 1)
                .sum()
            + walking.profiles().values().stream().mapToLong(List::size).sum();
    return spots * spots * Double.BYTES + points * BYTES_PER_POINT;
  }
}
