package io.parkplan.io.importer.table;

import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.lookup.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a column can hold, with the headers that say so: the surest spelling first. */
public enum ColumnRole {
  ID("{ride}(id|code|key|slug)", "id|code|slug|key|identifier", "no|nr|番号"),
  NAME(
      "{ride}?(name|title)(en|eng|english)?|englishname",
      "{ride}s?|show",
      "nom|nombre|nome|naam|bezeichnung|attraktion|atraccion|名称|名前|施設名?|アトラクション名?",
      "(?!.*(park|land|area|file|day|zone)).*name.*"),
  PARK("(theme)?park(name)?|パーク", "park(id|code|slug)"),
  LAT("(gps|geo|location)?(lat|latitude)(deg|degrees|dd|n)?|breite(ngrad)?|latitud|緯度"),
  LON("(gps|geo|location)?(lon|lng|long|longitude)(deg|degrees|dd|e)?|langengrad|longitud|経度"),
  X("(pos|position|coord|map)?x(coord|coordinate|pos|position)?{length}|east(ing)?{length}"),
  Y("(pos|position|coord|map)?y(coord|coordinate|pos|position)?{length}|north(ing)?{length}"),
  COORDINATES("(gps)?(coordinates|coords)|lat(itude)?(lon|lng|long|longitude)|gps|position"),
  LAND("land(name)?|area|section|district|エリア"),
  SINGLE_RIDER("singlerider(line)?{wait}{time}"),
  PER_HUNDRED(".*waitper(hundred|100).*"),
  PASS_WAIT("{pass}(wait|queue)(time)?{time}"),
  PASS_PRICE("{pass}(price|cost|fee).{0,3}"),
  WAIT(
      "spostmin|.*posted(?!at|on|time).*",
      "(standby|current)?{wait}{time}",
      "(median|p50)({wait})?{time}|{wait}{time}median",
      "(avg|average|mean|typical|expected|est|estimated)(standby)?{wait}{time}|{wait}{time}(avg|average|mean)",
      "(平均)?待ち時間分?|wartezeit{time}|(temps)?d?attente{time}|(tiempode)?espera{time}|wachttijd|standby{time}",
      "avg|average|mean"),
  MINUTES(
      "(avg|average)?(ride|show|visit|attraction|experience|play|service)?duration{time}",
      "(?!showtimes?$)(ride|show|visit|play|service|run|dwell)(time|length|minutes|mins?){time}",
      "minutes|mins?|length(in)?(min|mins|minutes|sec|seconds)?",
      "(所要|体験)時間分?|(fahr)?dauer{time}|duree{time}|duracion{time}"),
  SATISFACTION("satisfaction.*|満足度|zufriedenheit"),
  RATING(
      "(avg|average|guest|user|my)?(rating|score|stars|popularity)(outof|of)?(\\d+(to\\d+)?)?|人気度?|評価|bewertung"),
  HEIGHT(
      "(min|minimum|required)?(rider)?height(min|minimum|limit|req|requirement|restriction)?{length}",
      "身長(制限)?(cm)?|mindestgrosse(cm)?|taillemin.*"),
  CAPACITY(
      "(guests|riders|people|persons|pax)(per)?(hour|hr|h)|(hourly)?(capacity|throughput).*|pph|thrc|kapazitat"),
  STAFF("(base|min|minimum)?(staff|crew|operators)(base|size|count)?"),
  GUESTS_PER_STAFF(
      "(staff)?guestsperhoureach|(guests|riders)(perhour)?per(staff|operator|employee|crew)(member)?"),
  OPENS("opens(at)?|open(ing)?(time|from|at)|opening|開始(時刻|時間)?"),
  CLOSES("closes(at)?|clos(e|ing)(time|at)|closing|close|openuntil|終了(時刻|時間)?"),
  HOURS("(open|opening|operating)hours|hours"),
  SHOW_TIMES("(show|start|performance)times|showtime|performances|公演時間"),
  CLOSED("(is)?closed|休止"),
  STATUS(
      "(ride|operating)?(status|state)|(is)?(open|operating)|運営状況",
      "(?!(park|land|http)).*(status|isopen)"),
  TIMESTAMP(
      "(wait|local)?(datetime|timestamp){zone}|dateandtime|ts|日時",
      "(observed|recorded|collected|fetched|scraped|logged|captured|retrieved|polled|created|posted|snapshot)(at|on|time)?{zone}",
      ".*(datetime|timestamp).*",
      "(last)?update[d]?(at)?{zone}"),
  DATE("(park|local|wait)?date{zone}|datum|fecha|日付|年月日", "(park)?day"),
  TIME(
      "(local|utc|wait)?(time|hour)(ofday)?{zone}|(time)?slot|uhrzeit|zeit|stunde|heure|hora|時刻|時間帯?|時"),
  FROM("from(id|name)?|origin|source|start|von"),
  TO("to(id|name)?|destination|target|end|nach"),
  DISTANCE(
      "(walk|walking)?(distance|dist){length}|(walk|walking)?(metres|meters|m|km|feet)|距離m?|entfernung{length}"),
  TAGS("(tags?|themes?|type|kind|category|categories|ridetype|attractiontype|entitytype)\\d?");

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Pattern> spellings;

