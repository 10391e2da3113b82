package textfold.lsp;

import textfold.cookbook.languages.Script;

/** What {@code examples/run language-server} starts. */
final class ScriptServer {
  private ScriptServer() {}

  public static void main(String[] args) {
    Server.from(Script.editor()).serve();
  }
}
