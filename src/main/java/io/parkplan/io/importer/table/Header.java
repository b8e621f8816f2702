package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.lookup.Names;
import io.parkplan.model.Credit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's header row, and what each of its columns holds. */
public final class Header {
  private static final int LONGEST_TITLE = 120;
  private static final Pattern FOREIGN_ID =
      Pattern.compile("(?!.*\\b(park|land|area|parent|row|log|destination)\\b)(.+) (id|uuid)");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=I[dD]$|Entity)");

  private final Row row;
  private final List<String> keys;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final Map<Integer, WaitSlots.Slot> slots = new TreeMap<>();

  Header(Row row, ImportOptions options) {
    this.row = row;
    keys =
        row.cells().stream()
            .map(title -> title.length() > LONGEST_TITLE ? "" : Names.key(title))
            .toList();
    options
        .pairs(ImportOption.COLUMN)
        .forEach(
            (role, title) -> {
              ColumnRole chosen = ColumnRole.named(role);
              if (keys.contains(Names.key(title))) {
                columns.put(chosen, keys.indexOf(Names.key(title)));
              }
            });
    for (int column : unused()) {
      TimeLabels.parse(title(column)).ifPresent(slot -> slots.put(column, slot));
    }
    if (slots.size() == 1 && Names.key(title(slots.keySet().iterator().next())).matches("\\d+")) {
      slots.clear();
    }
    List<Integer> free = new ArrayList<>(unused());
    for (ColumnRole role : ColumnRole.values()) {
      if (!has(role)) {
        role.spellings().stream()
            .flatMap(
                spelling ->
                    free.stream().filter(column -> spelling.matcher(keys.get(column)).matches()))
            .findFirst()
            .ifPresent(column -> columns.put(role, column));
        free.remove(columns.get(role));
      }
    }
  }

  /** The first of the rows that names the most roles, so that titles above it are passed over. */
  public static Header find(List<Row> rows, ImportOptions options) {
    int widest = (int) rows.stream().limit(Table.HEAD_ROWS).mapToLong(Row::filled).max().orElse(0);
    return rows.stream()
        .limit(Table.HEAD_ROWS)
        .map(row -> new Header(row, options))
        .max(Comparator.comparingDouble(header -> header.score(widest)))
        .orElseThrow();
  }

  /** Bare numbers are hours in a header and waits below it, so they count for little. */
  private double score(int widest) {
    double score = columns.size() + (slots.size() > 1 && isAscending() ? 0.5 : 0);
    return 3 * row.filled() < widest ? score / 4 : score;
  }

  private boolean isAscending() {
    List<Double> times = slots.values().stream().map(WaitSlots.Slot::at).toList();
    return times.equals(times.stream().sorted().distinct().toList());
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

  /** The role's column, or -1. */
  public int column(ColumnRole role) {
    return columns.getOrDefault(role, -1);
  }

  public String cell(Row data, ColumnRole role) {
    return data.cell(column(role));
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

  /** Takes a column that has no role as the rides' names, as in a table with an empty corner. */
  void assumeNamesIn(int column) {
    if (!columns.containsValue(column) && !slots.containsKey(column)) {
      columns.put(ColumnRole.NAME, column);
    }
  }

  /** The titled columns that have no role. */
  public List<Integer> unused() {
    return IntStream.range(0, keys.size())
        .filter(
            column ->
                !keys.get(column).isEmpty()
                    && !columns.containsValue(column)
                    && !slots.containsKey(column))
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
      ids.values().removeIf(String::isEmpty);
      return new Identity(
          cell(data, ColumnRole.ID),
          names.stream().map(data::cell).filter(name -> !name.isEmpty()).toList(),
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
