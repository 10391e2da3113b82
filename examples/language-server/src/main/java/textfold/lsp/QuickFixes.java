package textfold.lsp;

import io.vavr.collection.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ServerCapabilities;
import textfold.editor.Analysis;
import textfold.editor.Diagnostic;
import textfold.editor.Span;

/** Offers the fix of each mistake on the lines that are asked about. */
final class QuickFixes extends Feature<CodeActionParams> {
  private final Capabilities client;

  /** A client that knows only commands cannot take an action with an edit in it. */
  private final boolean isUnderstood;

  QuickFixes(Capabilities client) {
    super("codeAction", CodeActionParams.class);
    this.client = client;
    isUnderstood = client.has("textDocument.codeAction.codeActionLiteralSupport");
  }

  @Override
  void announce(ServerCapabilities server) {
    if (isUnderstood) {
      server.setCodeActionProvider(
          new CodeActionOptions(java.util.List.of(CodeActionKind.QuickFix)));
    }
  }

  @Override
  Object answer(CodeActionParams params, Document document, Analysis analysis) {
    var only = params.getContext().getOnly();
    if (!isUnderstood
        || (only != null
            && !only.contains(CodeActionKind.QuickFix)
            && !only.contains(CodeActionKind.Empty))) {
      return java.util.List.of();
    }
    Text text = document.text();
    Span asked = text.span(params.getRange());
    return analysis
        .errors()
        .filter(
            each ->
                text.lineOf(each.span().start()) <= text.lineOf(asked.end())
                    && text.lineOf(asked.start()) <= text.lineOf(each.span().end()))
        .flatMap(each -> each.fix().map(fix -> action(each, fix, document)))
        .toJavaList();
  }

  private CodeAction action(Diagnostic mistake, Diagnostic.Fix fix, Document document) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(java.util.List.of(Diagnostics.of(mistake, document.text())));
    action.setEdit(Edits.of(List.of(fix.edit()), document, client));
    if (client.has("textDocument.codeAction.isPreferredSupport")) {
      action.setIsPreferred(!fix.edit().hasPlaceholder());
    }
    return action;
  }
}
