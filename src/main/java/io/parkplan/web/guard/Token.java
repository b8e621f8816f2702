package io.parkplan.web.guard;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The API token, and browser sessions signed with it, which every replica can check. */
final class Token {
  static final int SHORTEST = 16;
  static final Duration SESSION = Duration.ofDays(7);

  private static final String ALGORITHM = "HmacSHA256";
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");
  private static final Pattern SESSION_VALUE = Pattern.compile("(\\d{1,18})\\..+");

  private final String secret;

  Token(String secret) {
    this.secret = secret;
  }

  boolean authorizes(@Nullable String authorization) {
    Matcher bearer = BEARER.matcher(Objects.requireNonNullElse(authorization, ""));
    return bearer.matches() && same(bearer.group(1), secret);
  }

  /** A cookie's value: when it expires, and a signature of that. It does not reveal the token. */
  String newSession(Instant now) {
    return sign(now.plus(SESSION).getEpochSecond());
  }

  boolean acceptsSession(String value, Instant now) {
    Matcher parts = SESSION_VALUE.matcher(value);
    if (!parts.matches()) {
      return false;
    }
    long expires = Long.parseLong(parts.group(1));
    return expires > now.getEpochSecond() && same(value, sign(expires));
  }

  private String sign(long expires) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(bytes(secret), ALGORITHM));
      return expires + "." + HexFormat.of().formatHex(mac.doFinal(bytes("session " + expires)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + ALGORITHM, e);
    }
  }

  private static boolean same(String given, String expected) {
    return MessageDigest.isEqual(bytes(given), bytes(expected));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
