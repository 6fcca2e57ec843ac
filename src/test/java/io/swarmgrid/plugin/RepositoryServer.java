package io.swarmgrid.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Maven repositories on loopback, one under each first word of a path. Like many real ones, they
 * list no folders. It passes nothing on, so as a proxy it answers for every host.
 */
final class RepositoryServer implements AutoCloseable {
  final Map<String, String> files = new ConcurrentHashMap<>();
  final List<String> requests = new CopyOnWriteArrayList<>();

  /** Gives the status with which a request is turned away, or 0. */
  volatile ToIntFunction<HttpExchange> guard = request -> 0;

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  RepositoryServer() throws IOException {
    server.createContext("/", this::answer);
    server.start();
  }

  int port() {
    return server.getAddress().getPort();
  }

  /** Ivy keeps passwords by host and realm for good, so each server has a realm of its own. */
  String realm() {
    return "Vault " + port();
  }

  String url(String repository) {
    return "http://127.0.0.1:" + port() + "/" + repository + "/";
  }

  /** Publishes "name:version" in the group "example", with dependencies written alike. */
  void publish(String repository, String artifact, String... needs) {
    String[] parts = artifact.split(":", -1);
    String folder = "/" + repository + "/example/" + parts[0] + "/";
    String stem = folder + parts[1] + "/" + parts[0] + "-" + parts[1];
    files.put(stem + ".jar", repository);
    files.put(
        stem + ".pom",
        "<project><modelVersion>4.0.0</modelVersion>%s<dependencies>%s</dependencies></project>"
            .formatted(
                coordinates(artifact),
                Arrays.stream(needs)
                    .map(need -> "<dependency>" + coordinates(need) + "</dependency>")
                    .collect(Collectors.joining())));
    String metadata = folder + "maven-metadata.xml";
    files.put(
        metadata,
        files
            .getOrDefault(
                metadata, "<metadata><versioning><versions></versions></versioning></metadata>")
            .replace("</versions>", "<version>" + parts[1] + "</version></versions>"));
  }

  private static String coordinates(String artifact) {
    String[] parts = artifact.split(":", -1);
    return "<groupId>example</groupId><artifactId>%s</artifactId><version>%s</version>%s"
        .formatted(parts[0], parts[1], parts.length > 2 ? "<scope>" + parts[2] + "</scope>" : "");
  }

  static boolean has(HttpExchange request, String header, String login) {
    return ("Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)))
        .equals(request.getRequestHeaders().getFirst(header));
  }

  /** Admits only "user:password". */
  void demand(String login) {
    guard = request -> has(request, "Authorization", login) ? 0 : 401;
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      requests.add(exchange.getRequestURI() + " " + exchange.getRequestHeaders().entrySet());
      String file = files.get(exchange.getRequestURI().getPath());
      // On a connection that is kept, each small answer would wait 40 ms for an acknowledgement.
      exchange.getResponseHeaders().add("Connection", "close");
      int refusal = guard.applyAsInt(exchange);
      if (refusal != 0 || file == null) {
        exchange
            .getResponseHeaders()
            .add(
                refusal == 407 ? "Proxy-Authenticate" : "WWW-Authenticate",
                "Basic realm=\"" + realm() + "\"");
        exchange.sendResponseHeaders(refusal == 0 ? 404 : refusal, -1);
      } else {
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(file.getBytes(UTF_8));
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
