package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.Ids;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.Positions;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Pass;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads a table with a row for each attraction. It may have a column of waits for each hour. */
final class AttractionTable {
  private static final Pattern ENTRANCE =
      Pattern.compile(
          "(main|park|front)?(entrance|gate|entry)(gate|plaza)?|(haupt)?eingang|entree|(メイン)?エントランス|入口");
  private static final Pattern PLACE =
      Pattern.compile("restaurant|dining|food|shop|shopping|restrooms?|toilets?|place|exit");
  private static final Pattern LIST = Pattern.compile("\\h*[;,|/、\\n]\\h*|(?<=:\\d\\d)\\h+(?=\\d)");
  private static final Pattern NO_LIMIT =
      Pattern.compile("(?i)any( height)?|all( ages)?|no( .*)?|制限なし");
  private static final Set<ColumnRole> OF_OTHER_TABLES =
      EnumSet.of(
          ColumnRole.TIMESTAMP,
          ColumnRole.DATE,
          ColumnRole.TIME,
          ColumnRole.FROM,
          ColumnRole.TO,
          ColumnRole.DISTANCE);
  private static final double TALLEST_IN_INCHES = 60;
  private static final double TALLEST_IN_METRES = 3;

  private final Table table;
  private final Header header;
  private final List<Row> rows;
  private final ParkFacts findings;
  private final Function<Row, Identity> identities;
  private final List<Integer> tagColumns;
  private final Map<String, Row> rowsById = new HashMap<>();
  private final List<RideFacts> rides = new ArrayList<>();
  private final List<WaitSlots> profiles = new ArrayList<>();
  private final double centimetresPerUnit;
  private final double topRating;

  /** No park has only rides of under a minute, so such a column has hours before its colons. */
  private final boolean durationsInHours;

  private final Function<String, Optional<Double>> coordinates;

  AttractionTable(Table table, Header header, List<Row> rows, ParkFacts findings) {
    this.table = table;
    this.header = header;

    this.findings = findings;
    identities = header.identities();
    this.rows = rows.stream().filter(header::heads).filter(this::namesAnAttraction).toList();
    durationsInHours =
        header.mostly(header.column(ColumnRole.MINUTES), cell -> true)
            && this.rows.stream()
                .map(row -> header.cell(row, ColumnRole.MINUTES))
                .allMatch(cell -> Cells.isMissing(cell) || cell.matches("0?0:\\d\\d"));
    tagColumns = header.all(ColumnRole.TAGS);
    centimetresPerUnit = heightUnit();
    topRating = topRating();
    coordinates =
        Numbers.readerOf(
            this.rows.stream()
                .flatMap(
                    row ->
                        Stream.of(header.cell(row, ColumnRole.X), header.cell(row, ColumnRole.Y))));
  }

  List<RideFacts> read() {
    RowReader.readAll(table, header, rows, this::readRow);
    WaitSlots.span(profiles).ifPresent(span -> findings.coveredHours = span);
    ColumnUses uses =
        new ColumnUses(table, header)
            .useNamesAndSlots()
            .use(Arrays.stream(ColumnRole.values()).filter(role -> !OF_OTHER_TABLES.contains(role)))
            .use(
                ColumnRole.HEIGHT,
                centimetresPerUnit == 1
                    ? "cm"
                    : centimetresPerUnit == 100
                        ? "metres"
                        : centimetresPerUnit == 2.54
                            ? "inches"
                            : Numbers.text(centimetresPerUnit) + " cm")
            .use(ColumnRole.RATING, "out of " + Numbers.text(topRating));
    tagColumns.forEach(column -> uses.use(column, ColumnRole.TAGS.label(), ""));
    findings.explain(table.name(), "a table of attractions", uses.report(findings.warnings), rides);
    if (largest(ColumnRole.SATISFACTION) > 1) {
      findings.warnings.add(
          "satisfaction goes above the usual 1 and is kept so (scale it with --column rating="
              + header.title(ColumnRole.SATISFACTION)
              + ")");
    }
    return rides;
  }

