package io.parkplan.web.http;

import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** A result's files, as attachments: a report's scripts never run with this site's rights. */
public final class Downloads {
  private static final Map<String, String> TYPES =
      Map.of(
          "json", "application/json",
          "csv", "text/csv",
          "ics", "text/calendar",
          "html", "text/html",
          "md", "text/markdown");

  private Downloads() {}

  /** {@code name} is one that Parkplan chose, never the caller. */
  public static Response of(String name, byte[] content) {
    String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
    return Response.ok(content, type + ";charset=UTF-8")
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
        .build();
  }

  /** Files' texts as bytes, in the same order. */
  public static Map<String, byte[]> encode(Map<String, String> texts) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return files;
  }
}