  ColumnRole(String... spellings) {
    this.spellings = Arrays.stream(spellings).map(ColumnRole::compile).toList();
  }

  private static Pattern compile(String spelling) {
    return Pattern.compile(
        spelling
            .replace("{ride}", "(ride|attraction|poi|facility|entity|experience)")
            .replace("{wait}", "(wait|waiting|queue|queuing|queueing)(times?)?")
            .replace(
                "{pass}", "(pass|fastpass|express|expresspass|lightninglane|premieraccess|dpa)")
            .replace("{time}", "(in)?(m|mins?|minutes|minuten|s|secs?|seconds|h|hours)?")
            .replace("{length}", "(in)?(m|cm|km|metres|meters|in|inch|inches|ft|feet)?")
            .replace("{zone}", "(utc|gmt|local|iso|[a-z]{1,2}[sd]?t)?"));
  }

  List<Pattern> spellings() {
    return spellings;
  }

  /** Whether the header, reduced by {@link Names#key}, is one of this role's. */
  boolean fits(String key) {
    return spellings.stream().anyMatch(spelling -> spelling.matcher(key).matches());
  }

  /**
   * Whether a cell is of the kind that such a column holds. A role that takes any text says nothing
   * against one.
   */
  boolean suits(String cell) {
    return switch (this) {
      case TIMESTAMP -> Cells.isMoment(cell);
      case DATE ->
          Cells.isMoment(cell)
              || Timestamp.date(cell, false).or(() -> Timestamp.date(cell, true)).isPresent();
      case TIME -> Cells.isMoment(cell) || TimeLabels.parse(cell).isPresent();
      case STATUS, CLOSED -> Cells.isRunning(cell).isPresent();
      case WAIT -> Cells.waitMinutes(cell, 1).isPresent();
      case MINUTES -> Cells.minutes(cell, 1).isPresent();
      case NAME -> Cells.isWord(cell);
      case STAFF -> Numbers.parse(cell, false).isPresent();
      default -> true;
    };
  }

  /** As {@code --column} takes it. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static ColumnRole named(String label) {
    String key = Names.key(label);
    return Stream.concat(
            Arrays.stream(values()).filter(role -> Names.key(role.label()).equals(key)),
            Arrays.stream(values()).filter(role -> role.fits(key)))
        .findFirst()
        .orElseThrow(
            () ->
                ImportOption.COLUMN.error(
                    "\""
                        + label
                        + "\" is not a role; choose from "
                        + Arrays.stream(values())
                            .map(ColumnRole::label)
                            .collect(Collectors.joining(", "))));
  }
}
