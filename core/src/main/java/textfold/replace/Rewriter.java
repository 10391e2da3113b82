package textfold.replace;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import textfold.replace.internal.Cursor;
import textfold.replace.internal.Engine;
import textfold.replace.internal.Tuning;

/**
 * Stands between rules and the engine: makes keys of the one, and matches of what the other finds.
 */
final class Rewriter {
  /** A match with the place of its rule in the list. */
  record Found(Match match, int rule) {}

  private final Rule[] rules;
  private final Settings settings;
  private final Engine engine;

  /** The rule of each key. */
  private final int[] owners;

  /** Whether a replacement may need a line end where its match has none to copy. */
  private final boolean addsLineEnds;

  Rewriter(Rule[] rules, Settings settings, Tuning tuning) {
    this.rules = rules;
    this.settings = settings;
    java.util.List<String> keys = new ArrayList<>(rules.length);
    IntStream.Builder ruleOfKey = IntStream.builder();
    for (int rule = 0; rule < rules.length; rule++) {
      String search = rules[rule].search().value();
      for (String key :
          settings.mode() == Mode.IDENTIFIERS ? Identifier.spellings(search) : List.of(search)) {
        keys.add(key);
        ruleOfKey.add(rule);
      }
    }
    owners = ruleOfKey.build().toArray();
    String[] replacements = new String[settings.isLiteral() ? rules.length : 0];
    Arrays.setAll(replacements, rule -> rules[rule].replacement());
    engine = new Engine(keys.toArray(String[]::new), replacements, settings.matching(), tuning);
    addsLineEnds =
        settings.mode() == Mode.PROSE && Arrays.stream(rules).anyMatch(Rewriter::addsLineEnd);
  }

  private static boolean addsLineEnd(Rule rule) {
    return LineEnds.occurIn(rule.replacement()) && !LineEnds.occurIn(rule.search().value());
  }

  String replace(String text) {
    return settings.isLiteral()
        ? engine.replace(text)
        : splice(text, find(text), Match::replacement);
  }

  long replace(Reader in, Writer out) throws IOException {
    return settings.isLiteral() ? engine.replace(in, out) : replace(in, out, Match::replacement);
  }

  long replace(Reader in, Writer out, Function<? super Match, String> rewrite) throws IOException {
    Reader source = addsLineEnds ? new LineEnds.Peeked(in) : in;
    String lineEnd = source instanceof LineEnds.Peeked peeked ? peeked.lineEnd() : LineEnds.DEFAULT;
    long count = 0;
    for (Cursor cursor = engine.search(source, out); cursor.next(); ) {
      Match match = matchAt(cursor, lineEnd);
      out.write(match == null ? cursor.text() : apply(rewrite, match));
      count += match == null || cursor.continues() ? 0 : 1;
    }
    out.flush();
    return count;
  }

  /** The matches in {@code text}, lazily. */
  Iterator<Found> find(String text) {
    String lineEnd = addsLineEnds ? LineEnds.firstIn(text, LineEnds.DEFAULT) : LineEnds.DEFAULT;
    Cursor cursor = engine.search(text, Writer.nullWriter());
    return Iterator.iterate(() -> next(cursor, lineEnd));
  }

  private Option<Found> next(Cursor cursor, String lineEnd) {
    try {
      while (cursor.next()) {
        Match match = matchAt(cursor, lineEnd);
        if (match != null) {
          return Option.some(new Found(match, owners[cursor.key()]));
        }
      }
      return Option.none();
    } catch (IOException e) {
      throw new AssertionError("strings do not fail", e);
    }
  }

  static String splice(
      String text, Iterator<Found> matches, Function<? super Match, String> rewrite) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (Match match : matches.map(Found::match)) {
      out.append(text, copied, (int) match.start()).append(apply(rewrite, match));
      copied = (int) match.end();
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** Null for prose or an identifier that is right as it stands. */
  private @Nullable Match matchAt(Cursor cursor, String lineEnd) {
    Rule rule = rules[owners[cursor.key()]];
    String text = cursor.text();
    String replacement =
        switch (settings.mode()) {
          case PLAIN ->
              settings.preserveCase()
                  ? CaseCarry.carry(text, rule.replacement())
                  : rule.replacement();
          case PROSE -> ProseStyle.restyle(rule, text, lineEnd);
          case IDENTIFIERS -> IdentifierStyle.restyle(rule, text, cursor.before(), cursor.after());
          case MASK -> cursor.continues() ? "" : rule.replacement();
        };
    boolean corrects = settings.mode() == Mode.PROSE || settings.mode() == Mode.IDENTIFIERS;
    return corrects && replacement.equals(text)
        ? null
        : new Match(cursor.start(), text, rule, replacement);
  }

  private static String apply(Function<? super Match, String> rewrite, Match match) {
    return requireNonNull(rewrite.apply(match), "replace: rewrite returned null");
  }
}