  /** Sums, averages and footnotes are no rides, and set no scale or unit. */
  private boolean namesAnAttraction(Row row) {
    Identity identity = identities.apply(row);
    boolean footnote =
        row.filled() == 1
            && header.row().filled() > 2
            && identity.names().isEmpty()
            && identity.id().contains(" ");
    boolean other = identity.label().isEmpty() || footnote || Cells.isSummary(identity.label());
    if (other) {
      findings.warnings.add(
          "skipped rows that name no attraction",
          table.place(row)
              + (identity.label().isEmpty() ? "" : " " + InputError.quote(identity.label())));
    }
    return !other;
  }

  private void readRow(RowReader row) {
    Identity identity = identities.apply(row.row());
    if (row.rejectIfTooLong() || isRepeated(row, identity)) {
      return;
    }
    RideFacts ride = new RideFacts(identity);
    ride.park = row.text(ColumnRole.PARK);
    ride.land = row.text(ColumnRole.LAND);
    tagColumns.stream()
        .flatMap(column -> LIST.splitAsStream(row.row().cell(column)))
        .filter(tag -> !Cells.isMissing(tag))
        .map(Ids::slug)
        .filter(tag -> !tag.isEmpty())
        .forEach(ride.tags::add);
    position(row).ifPresent(at -> ride.set(RideField.POSITION, at));
    readAmounts(row, ride);
    readTimes(row, ride);
    readStatus(row, ride);
    readWaits(row, ride);
    file(ride);
  }

  private boolean isRepeated(RowReader row, Identity identity) {
    Row first =
        identity.id().isEmpty()
            ? null
            : rowsById.putIfAbsent(row.text(ColumnRole.PARK) + "/" + identity.id(), row.row());
    if (first != null) {
      row.reject(
          "\"%s\" has the id \"%s\", and so has \"%s\" on line %s; give each row an id of its own"
              .formatted(
                  identity.label(), identity.id(), identities.apply(first).label(), first.line()));
    }
    return first != null;
  }

  /** A row is an attraction unless its name or type makes it the entrance or another place. */
  private void file(RideFacts ride) {
    Place place =
        new Place(ride.identity.id(), ride.label(), ride.get(RideField.POSITION).orElse(null));
    boolean gate =
        Stream.concat(ride.identity.spellings(), ride.tags.stream())
            .anyMatch(word -> ENTRANCE.matcher(Names.key(word)).matches());
    boolean worthless = ride.get(RideField.SATISFACTION).orElse(0.0) == 0;
    if (gate && findings.entrance == null) {
      findings.entrance = place;
    } else if (gate || (worthless && ride.tags.stream().anyMatch(PLACE.asMatchPredicate()))) {
      findings.places.add(place);
    } else {
      ParkFacts.checkRoom(rides.size());
      rides.add(ride);
    }
  }

  private Optional<Position> position(RowReader row) {
    if (header.has(ColumnRole.LAT) && header.has(ColumnRole.LON)) {
      Optional<Double> lat =
          row.read(
              ColumnRole.LAT,
              "degrees from -90 to 90",
              cell -> Cells.degrees(cell).filter(value -> Math.abs(value) <= 90));
      Optional<Double> lon =
          row.read(
              ColumnRole.LON,
              "degrees from -180 to 180",
              cell -> Cells.degrees(cell).filter(value -> Math.abs(value) <= 180));
      return lat.flatMap(north -> lon.flatMap(east -> Positions.geographic(north, east)));
    }
    if (header.has(ColumnRole.X) && header.has(ColumnRole.Y)) {
      double unit = Cells.metresPerUnit(header.title(ColumnRole.X)).orElse(1.0);
      Optional<Double> x = row.read(ColumnRole.X, "metres", coordinates);
      Optional<Double> y = row.read(ColumnRole.Y, "metres", coordinates);
      return x.flatMap(east -> y.map(north -> new Position.Planar(east * unit, north * unit)));
    }
    return row.read(
        ColumnRole.COORDINATES,
        "a latitude and a longitude, such as 35.627, 139.889",
        cell -> {
          List<Double> both =
              Arrays.stream(cell.split("[,;]\\h+|;|\\h+|,(?=[^,]*\\.)", -1))
                  .flatMap(part -> Cells.degrees(part).stream())
                  .toList();
          return both.size() == 2
              ? Positions.geographic(both.get(0), both.get(1))
              : Optional.empty();
        });
  }

