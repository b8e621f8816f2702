package io.parkplan.web.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Saved parks, each as its problem file. */
@Singleton
public final class ParkStore {
  private static final int LONGEST_NAME = 200;

  /** What a list shows of a park. */
  public record ListedPark(String id, String name, boolean bundled, int attractions) {}

  private final Database database;

  ParkStore(Database database) {
    this.database = database;
  }

  /** The saved parks, by id. */
  public List<ListedPark> list() {
    return database.run(
        session ->
            session.list(
                "SELECT id, name, attractions FROM park ORDER BY id",
                row -> new ListedPark(row.getString(1), row.getString(2), false, row.getInt(3))));
  }

  /**
   * The problem file saved under that id. {@code claim} hears of its size before it is unpacked.
   */
  public Optional<byte[]> find(String id, LongConsumer claim) {
    return database
        .run(
            session ->
                session.first("SELECT content FROM park WHERE id = ?", row -> row.getBytes(1), id))
        .map(packed -> Gzip.unpack(packed, claim));
  }

  /** Saves or replaces a park, and says whether it is new. The last of two writers wins. */
  public boolean save(ListedPark park, String file) {
    String name = Job.storable(park.name(), LONGEST_NAME);
    byte[] content = Gzip.pack(file);
    // The one statement that differs: standard MERGE fails when two writers insert at once.
    String upsert =
        database.isEmbedded()
            ? "MERGE INTO park (id, name, attractions, content) KEY (id) VALUES (?, ?, ?, ?)"
            : """
            INSERT INTO park (id, name, attractions, content) VALUES (?, ?, ?, ?)
            ON CONFLICT (id) DO UPDATE
            SET name = excluded.name, attractions = excluded.attractions, content = excluded.content
            """;
    return database.commit(
        session -> {
          boolean isNew =
              session.first("SELECT 1 FROM park WHERE id = ?", row -> true, park.id()).isEmpty();
          session.update(upsert, park.id(), name, park.attractions(), content);
          return isNew;
        });
  }

  /** Says whether there was such a park. */
  public boolean delete(String id) {
    return database.commit(session -> session.update("DELETE FROM park WHERE id = ?", id)) > 0;
  }
}
