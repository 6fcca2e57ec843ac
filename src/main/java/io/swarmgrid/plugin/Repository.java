package io.swarmgrid.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.Proxy;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Maven repository, with its credentials and proxy.
 *
 * @param root its URL without a password, ending in a slash
 * @param source where the user has named it; empty if nobody had to
 * @param cure how to give it a user name and password, or correct those
 * @param headers sent with each request, for a repository that takes a token
 * @param proxy null for Java's own choice
 */
record Repository(
    String root,
    String source,
    @Nullable Login login,
    String cure,
    Map<String, String> headers,
    @Nullable Proxy proxy,
    @Nullable Login proxyLogin) {
  /** The second form is for a "/" that was left unescaped in a password. */
  private static final Pattern WITH_LOGIN =
      Pattern.compile("(?s)([\\w+:]+://)([^/]*|[^/@:]*:(?!\\d+/)[^@]*)@(.*)");

  /** A user name and a password, which no message shows. */
  record Login(String user, String password) {
    @Override
    public String toString() {
      return "a login";
    }
  }

  /** Takes a URL that may start with "user:password@". */
  static Repository at(String url, String source) {
    String root = url.endsWith("/") ? url : url + "/";
    Matcher parts = WITH_LOGIN.matcher(root);
    Login login = null;
    if (parts.matches()) {
      root = parts.group(1) + parts.group(3);
      List<String> pair = List.of(parts.group(2).split(":", 2));
      login = new Login(decode(pair.get(0)), pair.size() == 1 ? "" : decode(pair.get(1)));
    }
    return new Repository(
        root,
        source,
        login,
        "Write them into its URL, as in https://USER:PASSWORD@HOST/PATH.",
        Map.of(),
        null,
        null);
  }

  /** Undoes the escapes of a URL, and leaves a "%" that starts none. */
  static String decode(String text) {
    return URLDecoder.decode(
        text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }

  /** Returns a library's message on one line, without the logins and queries of its URLs. */
  static String withoutSecrets(@Nullable String message) {
    return String.valueOf(message)
        .replaceAll("://(?!/)\\S*@", "://...@")
        .replaceAll("(://[^\\s?]*)\\?\\S*", "$1")
        .replaceAll("\\s+", " ")
        .strip();
  }

  @Override
  public String toString() {
    return withoutSecrets(root).replaceFirst("^file:/+", "/")
        + (source.isEmpty() ? "" : " (" + source + ")");
  }
}