  private void readAmounts(RowReader row, RideFacts ride) {
    double unit = Cells.minutesPerUnit(header.title(ColumnRole.MINUTES));
    row.amount(
            ColumnRole.MINUTES,
            "a duration",
            cell -> Cells.minutes(durationsInHours ? cell + ":00" : cell, unit))
        .ifPresent(minutes -> ride.set(RideField.MINUTES, Numbers.round(minutes, 4)));
    if (!durationsInHours && row.text(ColumnRole.MINUTES).matches("\\d+:\\d\\d")) {
      findings.warnings.add(
          "read durations such as 3:30 as minutes and seconds (write plain minutes if they are"
              + " not)");
    }
    row.amount(ColumnRole.SATISFACTION, "a number", cell -> share(cell, 1))
        .or(() -> row.amount(ColumnRole.RATING, "a number", cell -> share(cell, topRating)))
        .ifPresent(worth -> ride.set(RideField.SATISFACTION, worth));
    row.amount(ColumnRole.HEIGHT, "a height", this::height)
        .ifPresent(height -> ride.set(RideField.HEIGHT, height));
    row.amount(ColumnRole.CAPACITY, "a number of guests", Cells::amount)
        .or(
            () ->
                row.amount(ColumnRole.PER_HUNDRED, "minutes", cell -> Numbers.parse(cell, false))
                    .map(minutes -> minutes == 0 ? 0 : Math.rint(6000 / minutes)))
        .filter(guests -> guests > 0)
        .ifPresent(guests -> ride.set(RideField.CAPACITY, guests));
    Crews.read(row).ifPresent(crew -> ride.set(RideField.STAFF, crew));
    Optional<Double> price =
        row.amount(ColumnRole.PASS_PRICE, "a price", Cells::amount).filter(amount -> amount > 0);
    Optional<Double> wait =
        row.amount(ColumnRole.PASS_WAIT, "minutes", cell -> Cells.minutes(cell, 1));
    if (price.isPresent() || wait.isPresent()) {
      ride.set(RideField.PASS, new Pass(wait.orElse(0.0), price.orElse(null)));
      ride.passWaitKnown = wait.isPresent();
    }
  }

  /** Reads {@code 4}, out of the top of the scale, or {@code 80%} or {@code 4/5}. */
  private static Optional<Double> share(String cell, double top) {
    String[] parts = cell.replace("%", "/100").split("\\h*/\\h*", 2);
    Optional<Double> whole =
        parts.length == 1
            ? Optional.of(top)
            : Numbers.parse(parts[1], false).filter(value -> value > 0);
    return Numbers.parse(parts[0], false)
        .flatMap(part -> whole.map(all -> all == 1 ? part : Numbers.round(part / all, 4)));
  }

  private Optional<Double> height(String cell) {
    return Numbers.parse(cell, false)
        .map(number -> number * centimetresPerUnit)
        .or(() -> Cells.statedHeight(cell))
        .or(() -> NO_LIMIT.matcher(cell).matches() ? Optional.of(0.0) : Optional.empty())
        .map(height -> Numbers.round(height, 1));
  }

  private void readTimes(RowReader row, RideFacts ride) {
    row.read(
            ColumnRole.SHOW_TIMES,
            "times such as 11:30; 16:00",
            cell -> list(cell, TimeLabels::time))
        .ifPresent(
            times ->
                ride.set(
                    RideField.SHOW_TIMES,
                    times.stream().distinct().sorted(Comparator.comparing(ParkTime::of)).toList()));
    row.read(ColumnRole.HOURS, "hours such as 09:00-17:00", cell -> list(cell, TimeLabels::window))
        .ifPresent(hours -> ride.set(RideField.OPEN, hours));
    // Beside a column of closing times, one headed "open" holds opening times.
    boolean statusIsTime =
        header.has(ColumnRole.CLOSES) && row.text(ColumnRole.STATUS).contains(":");
    Optional<Double> opens =
        row.read(
                statusIsTime ? ColumnRole.STATUS : ColumnRole.OPENS,
                "a time such as 09:00",
                TimeLabels::time)
            .map(ParkTime::minutesOf);
    Optional<Double> closes =
        row.read(ColumnRole.CLOSES, "a time such as 17:00", TimeLabels::time)
            .map(ParkTime::minutesOf);
    if (opens.isPresent() && closes.isPresent()) {
      if (opens.get() > closes.get()) {
        row.reject(
            "it closes at "
                + row.text(ColumnRole.CLOSES)
                + ", before it opens; write times from 04:00 to 03:59, or with AM and PM");
      }
      ride.set(
          RideField.OPEN,
          List.of(new Window(WaitSlots.clock(opens.get()), WaitSlots.clock(closes.get()))));
    } else {
      opens.ifPresent(at -> ride.shut.add(new RideFacts.Shut(WaitSlots.FIRST_MINUTE, at)));
      closes.ifPresent(at -> ride.shut.add(new RideFacts.Shut(at, WaitSlots.LAST_MINUTE)));
    }
  }

