package io.parkplan.io.importer.facts;

import io.parkplan.lookup.Names;
import io.parkplan.model.Problem;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hands out valid ids that are not yet in use. */
public final class Ids {
  private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_.-]+");

  private final Set<String> taken = new HashSet<>();

  /** Reserves every id of the problem, if there is one. */
  public Ids(@Nullable Problem problem) {
    if (problem != null) {
      problem.park().places().forEach(place -> taken.add(place.id()));
      problem.park().attractions().forEach(attraction -> taken.add(attraction.id()));
      problem.party().breaks().forEach(pause -> taken.add(pause.id()));
    }
  }

  /** The source's own id where it is valid, or else one made from the id or the name. */
  public String claim(Identity identity) {
    String stem =
        VALID.matcher(identity.id()).matches()
            ? identity.id()
            : identity
                .spellings()
                .map(Ids::slug)
                .filter(Identity::isWordy)
                .findFirst()
                .orElse("ride");
    String id = stem;
    for (int n = 2; !taken.add(id); n++) {
      id = stem + "-" + n;
    }
    return id;
  }

  /** Lower-case words joined by hyphens. */
  public static String slug(String name) {
    return String.join("-", Names.words(name));
  }
}
