package io.swarmgrid.report.figure;

import io.swarmgrid.numeric.PortableMath;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the SVG of Lets-Plot small, and the same each time it is drawn. */
final class SvgCleaner {
  private static final Pattern STYLE = Pattern.compile("(?s)<style[^>]*>(.*?)</style>");
  private static final Pattern TAG = Pattern.compile("<[a-z][^<>]*>");
  private static final Pattern ID = Pattern.compile("(?<= id=\"|url\\(#)\\w+");
  private static final Pattern LONG_NUMBER = Pattern.compile("(\\d\\.\\d\\d)\\d++(?!E)");

  /** The PDF converter cannot read these, and would draw what has one in the wrong place. */
  private static final Pattern ROUNDING_ERROR = Pattern.compile("-?\\d\\.\\d++E-\\d++");

  private static final Pattern HUNDREDTHS = Pattern.compile("(\\.\\d)\\d\\b");
  private static final Pattern DOT =
      Pattern.compile(
          "<circle fill=\"(#\\w+)\" stroke=\"#\\w+\" stroke-opacity=\"0.0\" stroke-width=\"0.0\""
              + " cx=\"([^\"]+)\" cy=\"([^\"]+)\" r=\"([^\"]+)\" />");
  private static final Pattern LINE =
      Pattern.compile("<g><path d=\"([^\"]+)\" (fill=\"none\"[^>]*)></path></g>");

  private static final Pattern MANY_DOTS =
      Pattern.compile("<path fill=\"none\" stroke-linecap=\"round\"[^<>]{500,}+>");
  private static final Pattern TILE =
      Pattern.compile(
          "<rect x=\"([^\"]+)\" y=\"([^\"]+)\" height=\"([\\d.]+)\" width=\"([\\d.]+)\""
              + " ([^<>]*fill-opacity=\"1.0\"[^<>]*)></rect>");

  private static final Pattern PANEL_WIDTH =
      Pattern.compile("<clipPath[^>]*><rect [^>]*width=\"([^\"]+)\"");
  private static final Pattern TICK =
      Pattern.compile(
          "(<g transform=\"translate\\((\\S+) 0.0 \\) \"><line[^>]*></line><g [^>]*><text"
              + " class=\"axis-text-x\")( text-anchor=\"middle\"[^>]*>([^<]*))");

  private SvgCleaner() {}

  /** Returns what is inside the root element. */
  static String content(String drawn) {
    Matcher style = STYLE.matcher(drawn);
    if (!drawn.contains("plt-container") || !style.find()) {
      // Lets-Plot reports its errors as a picture of the message.
      throw new IllegalStateException(
          "a figure could not be drawn: " + drawn.replaceAll("<[^>]*>|\\s+", " ").strip());
    }
    Map<String, String> ids = new HashMap<>();
    String body =
        TAG.matcher(
                drawn
                    .substring(style.end(), drawn.lastIndexOf("</svg>"))
                    .replaceAll("\\s*\\n\\s*", ""))
            .replaceAll(tag -> Matcher.quoteReplacement(shorten(tag.group(), ids)));
    return "<style>"
        + plainRules(style.group(1))
        + "</style>"
        + joinTiles(withoutHairlines(keepTickLabelsInside(groupLines(shareDots(joinDots(body))))));
  }

  /** The PDF converter knows no descendant selectors, and a file of one plot needs none. */
  private static String plainRules(String css) {
    return css.replaceAll("\\s+", " ")
        .replaceAll("#\\w+ (?=\\.)", "")
        .replaceAll(
            "(\\.[\\w-]*(tooltip|container)[\\w-]*| text) \\{[^}]*} ?|font-(weight|style): normal;"
                + " ?|font-family: [^;]*; ?",
            "");
  }

  private static String shorten(String tag, Map<String, String> ids) {
    String named =
        ID.matcher(tag)
            .replaceAll(id -> ids.computeIfAbsent(id.group(), random -> "i" + ids.size()));
    return LONG_NUMBER
        .matcher(ROUNDING_ERROR.matcher(named).replaceAll("0.0"))
        .replaceAll("$1")
        .replaceAll("font-family:[^;\"]*;?", "");
  }

