package io.swarmgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.analysis.Comments;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.process.Daemons;
import io.swarmgrid.text.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** The shell's line editor, with its history and its completion of names. */
final class Prompt implements Closeable {
  static final Pattern EXIT = Pattern.compile("(?i)\\s*+(exit|quit)[\\s;]*+");
  static final Pattern HELP = Pattern.compile("(?i)\\s*+help[\\s;]*+");

  private static final Pattern BEFORE_VIEW = Pattern.compile("(?i)from|join|describe|desc|table");

  /** The one that needs no native library. JLine would look for it under its unshaded name. */
  private static final TerminalProvider PROVIDER = new ExecTerminalProvider();

  private final Terminal terminal;
  private final LineReader reader;

  /** Returns whether the standard input and error are a terminal. The results may go elsewhere. */
  static boolean isPossible() {
    return PROVIDER.isSystemStream(SystemStream.Input)
        && PROVIDER.isSystemStream(SystemStream.Error);
  }

  /** Takes views that cache nothing, and what Ctrl-C does while no line is being read. */
  Prompt(Views views, Runnable interrupt) throws IOException {
    terminal =
        PROVIDER.sysTerminal(
            "swarmgrid",
            Objects.requireNonNullElse(System.getenv("TERM"), Terminal.TYPE_DUMB),
            false,
            UTF_8,
            true,
            Terminal.SignalHandler.SIG_DFL,
            false,
            SystemStream.Error);
    if (terminal.getWidth() == 0) {
      terminal.setSize(new Size(80, 24)); // A container's terminal may have no size.
    }
    // Finding the first view's columns takes seconds, which are better spent while the user types.
    Daemons.named("completion").newThread(() -> columnsOf(views, "summary")).start();
    terminal.handle(Terminal.Signal.INT, signal -> interrupt.run());
    String state =
        Objects.requireNonNullElse(
            System.getenv("XDG_STATE_HOME"), System.getProperty("user.home") + "/.local/state");
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new SqlWords())
            .completer(
                (unused, line, found) ->
                    names(views, line).forEach(name -> found.add(new Candidate(name))))
            .variable(LineReader.HISTORY_FILE, Path.of(state, "swarmgrid", "history"))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            // Otherwise ! and \ would be JLine's, and not the query's.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
  }

  /** Returns whole statements, or nothing at the end of the input. Ctrl-C drops what was typed. */
  Optional<String> read() {
    try {
      return Optional.of(reader.readLine("swarmgrid> "));
    } catch (UserInterruptException e) {
      return Optional.of("");
    } catch (EndOfFileException e) {
      return Optional.empty();
    }
  }

  /** Offers the views where one is due, and else the columns of those that the statement names. */
  private static List<String> names(Views views, ParsedLine line) {
    List<String> words = line.words();
    int at = line.wordIndex();
    if (at > 0 && BEFORE_VIEW.matcher(words.get(at - 1)).matches()) {
      return Views.names();
    }
    List<String> columns = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i).toLowerCase(Locale.ROOT);
      if (BEFORE_VIEW.matcher(words.get(i - 1)).matches() && Views.names().contains(word)) {
        columns.addAll(columnsOf(views, word));
      }
    }
    return columns.isEmpty() ? Comments.columns() : columns;
  }

  private static List<String> columnsOf(Views views, String name) {
    try {
      return List.of(views.table(name).columns());
    } catch (Exception e) {
      return List.of(); // A query of it will say what is wrong.
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /** Takes names for the words, and asks for another line until the last statement has ended. */
  private static final class SqlWords extends DefaultParser {
    SqlWords() {
      setQuoteChars(new char[0]);
      setEscapeChars(null);
    }

    @Override
    public boolean isDelimiterChar(CharSequence text, int at) {
      return !Character.isLetterOrDigit(text.charAt(at)) && text.charAt(at) != '_';
    }

    @Override
    public ParsedLine parse(String text, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && isUnfinished(text)) {
        throw new EOFError(-1, -1, "a semicolon is missing");
      }
      return super.parse(text, cursor, context);
    }

    private static boolean isUnfinished(String text) {
      Statements statements = new Statements("the query", new StringReader(text));
      try {
        while (statements.next().isPresent() && !statements.isUnfinished()) {}
      } catch (IOException | InputException e) {
        return false; // Answering it gives the error.
      }
      return statements.isUnfinished()
          && !EXIT.matcher(text).matches()
          && !HELP.matcher(text).matches();
    }
  }
}
