package io.parkplan.web.store;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.flyway.FlywayDataSource;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/**
 * Opens and migrates one of the two data sources. Quarkus fixes a source's kind at build time, so
 * the build has both, and the other never connects.
 */
final class DatabaseChooser {
  private static final String H2_IN_USE = "90020";
  private static final String MIGRATIONS = "flyway_schema_history";
  private static final String FIRST_MIGRATION = "V1__parks_and_jobs.sql";

  @Produces
  @Singleton
  @Startup
  static Database open(
      StorageSettings settings,
      @ConfigProperty(name = "parkplan.data") String folder,
      @DataSource("h2") InjectableInstance<AgroalDataSource> h2,
      @FlywayDataSource("h2") InjectableInstance<Flyway> h2Migrations,
      @DataSource("postgresql") InjectableInstance<AgroalDataSource> postgresql,
      @FlywayDataSource("postgresql") InjectableInstance<Flyway> postgresqlMigrations) {
    boolean embedded = settings.url().isEmpty();
    if (embedded) {
      prepare(folder);
    } else if (!settings.url().get().startsWith("jdbc:postgresql:")) {
      throw new ConfigurationException(
          "PARKPLAN_DATABASE_URL must look like jdbc:postgresql://HOST:5432/DATABASE");
    }
    AgroalDataSource source = (embedded ? h2 : postgresql).get();
    try (Connection first = source.getConnection()) {
      refuseForeignTables(first, embedded, folder);
      (embedded ? h2Migrations : postgresqlMigrations).get().migrate();
    } catch (SQLException | FlywayException e) {
      throw new ConfigurationException(explain(e, embedded, folder));
    }
    return new Database(source, embedded);
  }

  /** Parkplan keeps a schema to itself, so that no migration can touch another program's tables. */
  private static void refuseForeignTables(Connection connection, boolean embedded, String folder)
      throws SQLException {
    SqlSession session = new SqlSession(connection);
    List<String> tables =
        session.list(
            "SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA ORDER BY 1",
            row -> row.getString(1));
    List<String> others = tables.stream().filter(table -> !table.equals(MIGRATIONS)).toList();
    List<String> scripts =
        others.size() == tables.size()
            ? List.of()
            : session.list(
                "SELECT \"script\" FROM \"" + MIGRATIONS + "\" WHERE \"type\" = 'SQL'",
                row -> row.getString(1));
    if (scripts.stream().noneMatch(script -> script.endsWith(FIRST_MIGRATION))
        && !(others.isEmpty() && scripts.isEmpty())) {
      throw new ConfigurationException(
          (embedded ? folder + ": the database" : "the schema " + connection.getSchema())
              + " holds another program's tables ("
              + (others.isEmpty() ? tables : others)
                  .stream().limit(5).collect(Collectors.joining(", "))
              + "), which were not touched; "
              + (embedded
                  ? "give --data another folder"
                  : "use an empty database, or run CREATE SCHEMA parkplan and add currentSchema=parkplan to PARKPLAN_DATABASE_URL"));
    }
  }

  private static void prepare(String folder) {
    if (folder.contains(";")) {
      throw new ConfigurationException(
          folder + ": H2 cannot use a path with a semicolon; give --data another folder");
    }
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(Path.of(folder)), "probe", null));
    } catch (IOException | InvalidPathException e) {
      throw new ConfigurationException(
          folder + ": not a folder that can be written to; give --data another");
    }
  }

  private static String explain(Exception failure, boolean embedded, String folder) {
    String why = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    if (!embedded) {
      return "cannot use PostgreSQL ("
          + why
          + "); check PARKPLAN_DATABASE_URL, _USER and _PASSWORD";
    }
    return failure instanceof SQLException sql && H2_IN_USE.equals(sql.getSQLState())
        ? folder + ": another Parkplan has this folder open; stop it, or give --data another"
        : folder
            + ": cannot open the database ("
            + why
            + "); restore it, or give --data another folder";
  }
}
