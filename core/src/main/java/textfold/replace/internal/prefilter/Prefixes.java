package textfold.replace.internal.prefilter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import textfold.replace.internal.automaton.Program;
import textfold.replace.internal.coding.Coding;

/** Lists the sketches that a match can begin with, and picks the prefilters that suit them. */
public final class Prefixes {
  /** With more keys, or ways to begin, a prefilter would let too much through. */
  private static final int MOST = 8_000;

  /** From this width, sampling reads so little that it beats the packed prefilter. */
  private static final int WIDE = 7;

  /** Where letters have many spellings, only a narrow prefix has few enough. */
  private static final List<Integer> WIDTHS = List.of(QGramPrefilter.WIDEST, 8, 4);

  /**
   * So many short prefixes get a packed prefilter of their own, and do not shorten the others'
   * stride.
   */
  private static final int MOST_OUTLIERS = 4;

  /** Where case is ignored, this bit is set in every byte of a sketch, and ASCII has one case. */
  public static final int CASE_BIT = 0x20;

  private final IntFunction<List<Integer>> spellings;
  private final Coding<?> coding;
  private final int caseBit;

  /** Each holds bytes, as Latin-1. */
  private final Set<String> found = new HashSet<>();

  private final int widest;

  private Prefixes(Program program, Coding<?> coding, int widest) {
    this.spellings = program::spellings;
    this.coding = coding;
    this.caseBit = program.matching().ignoreCase() ? CASE_BIT : 0;
    this.widest = widest;
  }

  /** The prefilters for {@code keys}, the quickest first; there may be none. */
  public static List<Prefilter> prefilters(String[] keys, Program program, Coding<?> coding) {
    if (keys.length == 0 || keys.length > MOST) {
      return List.empty();
    }
    for (int widest : WIDTHS) {
      Prefixes all = new Prefixes(program, coding, widest);
      for (String key : keys) {
        all.add("", program.matching().reading().spelling(key), 0);
      }
      if (all.found.size() <= MOST) {
        return prefiltersFor(List.ofAll(all.found).sorted().sortBy(String::length));
      }
    }
    return List.empty();
  }

  /** {@code all} has the shortest first. */
  private static List<Prefilter> prefiltersFor(List<String> all) {
    int width = all.head().length();
    if (width == 0) {
      return List.empty();
    } else if (width >= WIDE) {
      return List.of(qGram(all));
    }
    List<Prefilter> last =
        List.of(packed(PackedPrefilter.WIDEST, all).getOrElse(() -> withOutliers(all)));
    boolean telling = width > 1 && all.forAll(bytes -> mayBeRare(bytes.charAt(0)));
    return telling ? last.prependAll(packed(1, all)) : last;
  }

  private static Prefilter withOutliers(List<String> all) {
    int usual = all.get(MOST_OUTLIERS).length();
    List<String> outliers = all.takeWhile(bytes -> bytes.length() < usual);
    return outliers.isEmpty()
        ? qGram(all)
        : new UnionPrefilter(
            packed(PackedPrefilter.WIDEST, outliers).get(), qGram(all.drop(outliers.length())));
  }

  private static Prefilter qGram(List<String> all) {
    return new QGramPrefilter(cutTo(QGramPrefilter.WIDEST, all));
  }

  private static Option<Prefilter> packed(int widest, List<String> all) {
    List<byte[]> few = cutTo(widest, all);
    return Option.when(
        few.length() <= PackedPrefilter.MOST_PREFIXES, () -> new PackedPrefilter(few));
  }

  private static boolean mayBeRare(char b) {
    return b != ' ' && (b < 'a' || b > 'z');
  }

  /** All cut to one width, which the shortest may narrow. */
  private static List<byte[]> cutTo(int widest, List<String> all) {
    int width = Math.min(widest, all.head().length());
    return all.map(bytes -> bytes.substring(0, width))
        .distinct()
        .map(bytes -> bytes.getBytes(ISO_8859_1));
  }

  /** Adds every way for {@code key} to go on from {@code at}, after {@code bytes}. */
  private void add(String bytes, String key, int at) {
    List<Integer> next =
        at < key.length() && bytes.length() < widest
            ? spellings.apply(key.codePointAt(at))
            : List.empty();
    if (next.isEmpty()) {
      found.add(bytes);
    }
    for (String more : next.map(this::sketch).distinct()) {
      if (found.size() <= MOST) {
        add(bytes + more, key, key.offsetByCodePoints(at, 1));
      }
    }
  }

  private String sketch(int c) {
    byte[] bytes = coding.sketchOf(c);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] |= (byte) caseBit;
    }
    return new String(bytes, ISO_8859_1);
  }
}
