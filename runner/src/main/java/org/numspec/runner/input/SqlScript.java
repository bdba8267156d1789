package org.numspec.runner.input;

import static org.numspec.runner.input.ScriptText.END;

import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a script as the mysql client does, one statement at a time, reading no further than it
 * must. Comments before and after a statement are dropped; those inside it, and versioned ones,
 * stay. A mistake raises {@link BadInputException} with its line.
 */
public final class SqlScript implements Iterator<SqlScript.Statement> {
  private static final int LONGEST_COMMAND = 200;
  private static final Pattern ARGUMENT = Pattern.compile("[ \t]*(?:(['\"`])(.+?)\\1|(\\S+))");

  /** A statement without its delimiter, and the line where it starts. */
  public record Statement(String sql, int line) {}

  private final ScriptText source;
  private final Transcript transcript;
  private StringSyntax syntax;
  private String delimiter = ";";
  private boolean atLineStart = true;
  private boolean quit;
  private @Nullable Statement next;

  /** The caller closes {@code source}; {@code name} stands for it in messages. */
  public SqlScript(Reader source, String name) {
    this(new ScriptText(source, name, 8192), StringSyntax.DEFAULT);
  }

  /** Reads saved text, which may be a dump with binary strings. The caller closes the stream. */
  public SqlScript(InputStream bytes, String name) {
    this(new DecodingReader(bytes, name, true), name);
  }

  private SqlScript(ScriptText source, StringSyntax syntax) {
    this.source = source;
    this.transcript = new Transcript(source);
    this.syntax = syntax;
  }

  /** The statements of a script that is already in memory. */
  public static List<String> split(String script, String name) {
    return split(script, name, StringSyntax.DEFAULT);
  }

  /** The same, for a script that continues a session. */
  public static List<String> split(String script, String name, StringSyntax syntax) {
    List<String> statements = new ArrayList<>();
    new SqlScript(new ScriptText(new StringReader(script), name, 256), syntax)
        .forEachRemaining(statement -> statements.add(statement.sql()));
    return statements;
  }

  @Override
  public boolean hasNext() {
    while (next == null && !quit && source.peek(0) != END) {
      next = readStatement();
    }
    return next != null;
  }

  @Override
  public Statement next() {
    Statement statement = hasNext() ? next : null;
    if (statement == null) {
      throw new NoSuchElementException();
    }
    next = null;
    syntax = syntax.after(statement.sql());
    return statement;
  }

  private @Nullable Statement readStatement() {
    StatementText text =
        new StatementText(source, syntax, () -> transcript.insideStatement(true, delimiter));
    boolean compound = false;
    while (continuesAfterPrompt(text) && source.peek(0) != END) {
      int c = source.peek(0);
      boolean sheltered = c == ';' && delimiter.equals(";") && text.inVersionedComment();
      if (!sheltered && source.startsWith(delimiter)) {
        source.skip(delimiter.length());
        return finish(text);
      }
      String spelling = c == '\\' ? "\\" + (char) source.peek(1) : commandWord(text, c);
      ClientCommand command = spelling.isEmpty() ? null : ClientCommand.spelt(spelling);
      if (command != null && !text.inVersionedComment()) {
        return obey(command, spelling, text);
      }
      if (c == ';' && !text.inVersionedComment()) {
        // The client sends these together, and the server runs them one by one.
        compound = compound || SqlWords.isCompound(syntax.tokens(text.sql()));
        if (!compound) {
          source.take();
          return finish(text);
        }
        text.readInnerSemicolon();
      } else if (c == '\n' && text.isUse()) {
        return finish(text);
      } else {
        text.read();
        atLineStart = c == '\n';
      }
    }
    text.checkClosed();
    return finish(text);
  }

  /** Skips a transcript's own text; false if that shows the statement to be over. */
  private boolean continuesAfterPrompt(StatementText text) {
    if (!atLineStart) {
      return true;
    }
    if (text.isEmpty()) {
      transcript.betweenStatements(delimiter);
    } else if (!transcript.insideStatement(false, delimiter)) {
      return false;
    }
    atLineStart = false;
    return true;
  }

  /** The word that starts a statement, in upper case; empty anywhere else. */
  private String commandWord(StatementText text, int c) {
    if (!text.isEmpty() || !(Character.isLetter(c) || c == '?')) {
      return "";
    }
    String stops = " \t;\\" + delimiterSign();
    return source.ahead(0, stops, LONGEST_COMMAND).toUpperCase(Locale.ROOT);
  }

  /** The delimiter's first character, unless that could be part of a word. */
  private String delimiterSign() {
    return Character.isLetterOrDigit(delimiter.charAt(0)) ? "" : delimiter.substring(0, 1);
  }

  private @Nullable Statement obey(ClientCommand command, String spelling, StatementText text) {
    int line = source.line();
    boolean word = !spelling.startsWith("\\");
    String shown = word ? spelling.toLowerCase(Locale.ROOT) : spelling;
    source.skip(spelling.length());
    if (command == ClientCommand.SOURCE || command == ClientCommand.REFUSED) {
      String advice =
          command == ClientCommand.SOURCE
              ? "put that file's SQL here, or give 'numspec sql' both files"
              : "remove it";
      throw source.mistake(
          line, "'" + shown + "' is a command of the mysql client that numspec lacks; " + advice);
    }
    return switch (command) {
      case CLEAR -> null;
      case SEND -> finish(text);
      case QUIT -> {
        // A transcript may go on in a new session.
        quit = !transcript.isActive();
        yield finish(text);
      }
      default -> {
        if (!text.isEmpty() && !source.startsWith(delimiter)) {
          throw source.mistake(line, "put '" + shown + "' between statements");
        }
        yield text.isEmpty() ? configure(command, shown, word) : finish(text);
      }
    };
  }

  private @Nullable Statement configure(ClientCommand command, String shown, boolean word) {
    int line = source.line();
    String stops = command == ClientCommand.DELIMITER ? "" : delimiterSign();
    if (command == ClientCommand.IGNORED) {
      source.skip(word ? source.ahead(0, stops, LONGEST_COMMAND).length() : 0);
      return null;
    }
    String rest = source.ahead(0, stops, LONGEST_COMMAND);
    Matcher argument = ARGUMENT.matcher(rest);
    if (!argument.lookingAt()) {
      throw source.mistake(line, "'" + shown + "' needs an argument on its line");
    }
    String value = argument.group(argument.group(2) == null ? 3 : 2);
    if (!Invisible.in(value).isEmpty()) {
      throw source.mistake(line, "the line holds " + Invisible.in(value) + "; retype it");
    }
    if (command != ClientCommand.DELIMITER) {
      source.skip(argument.end());
      String verb = command == ClientCommand.USE ? "USE " : "SET NAMES ";
      return new Statement(verb + argument.group().strip(), line);
    }
    if (value.contains("\\")) {
      throw source.mistake(line, "a delimiter cannot hold a backslash");
    }
    delimiter = value;
    source.skip(argument.end());
    if (word) {
      skipComment(shown);
    }
    return null;
  }

  /** The client drops the rest of a DELIMITER line, and with it any statement there. */
  private void skipComment(String shown) {
    String rest = source.ahead(0, "", LONGEST_COMMAND);
    if (SqlWords.isVerb(syntax.tokens(rest).get(0).word())) {
      throw source.mistake(source.line(), "'" + shown + "' needs a line of its own");
    }
    source.skipLine();
  }

  private static @Nullable Statement finish(StatementText text) {
    return text.isEmpty() ? null : new Statement(text.sql(), text.firstLine());
  }
}
