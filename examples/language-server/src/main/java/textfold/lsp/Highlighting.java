package textfold.lsp;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Collections;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import textfold.Prelude;
import textfold.editor.Analysis;
import textfold.editor.Span;
import textfold.parse.Located;

/** Semantic tokens. A kind that is no standard type, such as {@code name}, is a variable. */
final class Highlighting extends Feature<SemanticTokensParams> {
  private static final List<String> STANDARD_TYPES =
      Prelude.words(
          """
      namespace type class enum interface struct typeParameter parameter variable property
      enumMember event function method macro keyword modifier comment string number regexp
      operator decorator
      """);

  private final List<String> legend;
  private final boolean takesMultiline;

  Highlighting(Capabilities client) {
    super("semanticTokens/full", SemanticTokensParams.class);
    List<String> known = client.strings("textDocument.semanticTokens.tokenTypes");
    legend = known.isEmpty() ? STANDARD_TYPES : STANDARD_TYPES.filter(known::contains);
    takesMultiline = client.has("textDocument.semanticTokens.multilineTokenSupport");
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(legend.toJavaList(), java.util.List.of()), true));
  }

  @Override
  Object answer(SemanticTokensParams params, Document document, Analysis analysis) {
    Text text = document.text();
    ArrayList<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Located<String> token : analysis.tokens()) {
      int type =
          legend.indexOf(STANDARD_TYPES.contains(token.value()) ? token.value() : "variable");
      for (Span piece : type < 0 ? List.<Span>empty() : pieces(Span.of(token), text)) {
        Position start = text.position(piece.start());
        int down = start.getLine() - last.getLine();
        int right = start.getCharacter() - (down == 0 ? last.getCharacter() : 0);
        Collections.addAll(data, down, right, piece.end() - piece.start(), type, 0);
        last = start;
      }
    }
    return new SemanticTokens(data);
  }

  private List<Span> pieces(Span token, Text text) {
    return takesMultiline
        ? List.of(token)
        : List.rangeClosed(text.lineOf(token.start()), text.lineOf(token.end()))
            .map(
                line ->
                    new Span(
                        Math.max(token.start(), text.startOf(line)),
                        Math.min(token.end(), text.endOf(line))))
            .filter(piece -> piece.start() < piece.end());
  }
}
