package textfold.replace.internal;

import java.io.Flushable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import textfold.replace.internal.coding.Coding;
import textfold.replace.internal.coding.Haystack;
import textfold.replace.internal.coding.Replacements;
import textfold.replace.internal.output.Splicer;
import textfold.replace.internal.output.Style;
import textfold.replace.internal.output.Styler;
import textfold.replace.internal.search.CodedProgram;
import textfold.replace.internal.search.Matches;
import textfold.replace.internal.search.Scan;

/** Replaces every match in one input: scans it, styles what is found, and splices. */
final class Pass<T> {
  /** Units of output that gather before a sink is called, at most. */
  private static final int BUFFER = 1 << 15;

  /** How many matches of an array are found before they are spliced. Each takes twelve bytes. */
  private static final int BATCH = 1 << 18;

  private final CodedProgram<T> coded;
  private final Coding<T> coding;
  private final Haystack<T> haystack;
  private final @Nullable Styler<T> styler;
  private long count;

  Pass(CodedProgram<T> coded, Haystack<T> haystack, @Nullable Style style) throws IOException {
    this.coded = coded;
    this.coding = coded.coding();
    this.haystack = haystack;
    styler =
        style == null
            ? null
            : new Styler<>(
                style,
                coding,
                haystack,
                style.needsLineEnd() ? haystack.firstLineEnd() : "",
                coded.program().keys());
  }

  /** Streams the result to {@code out}, and returns the number of matches. */
  long writeTo(Splicer.Sink<T> out, Flushable flushable) throws IOException {
    Splicer<T> splicer =
        new Splicer<>(
            coding, coding.allocate(Math.min(BUFFER, 2 * coding.length(haystack.text()))), out);
    Flushable all =
        () -> {
          splicer.drain();
          flushable.flush();
        };
    Scan<T> scan = new Scan<>(coded, haystack, all);
    for (Matches matches = scan.matches(); scan.advance(); matches.keepFirst(0)) {
      splicer.splice(haystack.text(), haystack.start(), scan.blockEnd(), matches, resolve(matches));
    }
    all.flush();
    return count;
  }

  /**
   * The result for a haystack that is a whole array. Unless matches are many, it is written just
   * once.
   */
  T toArray() throws IOException {
    Scan<T> scan = new Scan<>(coded, haystack, () -> {});
    Matches matches = scan.matches();
    List<T> pieces = new ArrayList<>();
    for (int from = 0; pieces.isEmpty() || from < haystack.end(); from = scan.blockEnd()) {
      boolean more = true;
      while (more && matches.count() < BATCH) {
        more = scan.advance();
      }
      Replacements<T> texts = resolve(matches);
      T piece = allocate(scan.blockEnd() - from + Splicer.growth(matches, texts));
      new Splicer<>(coding, piece, (units, start, length) -> {})
          .splice(haystack.text(), from, scan.blockEnd(), matches, texts);
      pieces.add(piece);
      matches.keepFirst(0);
    }
    return pieces.size() == 1 ? pieces.get(0) : join(pieces);
  }

  /** Counts {@code matches}, and returns the texts that their keys now lead to. */
  private Replacements<T> resolve(Matches matches) {
    count += styler == null ? matches.countNew() : styler.restyle(matches);
    return styler == null ? coded.replacements() : styler.texts();
  }

  private T join(List<T> pieces) {
    T whole = allocate(pieces.stream().mapToLong(coding::length).sum());
    int filled = 0;
    for (T piece : pieces) {
      coding.copy(piece, 0, whole, filled, coding.length(piece));
      filled += coding.length(piece);
    }
    return whole;
  }

  private T allocate(long length) {
    if (length > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("the result is too long for an array; replace in a stream");
    }
    return coding.allocate((int) length);
  }
}
