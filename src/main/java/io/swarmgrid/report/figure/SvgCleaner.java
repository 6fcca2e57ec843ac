package io.swarmgrid.report.figure;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the SVG of Lets-Plot small, scalable, and the same each time it is drawn. */
final class SvgCleaner {
  private static final Pattern STYLE = Pattern.compile("(?s)<style[^>]*>(.*?)</style>");
  private static final Pattern TAG = Pattern.compile("<[a-z][^<>]*>");
  private static final Pattern ID = Pattern.compile("(?<= id=\"|url\\(#)\\w+");
  private static final Pattern LONG_NUMBER = Pattern.compile("(\\d\\.\\d\\d)\\d++(?!E)");
  private static final Pattern DOT =
      Pattern.compile(
          "<circle fill=\"(#\\w+)\" stroke=\"#\\w+\" stroke-opacity=\"0.0\" stroke-width=\"0.0\""
              + " cx=\"([^\"]+)\" cy=\"([^\"]+)\" r=\"([^\"]+)\" />");

  private SvgCleaner() {}

  static String clean(String drawn, int width, int height) {
    Matcher style = STYLE.matcher(drawn);
    if (!drawn.contains("plt-container") || !style.find()) {
      // Lets-Plot reports its errors as a picture of the message.
      throw new IllegalStateException(
          "a figure could not be drawn: " + drawn.replaceAll("<[^>]*>|\\s+", " ").strip());
    }
    Map<String, String> ids = new HashMap<>();
    String body =
        TAG.matcher(drawn.substring(style.end()).replaceAll(">\\s*\\n\\s*<", "><"))
            .replaceAll(tag -> Matcher.quoteReplacement(shorten(tag.group(), ids)));
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\"><style>%s</style>%s\n"
        .formatted(width, height, plainRules(style.group(1)), joinDots(body));
  }

  /** The PDF converter knows no descendant selectors, and a file of one plot needs none. */
  private static String plainRules(String css) {
    return css.replaceAll("\\s+", " ")
        .replaceAll("#\\w+ (?=\\.)", "")
        .replaceAll(
            "(\\.[\\w-]*(tooltip|container)[\\w-]*|text) \\{[^}]*} ?|font-(weight|style): normal;"
                + " ?",
            "")
        .replace("Helvetica", "Helvetica, Arial, Liberation Sans, sans-serif");
  }

  private static String shorten(String tag, Map<String, String> ids) {
    String named =
        tag.contains("id=") || tag.contains("url(")
            ? ID.matcher(tag)
                .replaceAll(id -> ids.computeIfAbsent(id.group(), random -> "i" + ids.size()))
            : tag;
    return LONG_NUMBER.matcher(named).replaceAll("$1");
  }

  /** Draws each run of like dots as one path of round-capped specks, at a tenth of the size. */
  private static String joinDots(String body) {
    StringBuilder svg = new StringBuilder();
    String pen = "";
    int copied = 0;
    for (Matcher dot = DOT.matcher(body); dot.find(); copied = dot.end()) {
      String next =
          "<path fill=\"none\" stroke-linecap=\"round\" stroke=\"%s\" stroke-width=\"%s\" d=\""
              .formatted(dot.group(1), 2 * Double.parseDouble(dot.group(4)));
      if (dot.start() > copied || !next.equals(pen)) {
        svg.append(pen.isEmpty() ? "" : "\"/>").append(body, copied, dot.start()).append(next);
        pen = next;
      }
      svg.append('M').append(dot.group(2)).append(' ').append(dot.group(3)).append("h.01");
    }
    return svg.append(pen.isEmpty() ? "" : "\"/>").append(body, copied, body.length()).toString();
  }
}