  /** PDF draws a stroke of no width as the thinnest line that it can. */
  private static String withoutHairlines(String body) {
    return TAG.matcher(body)
        .replaceAll(
            tag ->
                Matcher.quoteReplacement(
                    tag.group().contains("stroke-width=\"0.0\"")
                        ? tag.group().replaceAll(" stroke[\\w-]*=\"[^\"]*\"", "")
                        : tag.group()));
  }

  /** Moves a label at the end of an axis inwards, where it would run into the next panel's. */
  private static String keepTickLabelsInside(String body) {
    Matcher panel = PANEL_WIDTH.matcher(body);
    double width = panel.find() ? Double.parseDouble(panel.group(1)) : Double.POSITIVE_INFINITY;
    return TICK.matcher(body)
        .replaceAll(
            tick -> {
              double at = Double.parseDouble(tick.group(2));
              double half = TextPlaceholders.LETTER_WIDTH * tick.group(4).length() / 2;
              long shift = Math.round(PortableMath.clamp(at, half, width - half) - at);
              return shift == 0 ? "$0" : "$1 x=\"" + shift + "\"$3";
            });
  }

  /** Draws consecutive dots of one style as one path with round caps, in a tenth of the bytes. */
  private static String joinDots(String body) {
    return joinRuns(
        DOT.matcher(body),
        body,
        dot ->
            "<path fill=\"none\" stroke-linecap=\"round\" stroke=\"%s\" stroke-width=\"%s\" d=\""
                .formatted(dot.group(1), 2 * Double.parseDouble(dot.group(4))),
        dot -> "M" + oneDecimal(dot.group(2) + " " + dot.group(3)) + "h.01",
        "\"/>");
  }

  private static String oneDecimal(String numbers) {
    return HUNDREDTHS.matcher(numbers).replaceAll("$1");
  }

  /** Writes dots that many panels have, such as a reference front's, only once. */
  private static String shareDots(String body) {
    Map<String, String> ids = new HashMap<>();
    return MANY_DOTS
        .matcher(body)
        .replaceAll(
            dots -> {
              String fresh = "d" + ids.size();
              String known = ids.putIfAbsent(dots.group(), fresh);
              return known == null
                  ? dots.group().replaceFirst("<path", "<path id=\"" + fresh + "\"")
                  : "<use xlink:href=\"#" + known + "\"/>";
            });
  }

  /** Draws consecutive opaque rectangles of one style as one path. */
  private static String joinTiles(String body) {
    return joinRuns(
        TILE.matcher(body),
        body,
        tile -> "<path " + tile.group(5) + " d=\"",
        tile ->
            "M%s %sh%4$sv%3$sh-%4$sz"
                .formatted(tile.group(1), tile.group(2), tile.group(3), tile.group(4)),
        "\"/>");
  }

  /** States the style once for consecutive lines that share it. */
  private static String groupLines(String body) {
    return joinRuns(
        LINE.matcher(body),
        body,
        line -> "<g " + line.group(2) + ">",
        line -> "<path d=\"" + shortPath(line.group(1)) + "\"/>",
        "</g>");
  }

  /** Drops a repeated first point, and the commands that SVG implies. */
  private static String shortPath(String path) {
    return oneDecimal(path.replaceFirst("^M(\\S+ \\S+) L\\1 L", "M$1 L").replace(" L", " "))
        .strip();
  }

  /**
   * Rewrites the matches that follow each other with the same opening as one opening, items and
   * closing.
   */
  private static String joinRuns(
      Matcher match,
      String body,
      Function<Matcher, String> opening,
      Function<Matcher, String> item,
      String closing) {
    StringBuilder svg = new StringBuilder();
    String open = "";
    int copied = 0;
    for (; match.find(); copied = match.end()) {
      String next = opening.apply(match);
      if (match.start() > copied || !next.equals(open)) {
        svg.append(open.isEmpty() ? "" : closing).append(body, copied, match.start()).append(next);
        open = next;
      }
      svg.append(item.apply(match));
    }
    return svg.append(open.isEmpty() ? "" : closing).append(body, copied, body.length()).toString();
  }
}
