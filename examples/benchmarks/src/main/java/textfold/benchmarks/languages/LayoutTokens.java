package textfold.benchmarks.languages;

import static textfold.benchmarks.languages.AntlrPythonLikeParser.DEDENT;
import static textfold.benchmarks.languages.AntlrPythonLikeParser.INDENT;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * ANTLR's lexer of {@link PythonLike}, with Python's layout. It adds {@code INDENT} and {@code
 * DEDENT}, and drops the line ends of blank lines and those inside brackets.
 */
final class LayoutTokens extends AntlrPythonLikeLexer {
  private final Deque<Token> ready = new ArrayDeque<>();

  /** The columns of the open blocks, the innermost first. */
  private final Deque<Integer> columns = new ArrayDeque<>();

  private int openBrackets;
  private boolean atLineStart = true;

  LayoutTokens(CharStream text) {
    super(text);
    columns.push(0);
  }

  @Override
  public Token nextToken() {
    while (ready.isEmpty()) {
      take(super.nextToken());
    }
    return ready.remove();
  }

  private void take(Token token) {
    int type = token.getType();
    if (type == NEWLINE) {
      endLine();
      return;
    }
    if (type == EOF) {
      endLine();
      moveTo(0);
    } else if (atLineStart) {
      moveTo(token.getCharPositionInLine());
      atLineStart = false;
    }
    if (type == OPEN_PAREN || type == OPEN_BRACKET) {
      openBrackets++;
    } else if (type == CLOSE_PAREN || type == CLOSE_BRACKET) {
      openBrackets--;
    }
    ready.add(token);
  }

  private void endLine() {
    if (!atLineStart && openBrackets == 0) {
      ready.add(new CommonToken(NEWLINE));
      atLineStart = true;
    }
  }

  /** A column between those of two open blocks gives an {@code INDENT} that no rule accepts. */
  private void moveTo(int column) {
    while (column < columns.element()) {
      columns.pop();
      ready.add(new CommonToken(DEDENT));
    }
    if (column > columns.element()) {
      columns.push(column);
      ready.add(new CommonToken(INDENT));
    }
  }
}
