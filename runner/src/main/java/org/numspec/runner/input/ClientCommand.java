package org.numspec.runner.input;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands that the mysql client obeys itself, grouped by what numspec does with them. */
enum ClientCommand {
  DELIMITER("d", "DELIMITER"),
  SEND("gG", "GO EGO"),
  CLEAR("c", "CLEAR"),
  QUIT("q", "QUIT EXIT"),
  /** Written out, it is SQL as well. */
  USE("u", ""),
  CHARSET("C", "CHARSET"),
  /** These change only how the client shows answers, or what it lets a script do. */
  IGNORED("Ww#-", "WARNINGS NOWARNING PAGER NOPAGER NOTEE PROMPT REHASH SANDBOX"),
  SOURCE(".", "SOURCE"),
  REFUSED(
      "!?ehnpPrRstTx",
      "SYSTEM EDIT PRINT CONNECT STATUS TEE RESETCONNECTION QUERY_ATTRIBUTES SSL_SESSION_DATA_PRINT ?");

  private static final Map<String, ClientCommand> BY_SPELLING = new HashMap<>();

  static {
    for (ClientCommand command : values()) {
      command.letters.chars().forEach(c -> BY_SPELLING.put("\\" + (char) c, command));
      SqlWords.setOf(command.words).forEach(word -> BY_SPELLING.put(word, command));
    }
    BY_SPELLING.remove("");
  }

  private final String letters;
  private final String words;

  ClientCommand(String letters, String words) {
    this.letters = letters;
    this.words = words;
  }

  /** The command for a word in upper case, or for a backslash and a letter. */
  static @Nullable ClientCommand spelt(String spelling) {
    return BY_SPELLING.get(spelling);
  }
}
