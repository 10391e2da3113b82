package textfold.lsp;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jparsec.Parser;
import textfold.editor.Editor;

/**
 * A language server for one grammar.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *   Server.of(grammar).serve();
 * }
 * }</pre>
 *
 * <p>The grammar and the editor's functions run on one thread of the server's own, which has a
 * stack of 64 MB. A text of more than 1,000,000 UTF-16 units is not analysed, and gets one error
 * that says so. A server is immutable.
 */
public final class Server {
  private final Editor<?> editor;

  private Server(Editor<?> editor) {
    this.editor = editor;
  }

  /** Serves errors, fixes, highlighting, completions, folds and selections for {@code grammar}. */
  public static <A> Server of(Parser<A> grammar) {
    return new Server(Editor.of(requireNonNull(grammar, "Server.of: grammar is null")));
  }

  /** As {@link #of}, and also the further errors, names and formatter that {@code editor} has. */
  public static <A> Server from(Editor<A> editor) {
    return new Server(requireNonNull(editor, "Server.from: editor is null"));
  }

  /**
   * Serves on standard input and output, and then ends the process with the code that {@link
   * #serveOn} gives. From this call on, {@code System.out} writes to standard error and {@code
   * System.in} is empty, so that other code cannot disturb the protocol.
   */
  @SuppressWarnings("SystemExitOutsideMain") // The protocol asks for the process to end.
  public void serve() {
    InputStream in = System.in;
    PrintStream out = System.out;
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    System.exit(serveOn(in, out));
  }

  /**
   * Serves one client until it sends {@code exit} or {@code in} ends. Neither stream is closed.
   *
   * @return the exit code: 0 if the client had asked for {@code shutdown}, and otherwise 1
   */
  public int serveOn(InputStream in, OutputStream out) {
    requireNonNull(in, "serveOn: in is null");
    requireNonNull(out, "serveOn: out is null");
    return new Session(editor, new Outbox(out)).run(new Frames(in));
  }
}
