package io.swarmgrid.plugin;

import io.swarmgrid.plugin.Repository.Login;
import io.swarmgrid.text.Spelling;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URL;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.apache.ivy.core.settings.TimeoutConstraint;
import org.apache.ivy.util.CopyProgressListener;
import org.apache.ivy.util.Credentials;
import org.apache.ivy.util.url.BasicURLHandler;
import org.apache.ivy.util.url.CredentialsStore;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP client for Ivy. Its own takes every failure for a missing file, and keeps passwords by
 * host and realm where Maven keeps them by repository.
 */
@SuppressWarnings("deprecation") // Ivy's registry of handlers knows only the deprecated interface.
final class HttpTransport extends BasicURLHandler {
  private static final int CONNECT_MILLIS = 20_000;
  private static final int READ_MILLIS = 60_000;
  private static final int MAX_REDIRECTS = 10;

  private final Map<String, Session> sessions = new HashMap<>();
  private final Consumer<String> errors;

  /** Takes a listener for the message of each failure other than a missing file. */
  HttpTransport(Consumer<String> errors) {
    this.errors = errors;
  }

  void add(Repository repository) {
    sessions.putIfAbsent(repository.root(), new Session(repository));
    if (repository.proxyLogin() != null) {
      // Java would otherwise withhold a proxy's password when the repository has https.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }
  }

  @Override
  public URLInfo getURLInfo(URL url, TimeoutConstraint timeout) {
    if (!isHttp(url)) {
      return super.getURLInfo(url, timeout);
    }
    try {
      // Maven never asks with HEAD, so a repository need not answer that.
      HttpURLConnection response = session(url).get(url);
      response.getInputStream().close();
      return new URLInfo(
          true,
          response.getContentLengthLong(),
          response.getLastModified(),
          getCharSetFromContentType(response.getContentType())) {};
    } catch (FileNotFoundException e) {
      return UNAVAILABLE;
    } catch (IOException e) {
      if (url.getPath().endsWith(".pom")) {
        // Ivy would take the jar alone, and remember that it has no dependencies.
        throw new UncheckedIOException(e);
      }
      return UNAVAILABLE;
    }
  }

  @Override
  public InputStream openStream(URL url, TimeoutConstraint timeout) throws IOException {
    return isHttp(url) ? session(url).get(url).getInputStream() : super.openStream(url, timeout);
  }

  @Override
  public void download(URL url, File copy, CopyProgressListener listener, TimeoutConstraint timeout)
      throws IOException {
    if (!isHttp(url)) {
      super.download(url, copy, listener, timeout);
      return;
    }
    Session session = session(url);
    HttpURLConnection response = session.get(url);
    Files.createDirectories(copy.toPath().toAbsolutePath().getParent());
    try (InputStream in = response.getInputStream()) {
      if (Files.copy(in, copy.toPath(), StandardCopyOption.REPLACE_EXISTING)
          < response.getContentLengthLong()) {
        throw new IOException("the connection was closed early");
      }
    } catch (IOException e) {
      Files.deleteIfExists(copy.toPath());
      throw session.failure("did not deliver a whole file (" + cause(e) + "). Try again.");
    }
  }

  private static boolean isHttp(URL url) {
    return url.getProtocol().matches("https?");
  }

  private static String cause(Exception e) {
    return Repository.withoutSecrets(Objects.requireNonNullElse(e.getMessage(), e.toString()));
  }

  /** A URL that is in none of our repositories is from a resolver in Ivy's settings. */
  private Session session(URL url) {
    return sessions.keySet().stream()
        .filter(url.toString()::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(sessions::get)
        .orElseGet(
            () -> {
              String server = url.getProtocol() + "://" + url.getAuthority() + "/";
              Session session = new Session(Repository.at(server, IvyDownloader.IVY_SETTINGS));
              sessions.put(server, session);
              return session;
            });
  }

  /** The requests to one repository. */
  private final class Session extends Authenticator {
    private final Repository repository;

    /** Who has had a password in this request. Java would offer a wrong one twenty times. */
    private final Set<RequestorType> answered = EnumSet.noneOf(RequestorType.class);

    private String realm = "";
    private boolean sameServer;

    /** A server that does not answer is waited for only once. */
    private @Nullable IOException unreachable;

    Session(Repository repository) {
      this.repository = repository;
    }

    /** Returns a successful response. A missing file is a {@link FileNotFoundException}. */
    HttpURLConnection get(URL first) throws IOException {
      URL url = normalizeToURL(first);
      for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        // Passwords and tokens do not follow a redirection to another server.
        sameServer =
            url.getHost().equalsIgnoreCase(first.getHost())
                && (url.getPort() == first.getPort()
                    || !url.getProtocol().equals(first.getProtocol()));
        HttpURLConnection response = connect(url);
        int status = response.getResponseCode();
        String location = response.getHeaderField("Location");
        if (status / 100 == 2) {
          return response;
        } else if (status == 404 || status == 410) {
          throw new FileNotFoundException(url.getPath());
        } else if (status / 100 != 3 || location == null) {
          throw failure(explain(status));
        }
        URL next = new URL(url, location);
        if (!next.getProtocol().equals("https") && !next.getProtocol().equals(url.getProtocol())) {
          throw failure("redirects to an address that is less safe. Correct its URL.");
        }
        url = next;
      }
      throw failure("redirects without end. Correct its URL.");
    }

    private HttpURLConnection connect(URL url) throws IOException {
      if (unreachable != null) {
        throw unreachable;
      }
      Proxy proxy = repository.proxy();
      answered.clear();
      try {
        HttpURLConnection connection =
            (HttpURLConnection) (proxy == null ? url.openConnection() : url.openConnection(proxy));
        connection.setConnectTimeout(CONNECT_MILLIS);
        connection.setReadTimeout(READ_MILLIS);
        connection.setInstanceFollowRedirects(false);
        connection.setAuthenticator(this);
        connection.setRequestProperty("User-Agent", getUserAgent());
        connection.setRequestProperty("Accept", "*/*");
        if (sameServer) {
          repository.headers().forEach(connection::setRequestProperty);
        }
        connection.getResponseCode();
        return connection;
      } catch (SSLException e) {
        unreachable =
            failure(
                "has no secure connection that Java trusts (%s). Check its URL, or add its certificate to Java's trust store."
                    .formatted(cause(e)));
      } catch (IOException e) {
        unreachable =
            failure(
                "cannot be reached%s (%s). Check the network, or name a mirror or proxy in Maven's settings.xml."
                    .formatted(
                        proxy == null ? "" : " through the proxy in Maven's settings.xml",
                        (e instanceof UnknownHostException ? "unknown host " : "") + cause(e)));
      } catch (RuntimeException e) {
        // Java's message would repeat the value of a header.
        unreachable = failure("has a URL or an HTTP header that is not legal. Correct it.");
      }
      throw unreachable;
    }

    private String explain(int status) {
      boolean sent = answered.contains(RequestorType.SERVER) || !repository.headers().isEmpty();
      String cure =
          repository.source().equals(IvyDownloader.IVY_SETTINGS)
              ? "Check the <credentials> there, for that host%s."
                  .formatted(realm.isEmpty() ? "" : " and the realm " + Spelling.quote(realm))
              : repository.cure();
      return switch (status) {
        case 401 ->
            !sameServer
                ? "redirects to another server, which wants a password. Give that one's URL."
                : (sent ? "refused" : "wants") + " a user name and password (HTTP 401). " + cure;
        case 403 ->
            "forbids access (HTTP 403), and may want another user name and password. " + cure;
        case 407 ->
            "is behind a proxy that wants a user name and password (HTTP 407). Check the <proxy> in"
                + " Maven's settings.xml.";
        default -> "answered with HTTP " + status + ". Try again later, or check its URL.";
      };
    }

    IOException failure(String what) {
      errors.accept(repository + " " + what);
      return new IOException(repository + " " + what);
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      Login login = getRequestorType() == RequestorType.PROXY ? proxyLogin() : serverLogin();
      return login == null || !answered.add(getRequestorType())
          ? null
          : new PasswordAuthentication(login.user(), login.password().toCharArray());
    }

    private @Nullable Login proxyLogin() {
      String user = System.getProperty("http.proxyUser");
      return repository.proxyLogin() != null || user == null
          ? repository.proxyLogin()
          : new Login(user, System.getProperty("http.proxyPassword", ""));
    }

    private @Nullable Login serverLogin() {
      if (sameServer && repository.login() != null) {
        return repository.login();
      }
      realm = Objects.requireNonNullElse(getRequestingPrompt(), "");
      Credentials credentials =
          CredentialsStore.INSTANCE.getCredentials(realm, getRequestingHost());
      if (credentials == null) {
        credentials = CredentialsStore.INSTANCE.getCredentials(null, getRequestingHost());
      }
      return credentials == null
          ? null
          : new Login(
              credentials.getUserName(), Objects.requireNonNullElse(credentials.getPasswd(), ""));
    }
  }
}
