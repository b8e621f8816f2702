package io.parkplan.web;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** A fresh name for a schema on the tests' PostgreSQL. Closing it drops the schema. */
record Postgres(String name) implements AutoCloseable {
  static final String VARIABLE = "PARKPLAN_TEST_POSTGRES";

  Postgres() {
    this("test_" + UUID.randomUUID().toString().replace("-", ""));
  }

  String url() {
    String url = System.getenv(VARIABLE);
    return url + (url.contains("?") ? "&" : "?") + "currentSchema=" + name;
  }

  static void execute(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(System.getenv(VARIABLE));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Override
  public void close() throws SQLException {
    execute("DROP SCHEMA IF EXISTS " + name + " CASCADE");
  }
}