  private void readStatus(RowReader row, RideFacts ride) {
    String status = row.text(ColumnRole.STATUS);
    Optional<Boolean> running = Cells.isRunning(status);
    if (running.isEmpty() && !Cells.isMissing(status) && !status.contains(":")) {
      findings.warnings.addBriefly("ignored statuses that are neither open nor closed", status);
    }
    row.read(
            ColumnRole.CLOSED,
            "yes or no",
            cell -> Cells.yesOrNo(cell).or(() -> Cells.isRunning(cell).map(open -> !open)))
        .or(() -> running.map(open -> !open))
        .ifPresent(closed -> ride.set(RideField.CLOSED, closed));
  }

  private static <T> Optional<List<T>> list(String cell, Function<String, Optional<T>> parser) {
    List<Optional<T>> items = LIST.splitAsStream(cell).map(parser).toList();
    return items.stream().allMatch(Optional::isPresent)
        ? Optional.of(items.stream().map(Optional::orElseThrow).toList())
        : Optional.empty();
  }

  private void readWaits(RowReader row, RideFacts ride) {
    row.waitIn(header.column(ColumnRole.WAIT), Cells.minutesPerUnit(header.title(ColumnRole.WAIT)))
        .ifPresent(
            wait -> {
              if (wait.isNaN()) {
                ride.set(RideField.CLOSED, true);
                findings.warnings.add("marked closed, as the wait says", ride.label());
              } else if (wait > 0 || !ride.get(RideField.CLOSED).orElse(false)) {
                ride.set(RideField.WAIT, new Wait.Fixed(wait));
              }
            });
    row.waitIn(header.column(ColumnRole.SINGLE_RIDER), 1)
        .filter(wait -> !wait.isNaN())
        .ifPresent(wait -> ride.set(RideField.SINGLE_RIDER, new Wait.Fixed(wait)));
    WaitSlots profile = new WaitSlots();
    header
        .slots()
        .forEach(
            (column, slot) -> row.waitIn(column, 1).ifPresent(wait -> profile.add(slot, wait)));
    profile.applyTo(ride);
    profiles.add(profile);
  }

  /** No park has a limit of 48 cm or 1.2 cm, so such numbers show their unit. */
  private double heightUnit() {
    double tallest = largest(ColumnRole.HEIGHT);
    return Cells.metresPerUnit(header.title(ColumnRole.HEIGHT))
        .map(metres -> metres * 100)
        .orElseGet(
            () -> {
              if (tallest == 0 || tallest > TALLEST_IN_INCHES) {
                return 1.0;
              }
              boolean metres = tallest < TALLEST_IN_METRES;
              findings.warnings.add(
                  "read the heights as "
                      + (metres ? "metres" : "inches")
                      + " (end the header with cm if they are not)");
              return metres ? 100 : 2.54;
            });
  }

  private double topRating() {
    double best = largest(ColumnRole.RATING);
    double top =
        DoubleStream.of(1, 5, 10, 100).filter(scale -> scale >= best).findFirst().orElse(best);
    if (top > 1 && !header.has(ColumnRole.SATISFACTION)) {
      String title = header.title(ColumnRole.RATING);
      findings.warnings.add(
          "satisfaction is \"%s\" divided by %s (keep it as it is with --column satisfaction=%s)"
              .formatted(title, Numbers.text(top), title));
    }
    return top;
  }

  private double largest(ColumnRole role) {
    return rows.stream()
        .flatMap(row -> Numbers.parse(header.cell(row, role), false).stream())
        .reduce(0.0, Math::max);
  }
}
