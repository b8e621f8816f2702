package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.lookup.Names;
import io.parkplan.model.Credit;
import io.parkplan.model.ParkTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's header row, and what each of its columns holds. Both are chosen on the evidence of the
 * titles and of the cells below them.
 */
public final class Header {
  private static final int LONGEST_TITLE = 120;
  private static final int SAMPLE_ROWS = 12;
  private static final int MOST_COLUMNS_JUDGED = 40;
  private static final Pattern FOREIGN_ID =
      Pattern.compile("(?!.*\\b(park|land|area|parent|row|log|destination)\\b)(.+) (id|uuid)");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=I[dD]$|Entity)");
  private static final Pattern HINT =
      Pattern.compile("[(\\[（].*[)\\]）]|(?i)[ _](yyyy|dd|hh|mm)[-/.:_ ]?(mm|dd)\\b.*");

  private final Row row;
  private final List<Row> below;
  private final List<String> keys;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final Map<Integer, WaitSlots.Slot> slots = new TreeMap<>();
  private final Set<ColumnRole> chosen = EnumSet.noneOf(ColumnRole.class);

  /** Why a column has a role that its title does not give it. */
  private final Map<ColumnRole, String> guesses = new EnumMap<>(ColumnRole.class);

  /** {@code rows} may begin above the header. */
  Header(Row row, List<Row> rows, ImportOptions options) {
    this.row = row;
    below = rows.stream().filter(this::heads).limit(SAMPLE_ROWS).toList();
    keys =
        row.cells().stream()
            .map(title -> title.length() > LONGEST_TITLE ? "" : Names.key(title))
            .toList();
    options
        .pairs(ImportOption.COLUMN)
        .forEach(
            (name, title) -> {
              ColumnRole role = ColumnRole.named(name);
              if (keys.contains(Names.key(title))) {
                columns.put(role, keys.indexOf(Names.key(title)));
                chosen.add(role);
              }
            });
    for (int column : unused()) {
      TimeLabels.parse(title(column)).ifPresent(slot -> slots.put(column, slot));
    }
    if (slots.size() == 1 && Names.key(title(slots.keySet().iterator().next())).matches("\\d+")) {
      slots.clear();
    }
    assignByTitle(keys);
    assignByTitle(
        row.cells().stream()
            .map(
                title ->
                    title.length() > LONGEST_TITLE || !HINT.matcher(title).find()
                        ? ""
                        : Names.key(HINT.matcher(title).replaceAll("")))
            .toList());
  }

  /**
   * Of the columns whose titles fit a role, the surest spelling gets it, unless only another's
   * cells suit it.
   */
  private void assignByTitle(List<String> titles) {
    List<Integer> free =
        new ArrayList<>(unused().stream().filter(column -> !titles.get(column).isEmpty()).toList());
    for (ColumnRole role : ColumnRole.values()) {
      List<Integer> fitting =
          has(role)
              ? List.of()
              : role.spellings().stream()
                  .flatMap(
                      spelling ->
                          free.stream()
                              .filter(column -> spelling.matcher(titles.get(column)).matches()))
                  // Such a column may as well hold names, or notes.
                  .filter(column -> role != ColumnRole.STAFF || mostly(column, role::suits))
                  .toList();
      if (!fitting.isEmpty()) {
        Integer best =
            fitting.size() == 1
                ? fitting.get(0)
                : fitting.stream()
                    .filter(column -> mostly(column, role::suits))
                    .findFirst()
                    .orElse(fitting.get(0));
        columns.put(role, best);
        free.remove(best);
      }
    }
  }

  /** The row that looks most like a header, so that titles above it are passed over. */
  public static Header find(List<Row> rows, ImportOptions options) {
    int widest = (int) rows.stream().limit(Table.HEAD_ROWS).mapToLong(Row::filled).max().orElse(0);
    Header best = null;
    double most = -1;
    for (Row row : rows.subList(0, Math.min(rows.size(), Table.HEAD_ROWS))) {
      Header header = new Header(row, rows, options);
      double score = header.score(widest);
      best = score > most ? header : best;
      most = Math.max(most, score);
    }
    return Objects.requireNonNull(best).withGuesses();
  }

  /**
   * A header names roles, and has words over numbers. Bare numbers may be hours or waits, so they
   * count for little.
   */
  private double score(int widest) {
    int width = Math.min(MOST_COLUMNS_JUDGED, keys.size());
    long contrasts =
        IntStream.range(0, width)
            .filter(
                column ->
                    Cells.isWord(title(column)) && mostly(column, cell -> !Cells.isWord(cell)))
            .count();
    double score =
        columns.size() + (slots.size() > 1 && isAscending() ? 0.5 : 0) + 1.5 * contrasts / width;
    return 3 * row.filled() < widest ? score / 4 : score;
  }

  private boolean isAscending() {
    List<Double> times = slots.values().stream().map(WaitSlots.Slot::at).toList();
    return times.equals(times.stream().sorted().distinct().toList());
  }

  /** Gives roles that no title names to columns whose cells leave little doubt. */
  private Header withGuesses() {
    guessTimes();
    guessNameAndStatus();
    return this;
  }

  private void guessTimes() {
    if (!has(ColumnRole.TIMESTAMP) && !has(ColumnRole.DATE) && !has(ColumnRole.TIME)) {
      guess(
          ColumnRole.TIMESTAMP,
          cell -> cell.indexOf(':') > 0 && Cells.isMoment(cell),
          "its cells are dates with times");
    }
    if (!has(ColumnRole.TIMESTAMP) && !has(ColumnRole.DATE) && has(ColumnRole.TIME)) {
      guess(
          ColumnRole.DATE,
          cell -> cell.length() > 5 && !cell.matches("[\\d.]+") && ColumnRole.DATE.suits(cell),
          "its cells are dates");
    }
    if (!has(ColumnRole.TIME)
        && !has(ColumnRole.TIMESTAMP)
        && slots.isEmpty()
        && !has(ColumnRole.WAIT)
        && !namesRides()) {
      guess(
          ColumnRole.TIME, cell -> ParkTime.parse(cell).isPresent(), "its cells are times of day");
    }
  }

  private void guessNameAndStatus() {
    boolean rowsAreRides =
        !slots.isEmpty() || has(ColumnRole.WAIT) || has(ColumnRole.MINUTES) || has(ColumnRole.LAT);
    if (!namesRides()
        && rowsAreRides
        && (title(0).isEmpty() || !slots.isEmpty())
        && isFree(0)
        && (mostly(0, Cells::isWord) || (!has(ColumnRole.DATE) && !has(ColumnRole.TIMESTAMP)))) {
      columns.put(ColumnRole.NAME, 0);
    }
    if (rowsAreRides && !has(ColumnRole.STATUS) && !has(ColumnRole.CLOSED)) {
      guess(
          ColumnRole.STATUS,
          cell ->
              Cells.isRunning(cell).isPresent()
                  && Cells.yesOrNo(cell).isEmpty()
                  && cell.length() > 1,
          "its cells say open or closed");
    }
  }

  private void guess(ColumnRole role, Predicate<String> test, String why) {
    IntStream.range(0, Math.min(MOST_COLUMNS_JUDGED, keys.size()))
        .filter(
            column ->
                isFree(column) && !keys.get(column).startsWith("park") && mostly(column, test))
        .findFirst()
        .ifPresent(
            column -> {
              columns.put(role, column);
              if (!title(column).isEmpty()) {
                guesses.put(role, why);
              }
            });
  }

  /** Whether most of the first cells that the column has pass the test. */
  public boolean mostly(int column, Predicate<String> test) {
    List<String> cells =
        below.stream()
            .map(data -> data.cell(column))
            .filter(cell -> !Cells.isMissing(cell))
            .toList();
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  /** Fails if {@code --column} names a header that none of the tables has. */
  public static void checkChosen(List<Header> headers, ImportOptions options) {
    for (String title : options.pairs(ImportOption.COLUMN).values()) {
      if (headers.stream().noneMatch(header -> header.keys.contains(Names.key(title)))) {
        throw ImportOption.COLUMN.error(
            "no column is headed \""
                + title
                + "\"; choose from "
                + ImportWarnings.list(
                    headers.stream().flatMap(header -> header.row.cells().stream()).toList()));
      }
    }
  }

  public Row row() {
    return row;
  }

  /** Whether the row is one of data: below the header, and not the header once more. */
  public boolean heads(Row other) {
    return other.line() > row.line() && !other.cells().equals(row.cells());
  }

  public boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  /** Whether {@code --column} gave the role. */
  public boolean isChosen(ColumnRole role) {
    return chosen.contains(role);
  }

  /** The role's column, or -1. */
  public int column(ColumnRole role) {
    return columns.getOrDefault(role, -1);
  }

  Map<ColumnRole, String> guesses() {
    return guesses;
  }

  public String cell(Row data, ColumnRole role) {
    return data.cell(column(role));
  }

  /** The row's id; empty where the cell only says that there is none. */
  public String id(Row data) {
    String id = cell(data, ColumnRole.ID);
    return id.length() <= "unknown".length() && Cells.isMissing(id) ? "" : id;
  }

  public String title(int column) {
    return row.cell(column);
  }

  public String title(ColumnRole role) {
    return title(column(role));
  }

  /** The columns that are headed by a time of day. */
  public Map<Integer, WaitSlots.Slot> slots() {
    return slots;
  }

  boolean namesRides() {
    return has(ColumnRole.ID) || has(ColumnRole.NAME);
  }

  private boolean isFree(int column) {
    return !columns.containsValue(column) && !slots.containsKey(column);
  }

  /** The titled columns that have no role. */
  public List<Integer> unused() {
    return IntStream.range(0, keys.size())
        .filter(column -> !keys.get(column).isEmpty() && isFree(column))
        .boxed()
        .toList();
  }

  /** The role's column, and those that would have had the role without it. */
  List<Integer> all(ColumnRole role) {
    return Stream.concat(
            Stream.ofNullable(columns.get(role)),
            unused().stream().filter(column -> role.fits(keys.get(column))))
        .toList();
  }

  /** The columns that hold ids at other sources, with each source's name. */
  Map<Integer, String> foreignIds() {
    Map<Integer, String> sources = new TreeMap<>();
    for (int column : unused()) {
      Matcher id =
          FOREIGN_ID.matcher(
              String.join(" ", Names.words(CAMEL_HUMP.matcher(title(column)).replaceAll(" "))));
      if (id.matches()) {
        sources.put(
            column,
            id.group(2).replaceFirst("^theme ?parks( wiki)?$", "themeparks").replace(' ', '-'));
      }
    }
    return sources;
  }

  /** Reads how each row refers to its ride. */
  public Function<Row, Identity> identities() {
    List<Integer> names = all(ColumnRole.NAME);
    Map<Integer, String> foreign = foreignIds();
    return data -> {
      Map<String, String> ids = new LinkedHashMap<>();
      foreign.forEach((column, source) -> ids.put(source, data.cell(column)));
      ids.values().removeIf(Cells::isMissing);
      return new Identity(
          id(data),
          names.stream()
              .map(data::cell)
              .filter(name -> !name.matches("(?i)|null|nan|#?n/a"))
              .toList(),
          ids);
    };
  }

  /** The credit that a publisher asks for, where the columns show whose file it is. */
  public Optional<Credit> credit() {
    boolean touringPlans = keys.contains("spostmin") || keys.contains("averagewaitperhundred");
    return touringPlans
        ? Optional.of(new Credit("Data from TouringPlans.com", "https://touringplans.com"))
        : Optional.empty();
  }

  /** For a message about a header that was not understood. */
  public String describe() {
    return "its header seems to be line "
        + row.line()
        + " ("
        + ImportWarnings.list(row.cells().stream().limit(12).toList())
        + ")";
  }
}
