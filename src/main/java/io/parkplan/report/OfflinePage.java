package io.parkplan.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * An HTML page with its styles, scripts and data inside it. The styles and scripts are resources of
 * this package, which the dashboard loads too.
 */
public final class OfflinePage {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
  private static final String TEMPLATE =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
      <link rel="icon" href="data:,">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <h1>%1$s</h1>
      <noscript>This report needs JavaScript. The CSV files beside it have its figures.</noscript>
      <main></main>
      <script type="application/json" id="data">%3$s</script>
      %4$s<script>
      Parkplan.%5$s.render(
        document.querySelector("main"), JSON.parse(document.getElementById("data").textContent));
      </script>
      </body>
      </html>
      """;

  private final String title;
  private final StringBuilder styles = new StringBuilder(resource("page.css"));
  private final StringBuilder scripts = new StringBuilder();

  private OfflinePage(String title) {
    this.title = title;
  }

  /** Starts a page with this title and heading. */
  public static OfflinePage titled(String title) {
    return new OfflinePage(title);
  }

  /** Adds the d3 library. */
  public OfflinePage withD3() {
    return withScripts(D3);
  }

  /** Adds style sheets, by their file names. */
  public OfflinePage withStyles(String... names) {
    Arrays.stream(names).map(OfflinePage::resource).forEach(styles::append);
    return this;
  }

  /** Adds scripts, by their file names. They run in this order. */
  public OfflinePage withScripts(String... names) {
    for (String name : names) {
      scripts.append("<script>\n").append(resource(name)).append("</script>\n");
    }
    return this;
  }

  /** The page, which calls {@code Parkplan.<view>.render(element, data)} with this JSON. */
  public String render(String view, String json) {
    // In JSON a "<" occurs only inside strings, where the escape means the same to a parser.
    String data = json.replace("<", "\\u003c");
    String heading = title.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return TEMPLATE.formatted(heading, styles, data, scripts, view);
  }

  private static String resource(String name) {
    try (InputStream in = OfflinePage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the class path lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
