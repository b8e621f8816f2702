package io.parkplan.web.park;

import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.SignReader;
import io.parkplan.io.importer.WaitHistory;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.text.HeapRoom;
import io.parkplan.web.guard.RequestMemory;
import io.parkplan.web.http.ItemList;
import io.parkplan.web.http.Query;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Reads uploaded files into a problem. It fetches nothing and saves nothing. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
final class ImportResource {
  private static final String PROBLEM = "problem";
  private static final String FORECAST = "forecast";
  private static final String OBSERVED = "observed";
  private static final String INTO = "into";

  record ListedFormat(String name, String description, List<ListedOption> options) {}

  /** {@code label} says what the value is, and is null for a switch. */
  record ListedOption(
      String name, String description, @Nullable String label, boolean repeatable) {}

  private final Parks parks;
  private final RequestMemory memory;

  ImportResource(Parks parks, RequestMemory memory) {
    this.memory = memory;
    this.parks = parks;
  }

  @GET
  @Path("imports")
  public ItemList<ListedFormat> formats() {
    return new ItemList<>(
        Stream.concat(
                Arrays.stream(ImportFormat.values()).map(ImportResource::describe),
                Stream.of(
                    new ListedFormat(PROBLEM, "Read a Parkplan problem file.", List.of()),
                    ofLogs(
                        FORECAST,
                        "Forecast a day of a park from logs of earlier days.",
                        "The day to forecast."),
                    ofLogs(
                        OBSERVED,
                        "Add today's signs to a park, from a log or a saved live feed.",
                        "The day of the signs. Default: the forecast's, or the log's last.")))
            .toList());
  }

  @POST
  @Path("imports/{format}")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public String read(
      @RestPath String format,
      @RestForm(FileUpload.ALL) List<FileUpload> files,
      RoutingContext context)
      throws IOException {
    if (files.isEmpty()) {
      throw new InvalidInputException(
          "file", "is missing; upload one, as with curl -F file=@rides.csv");
    }
    return (format.equals(PROBLEM) ? problemFile(files, context) : convert(format, files, context))
        .toJson();
  }

  private Imported convert(String format, List<FileUpload> files, RoutingContext context)
      throws IOException {

    Map<String, List<String>> options = Query.all(context);
    List<String> into = options.remove(INTO);
    List<Source> sources = new ArrayList<>();
    for (FileUpload file : files) {
      sources.add(Source.of(file.fileName(), Files.readAllBytes(file.uploadedFile())));
    }
    // A small workbook or table can stand for a large one, or for a whole matrix of walks.
    memory.claimHeap(
        HeapRoom.forOneInput()
            / (sources.stream().anyMatch(source -> source.startsWith('P', 'K')) ? 1 : 2));
    Problem base = into == null ? null : parks.named(into.get(0), INTO);
    ImportOptions given = ImportOptions.of(options);
    if (!format.equals(FORECAST) && !format.equals(OBSERVED)) {
      return Importer.read(ImportFormat.named(format), sources, base, given);
    }
    if (base == null) {
      throw new InvalidInputException(INTO, "is missing; choose the park that these waits are of");
    }
    Optional<LocalDate> date = given.date(ImportOption.DATE);
    if (format.equals(FORECAST)) {
      return WaitHistory.forecast(
          sources,
          base,
          date.orElseThrow(
              () ->
                  new InvalidInputException(
                      "date", "is missing; give the day to forecast, such as 2027-05-01")),
          given);
    }
    Problem day =
        date.isEmpty() ? base : base.withParty(base.party().toBuilder().date(date.get()).build());
    List<String> warnings = new ArrayList<>();
    return new Imported(
        day.withObserved(SignReader.read(sources, day, given.without(ImportOption.DATE), warnings)),
        warnings);
  }

  private static Imported problemFile(List<FileUpload> files, RoutingContext context)
      throws IOException {
    Query.of(context);
    if (files.size() > 1) {
      throw new InvalidInputException("file", files.size() + " were sent; send one problem file");
    }
    FileUpload file = files.get(0);
    Problem problem = ProblemFiles.read(Files.readAllBytes(file.uploadedFile()), file.fileName());
    return new Imported(problem, problem.warnings());
  }

  private static ListedFormat describe(ImportFormat format) {
    return new ListedFormat(
        format.label(), format.description(), options(option -> option.appliesTo(format)).toList());
  }

  private static ListedFormat ofLogs(String name, String description, String date) {
    return new ListedFormat(
        name,
        description,
        Stream.concat(
                Stream.of(new ListedOption("date", date, "DATE", false)),
                options(ImportOption::concernsLogs))
            .toList());
  }

  private static Stream<ListedOption> options(Predicate<ImportOption> wanted) {
    return Arrays.stream(ImportOption.values())
        .filter(wanted)
        .map(
            option ->
                new ListedOption(
                    option.label(),
                    option.description(),
                    option.valueLabel().isEmpty() ? null : option.valueLabel(),
                    option.isRepeatable()));
  }
}
