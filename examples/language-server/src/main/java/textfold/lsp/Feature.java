package textfold.lsp;

import io.vavr.collection.List;
import org.eclipse.lsp4j.ServerCapabilities;
import org.jspecify.annotations.Nullable;
import textfold.editor.Analysis;
import textfold.editor.Editor;

/** One request of the protocol, whose parameters are a {@code P}. */
abstract class Feature<P> {
  private final String method;
  private final Class<P> paramsType;

  Feature(String name, Class<P> paramsType) {
    method = "textDocument/" + name;
    this.paramsType = paramsType;
  }

  static List<Feature<?>> allOf(Editor<?> editor, Capabilities client) {
    List<Feature<?>> ofGrammar =
        List.of(
            new QuickFixes(client),
            new Highlighting(client),
            new Completing(client),
            new Folding(client),
            new Selecting());
    List<Feature<?>> ofNames =
        List.of(
            new Outline(client),
            new GoToDefinition(),
            new References(),
            new PrepareRename(client),
            new Rename(client));
    List<Feature<?>> all = editor.hasNames() ? ofGrammar.appendAll(ofNames) : ofGrammar;
    return editor.hasFormatter() ? all.append(new Formatting()) : all;
  }

  final String method() {
    return method;
  }

  final Class<P> paramsType() {
    return paramsType;
  }

  /** Tells the client that the server has this feature. */
  abstract void announce(ServerCapabilities server);

  abstract @Nullable Object answer(P params, Document document, Analysis analysis);

  /** The answer for a text that could not be analysed. Its diagnostic already has the reason. */
  @Nullable Object withoutAnalysis(String reason) {
    return null;
  }
}
