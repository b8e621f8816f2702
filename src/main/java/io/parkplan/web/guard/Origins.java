package io.parkplan.web.guard;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells this machine's names from others, and the dashboard's requests from other sites'. */
final class Origins {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost\\.?|127(\\.\\d{1,3}){3}|::1|\\[::1]");

  private Origins() {}

  /** By the spelling alone: a name that merely resolves to loopback may be DNS rebinding. */
  static boolean isLoopback(String host) {
    return LOOPBACK.matcher(host).matches();
  }

  /**
   * Whether a browser says that another site's page made the request. Another port counts as
   * another site. Programs send neither header.
   *
   * @param fetchSite the header {@code Sec-Fetch-Site}, which holds behind a proxy too
   * @param origin the header {@code Origin}, for browsers that do not send the other
   * @param authority the host and port that the request was sent to
   */
  static boolean isForeign(@Nullable String fetchSite, @Nullable String origin, String authority) {
    if (fetchSite != null) {
      return !fetchSite.equals("same-origin") && !fetchSite.equals("none");
    }
    return origin != null
        && !origin.equalsIgnoreCase("http://" + authority)
        && !origin.equalsIgnoreCase("https://" + authority);
  }
}
