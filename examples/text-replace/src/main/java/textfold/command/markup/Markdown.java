package textfold.command.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds code, links and headings in Markdown, with commonmark-java. */
final class Markdown extends AbstractVisitor {
  private static final int INDENT = 4;
  private static final int DEEPEST = 8;
  private static final Parser WHOLE = builder().build();

  /** In MDX, and in practice, what stands between tags is Markdown again. */
  private static final Parser INSIDE_HTML =
      builder()
          .enabledBlockTypes(
              Set.of(
                  BlockQuote.class,
                  Heading.class,
                  FencedCodeBlock.class,
                  ThematicBreak.class,
                  ListBlock.class))
          .build();

  /** A definition up to the end of its target. A footnote looks the same, and is prose. */
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\[(?!\\^)(?:[^\\]\\\\]|\\\\.)*+]:[\\s>]*+(?:<[^>]*+>|\\S++)", Pattern.DOTALL);

  /** What follows a link's text, up to its title. */
  private static final Pattern TARGET =
      Pattern.compile("]\\([\\s>]*+(?:<[^>]*+>|\\S*+)|]\\[[^\\]]++]");

  private final String text;
  private final boolean skipsCode;
  private final Document found;
  private final int depth;

  /** Where each offset of {@link #text} is in the document. */
  private final IntUnaryOperator places;

  private Markdown(
      String text, boolean skipsCode, Document found, int depth, IntUnaryOperator places) {
    this.text = text;
    this.skipsCode = skipsCode;
    this.found = found;
    this.depth = depth;
    this.places = places;
  }

  static Document read(String text, boolean skipsCode) {
    Document found = new Document(new BitSet(), new BitSet(), new ArrayList<>());
    WHOLE.parse(text).accept(new Markdown(text, skipsCode, found, 0, at -> at));
    return found;
  }

  private static Parser.Builder builder() {
    return Parser.builder()
        .extensions(List.of(TablesExtension.create()))
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES);
  }

  @Override
  public void visit(Code code) {
    markCode(code);
  }

  @Override
  public void visit(FencedCodeBlock code) {
    markCode(code);
  }

  /** Admonitions and tabs are indented too, so such a block counts as prose. */
  @Override
  public void visit(IndentedCodeBlock block) {
    readAgain(block, WHOLE, INDENT);
  }

  @Override
  public void visit(HtmlBlock block) {
    readAgain(block, INSIDE_HTML, 0);
  }

  @Override
  public void visit(Link link) {
    markLink(link);
  }

  @Override
  public void visit(Image image) {
    markLink(image);
  }

  @Override
  public void visit(LinkReferenceDefinition definition) {
    Matcher target = DEFINITION.matcher(text).region(startOf(definition), endOf(definition));
    if (!definition.getLabel().startsWith("^") && target.find()) {
      mark(found.kept(), target.start(), target.end());
    }
  }

  @Override
  public void visit(Heading heading) {
    if (startOf(heading) < endOf(heading)) {
      found
          .headings()
          .add(
              new Document.Heading(
                  places.applyAsInt(startOf(heading)),
                  places.applyAsInt(endOf(heading) - 1) + 1,
                  shown(heading)));
    }
    visitChildren(heading);
  }

  private static String shown(Node node) {
    StringBuilder shown =
        new StringBuilder(
            node instanceof Text words
                ? words.getLiteral()
                : node instanceof Code code ? code.getLiteral() : "");
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      shown.append(child instanceof Image ? "" : shown(child));
    }
    return shown.toString();
  }

  private void markCode(Node code) {
    if (skipsCode) {
      mark(found.kept(), startOf(code), endOf(code));
    }
  }

  private void markLink(Node link) {
    int start = startOf(link);
    int end = endOf(link);
    int afterText = start;
    for (Node child = link.getFirstChild(); child != null; child = child.getNext()) {
      afterText = Math.max(afterText, endOf(child));
    }
    Matcher target = TARGET.matcher(text).region(Math.min(afterText, end), end);
    if (target.find()) {
      mark(found.kept(), target.start(), target.end());
    } else if (text.startsWith("<", start)) {
      mark(found.kept(), start, end);
    } else if (!text.startsWith("[^", start)) {
      mark(found.labels(), start, end);
    }
    visitChildren(link);
  }

  /** Reads the lines of {@code block}, less so much indentation, as a document of their own. */
  private void readAgain(Node block, Parser parser, int indentation) {
    if (depth == DEEPEST || block.getSourceSpans().isEmpty()) {
      return;
    }
    StringBuilder inner = new StringBuilder();
    TreeMap<Integer, Integer> shifts = new TreeMap<>();
    int line = block.getSourceSpans().get(0).getLineIndex();
    for (SourceSpan span : block.getSourceSpans()) {
      inner.append("\n".repeat(span.getLineIndex() - line));
      line = span.getLineIndex();
      int start = span.getInputIndex();
      int end = start + span.getLength();
      for (int left = indentation; left > 0 && start < end && text.charAt(start) <= ' '; start++) {
        left -= text.charAt(start) == '\t' ? INDENT : 1;
      }
      shifts.put(inner.length(), start - inner.length());
      inner.append(text, start, end);
    }
    IntUnaryOperator outward = at -> places.applyAsInt(at + shifts.floorEntry(at).getValue());
    String lines = inner.toString();
    parser.parse(lines).accept(new Markdown(lines, skipsCode, found, depth + 1, outward));
  }

  private void mark(BitSet set, int start, int end) {
    if (start < end) {
      set.set(places.applyAsInt(start), places.applyAsInt(end - 1) + 1);
    }
  }

  private static int startOf(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    return spans.isEmpty() ? 0 : spans.get(0).getInputIndex();
  }

  private static int endOf(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    SourceSpan last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    return last == null ? 0 : last.getInputIndex() + last.getLength();
  }
}
