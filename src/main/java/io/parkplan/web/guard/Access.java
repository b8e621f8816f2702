package io.parkplan.web.guard;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Who may call: anyone on this machine, or with a token set, whoever has it. Never another site.
 */
@Startup
@Singleton
public final class Access {
  private static final String COOKIE = "parkplan-session";
  private static final Pattern PRIVATE =
      Pattern.compile("/(api|q(?!/health|/openapi))([/;].*)?", Pattern.DOTALL);

  private final @Nullable Token token;

  Access(
      @ConfigProperty(name = "parkplan.token") Optional<String> secret,
      @ConfigProperty(name = "quarkus.http.host") String host) {
    if (secret.isEmpty() && !Origins.isLoopback(host)) {
      throw new ConfigurationException(
          "listening on " + host + " needs an API token; set PARKPLAN_TOKEN, or leave out --host");
    }
    if (secret.isPresent() && !secret.get().matches("[!-~]{" + Token.SHORTEST + ",}")) {
      throw new ConfigurationException(
          "PARKPLAN_TOKEN needs "
              + Token.SHORTEST
              + " or more ASCII characters and no spaces; make one with: openssl rand -hex 24");
    }
    token = secret.map(Token::new).orElse(null);
  }

  /** Gives the browser a cookie that stands for the token, if there is a token. */
  public void startSession(RoutingContext context) {
    if (token != null) {
      boolean https = String.valueOf(context.request().getHeader("Origin")).startsWith("https:");
      context
          .response()
          .addCookie(
              Cookie.cookie(COOKIE, token.newSession(Instant.now()))
                  .setPath("/")
                  .setMaxAge(Token.SESSION.toSeconds())
                  .setHttpOnly(true)
                  .setSecure(https)
                  .setSameSite(CookieSameSite.STRICT));
    }
  }

  /** Throws a {@link Refusal} unless the request may go on. */
  void check(HttpServerRequest request, String path) {
    HostAndPort authority = request.authority();
    if (token == null && (authority == null || !Origins.isLoopback(authority.host()))) {
      throw new Refusal(
          403,
          "without an API token only localhost is served; use that name, or set PARKPLAN_TOKEN");
    }
    boolean reads =
        request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
    if (reads && !PRIVATE.matcher(path).matches()) {
      return;
    }
    boolean followsLink = reads && "document".equals(request.getHeader("Sec-Fetch-Dest"));
    if (!followsLink
        && Origins.isForeign(
            request.getHeader("Sec-Fetch-Site"),
            request.getHeader("Origin"),
            String.valueOf(authority))) {
      throw new Refusal(
          403, "another site's page may not call this service; call it from a server");
    }
    if (token != null && !token.authorizes(request.getHeader("Authorization"))) {
      Cookie session = request.getCookie(COOKIE);
      if (session == null || !token.acceptsSession(session.getValue(), Instant.now())) {
        throw new Refusal(
            401, "the API token is missing or wrong; send Authorization: Bearer TOKEN");
      }
    }
  }
}
