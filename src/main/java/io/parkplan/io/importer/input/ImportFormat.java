package io.parkplan.io.importer.input;

import io.parkplan.lookup.Names;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kinds of file that can be imported. */
@Internal
public enum ImportFormat {
  CSV("Read an attraction table (CSV or xlsx), with a distance matrix or waits by hour."),
  THEMEPARKS("Read ThemeParks.wiki's children, live and schedule responses."),
  QUEUE_TIMES("Read current waits and closures from Queue-Times.com."),
  HISTORY("Turn logs of posted waits into time-of-day curves."),
  OPLIB("Read an OPLib orienteering instance."),
  OPTW("Read an orienteering instance with time windows."),
  TDOP("Read a time-dependent orienteering instance, with its categories and speeds."),
  TDOPTW("Read a time-dependent instance with time windows, with its travel times.");

  private final String description;

  ImportFormat(String description) {
    this.description = description;
  }

  /** The format with that label, in any spelling. */
  public static ImportFormat named(String name) {
    return Arrays.stream(values())
        .filter(format -> Names.key(format.label()).equals(Names.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "", "\"" + name + "\" is not an import format; choose from " + labels()));
  }

  /** Every label, as a list in words. */
  public static String labels() {
    return Arrays.stream(values()).map(ImportFormat::label).collect(Collectors.joining(", "));
  }

  /** Its name in commands and addresses, such as {@code queue-times}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  /** Whether it is a service's response, which {@link FeedClient} can fetch. */
  public boolean isFeed() {
    return this == THEMEPARKS || this == QUEUE_TIMES;
  }

  /** Whether it is a benchmark instance, which is complete and takes no defaults. */
  public boolean isBenchmark() {
    return this == OPLIB || this == OPTW || hasTables();
  }

  /** Whether an instance comes with further files, which hold its travel times. */
  public boolean hasTables() {
    return this == TDOP || this == TDOPTW;
  }
}
