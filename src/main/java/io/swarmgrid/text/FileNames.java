package io.swarmgrid.text;

import io.swarmgrid.identity.Digest;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns a user's text into a file name that is safe on every file system. */
public final class FileNames {
  private static final int LONGEST = 80;

  private final Set<String> taken = new HashSet<>();

  /** Returns a name of letters, digits and {@code ._-} that cannot leave its folder. */
  public static String safe(String text) {
    String name =
        text.replaceAll("[^A-Za-z0-9._-]+", "_")
            .replaceAll("\\.{2,}", "_")
            .replaceAll("^[._-]+|[._]+$", "");
    if (name.isEmpty()) {
      return Digest.of(text).substring(0, 8);
    }
    return name.substring(0, Math.min(name.length(), LONGEST));
  }

  /** Returns a safe name that differs from all earlier ones, even where case is ignored. */
  public String unique(String text) {
    String name = safe(text);
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = safe(text) + "-" + n;
    }
    return name;
  }
}
