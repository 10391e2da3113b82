package textfold.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.lsp.Client.ID;
import static textfold.lsp.Client.MODERN;
import static textfold.lsp.Client.URI;
import static textfold.lsp.Client.range;
import static textfold.lsp.Client.refusal;

import io.vavr.collection.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.cookbook.languages.Script;
import textfold.editor.Editor;
import textfold.parse.Lexer;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FeaturesTest {
  private static final Server SCRIPT = Server.from(Script.editor());
  private static final String PROGRAM =
      "let total = 1\ndef twice(n):\n    return n * 2\nprint \"😀\", twice(total)\n";

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsCountUtf16UnitsWithAnyLineEnd(String end) throws Exception {
    try (Client client = Client.of(SCRIPT, MODERN)) {
      client.open("let a = 1" + end + "print \"😀\", b" + end);
      assertThat(client.errors().map(Diagnostic::getRange)).containsExactly(range(1, 12, 1, 13));
      assertThat(client.tokens()).endsWith("1:0+5 keyword", "1:6+4 string", "1:12+1 variable");
      client.change(range(1, 12, 1, 999), "a");
      assertThat(client.errors()).isEmpty();
      client.change(range(99, 0, 99, 5), "print  a");
      assertThat(client.format().join().get(0).getNewText())
          .isEqualTo("let a = 1\nprint \"😀\", a\nprint a\n".replace("\n", end));
      client.documents.didClose(new DidCloseTextDocumentParams(ID));
      assertThat(refusal(client.format())).startsWith("-32602");
      assertThat(List.ofAll(client.published).last().getVersion()).isNull();
    }
  }

  @Test
  void aQuickFixMendsItsVersionAndFormattingWaitsForIt() throws Exception {
    try (Client client = Client.of(SCRIPT, MODERN)) {
      client.open("print \"😀\", (1 + 2\r\n");
      var context = new CodeActionContext(client.errors().toJavaList());
      var params = new CodeActionParams(ID, context.getDiagnostics().get(0).getRange(), context);
      assertThat(refusal(client.format())).startsWith("-32803").contains("while it has a mistake");
      CodeAction action = client.documents.codeAction(params).join().get(0).getRight();
      TextDocumentEdit edit = action.getEdit().getDocumentChanges().get(0).getLeft();
      assertThat(action.getIsPreferred()).isTrue();
      assertThat(edit.getTextDocument().getVersion()).isEqualTo(1);
      context.setOnly(java.util.List.of("refactor"));
      assertThat(client.documents.codeAction(params).join()).isEmpty();
      client.change(edit.getEdits().get(0).getRange(), edit.getEdits().get(0).getNewText());
      assertThat(client.errors()).isEmpty();
      assertThat(client.format().join()).isEmpty();
    }
  }

  @Test
  void completionsReplaceTheWordAndLabelsInsertNothing() throws Exception {
    try (Client client = Client.of(SCRIPT, MODERN)) {
      client.open(PROGRAM);
      assertThat(completions(client, 3, 14).map(item -> item.getTextEdit().getLeft()))
          .contains(new TextEdit(range(3, 12, 3, 17), "twice"));
      assertThat(completions(client, 2, 11).map(CompletionItem::getLabel)).contains("n", "total");
      assertThat(completions(client, 3, 6).map(CompletionItem::getLabel))
          .contains("total")
          .doesNotContain("n");
      CompletionItem label = completions(client, 0, 4).last();
      assertThat(label.getLabel()).isEqualTo("<a name>");
      assertThat(label.getTextEdit().getLeft()).isEqualTo(new TextEdit(range(0, 4, 0, 4), ""));
    }
  }

  private static List<CompletionItem> completions(Client client, int line, int column) {
    return List.ofAll(
        client
            .documents
            .completion(new CompletionParams(ID, new Position(line, column)))
            .join()
            .getRight()
            .getItems());
  }

  @Test
  void namesCanBeListedFollowedAndRenamed() throws Exception {
    try (Client client = Client.of(SCRIPT, MODERN)) {
      client.open(PROGRAM);
      var documents = client.documents;
      Position cursor = new Position(3, 20);
      Location defined = new Location(URI, range(0, 4, 0, 9));
      Location used = new Location(URI, range(3, 18, 3, 23));
      assertThat(documents.documentSymbol(new DocumentSymbolParams(ID)).join())
          .extracting(each -> each.getRight().getName() + " " + each.getRight().getKind())
          .containsExactly("total Variable", "twice Function", "n Variable");
      assertThat(documents.definition(new DefinitionParams(ID, cursor)).join().getLeft())
          .isEqualTo(java.util.List.of(defined));
      assertThat(
              documents
                  .references(new ReferenceParams(ID, cursor, new ReferenceContext(true)))
                  .join())
          .isEqualTo(java.util.List.of(defined, used));
      assertThat(
              documents
                  .references(new ReferenceParams(ID, cursor, new ReferenceContext(false)))
                  .join())
          .isEqualTo(java.util.List.of(used));
      assertThat(documents.prepareRename(new PrepareRenameParams(ID, cursor)).join().getFirst())
          .isEqualTo(used.getRange());
      assertThat(documents.prepareRename(new PrepareRenameParams(ID, new Position(0, 1))).join())
          .isNull();
      assertThat(
              documents
                  .rename(new RenameParams(ID, cursor, "sum"))
                  .join()
                  .getDocumentChanges()
                  .get(0)
                  .getLeft()
                  .getEdits())
          .containsExactly(
              new TextEdit(defined.getRange(), "sum"), new TextEdit(used.getRange(), "sum"));
      assertThat(refusal(documents.rename(new RenameParams(ID, cursor, "while"))))
          .contains("cannot be a name");
      assertThat(refusal(documents.rename(new RenameParams(ID, cursor, "twice"))))
          .contains("clash");
    }
  }

  @Test
  void foldsAndSelectionsFollowBlocksAndBrackets() throws Exception {
    try (Client client = Client.of(SCRIPT, MODERN)) {
      client.open("def f(n):\n    print [1,\n      2]\n    return n\nprint (1 +\n 2)\n");
      assertThat(client.documents.foldingRange(new FoldingRangeRequestParams(ID)).join())
          .containsExactly(new FoldingRange(0, 3), new FoldingRange(1, 2));
      SelectionRange inner =
          client
              .documents
              .selectionRange(new SelectionRangeParams(ID, java.util.List.of(new Position(2, 6))))
              .join()
              .get(0);
      assertThat(inner.getRange()).isEqualTo(range(2, 6, 2, 7));
      assertThat(inner.getParent().getRange()).isEqualTo(range(1, 10, 2, 8));
    }
  }

  @Test
  void aPlainClientGetsOnlyWhatEveryClientKnows() throws Exception {
    try (Client client = Client.of(SCRIPT, "{}")) {
      client.open(PROGRAM);
      assertThat(client.offered.getCodeActionProvider()).isNull();
      assertThat(client.offered.getRenameProvider().getLeft()).isTrue();
      assertThat(
              client.documents.documentSymbol(new DocumentSymbolParams(ID)).join().get(0).isLeft())
          .isTrue();
      assertThat(
              client
                  .documents
                  .rename(new RenameParams(ID, new Position(0, 4), "sum"))
                  .join()
                  .getChanges())
          .containsOnlyKeys(URI);
      assertThat(
              client
                  .documents
                  .foldingRange(new FoldingRangeRequestParams(ID))
                  .join()
                  .get(0)
                  .getEndCharacter())
          .isEqualTo(16);
    }
  }

  @Test
  void aGrammarAloneOffersNoNamesAndSplitsTokensForClientsThatNeedIt() throws Exception {
    Lexer lexer = Lexer.standard().withBlockComment("/*", "*/");
    Server server =
        Server.of(
            lexer.whole(
                Editor.highlight("type", lexer.identifier())
                    .next(Editor.highlight("own", lexer.identifier()))));
    try (Client plain = Client.of(server, "{}");
        Client modern = Client.of(server, MODERN);
        Client narrow =
            Client.of(server, "{textDocument: {semanticTokens: {tokenTypes: [type]}}}")) {
      List.of(plain, modern, narrow).forEach(client -> client.open("a /* 😀\r\n\r\n*/ b"));
      assertThat(plain.tokens())
          .containsExactly("0:0+1 type", "0:2+5 comment", "2:0+2 comment", "2:3+1 variable");
      assertThat(modern.tokens()).containsExactly("0:0+1 type", "0:2+11 comment", "2:3+1 variable");
      assertThat(narrow.tokens()).containsExactly("0:0+1 type");
      assertThat(modern.offered.getRenameProvider()).isNull();
      assertThat(modern.offered.getDocumentFormattingProvider()).isNull();
      assertThat(refusal(modern.format())).startsWith("-32601");
    }
  }
}
