package textfold.replace.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;

/** Lists the sketches that a match can begin with, and picks the filters that suit them. */
final class Beginnings {
  /** With more keys, or ways to begin, a filter would let too much through. */
  private static final int MOST = 8_000;

  /** From this width, sampling reads so little that it beats the sieve. */
  private static final int WIDE = 7;

  /** Where letters have many spellings, only a narrow beginning has few enough. */
  private static final List<Integer> WIDTHS = List.of(Sampler.WIDEST, 8, 4);

  /** So many short beginnings get a sieve of their own, and do not shorten the others' stride. */
  private static final int MOST_OUTLIERS = 4;

  /** Where case is ignored, this bit is set in every byte of a sketch, and ASCII has one case. */
  static final int CASE_BIT = 0x20;

  private final IntFunction<List<Integer>> spellings;
  private final Coding<?> coding;
  private final int caseBit;

  /** Each holds bytes, as Latin-1. */
  private final Set<String> found = new HashSet<>();

  private final int widest;

  private Beginnings(Program program, Coding<?> coding, int widest) {
    this.spellings = program::spellings;
    this.coding = coding;
    this.caseBit = program.matching().ignoreCase() ? CASE_BIT : 0;
    this.widest = widest;
  }

  /** The filters for {@code keys}, the quickest first; there may be none. */
  static List<Filter> filters(String[] keys, Program program, Coding<?> coding) {
    if (keys.length == 0 || keys.length > MOST) {
      return List.empty();
    }
    for (int widest : WIDTHS) {
      Beginnings all = new Beginnings(program, coding, widest);
      for (String key : keys) {
        all.add("", program.matching().reading().spelling(key), 0);
      }
      if (all.found.size() <= MOST) {
        return filtersFor(List.ofAll(all.found).sorted().sortBy(String::length));
      }
    }
    return List.empty();
  }

  /** {@code all} has the shortest first. */
  private static List<Filter> filtersFor(List<String> all) {
    int width = all.head().length();
    if (width == 0) {
      return List.empty();
    } else if (width >= WIDE) {
      return List.of(sampler(all));
    }
    List<Filter> last = List.of(sieve(Sieve.WIDEST, all).getOrElse(() -> withOutliers(all)));
    boolean telling = width > 1 && all.forAll(bytes -> mayBeRare(bytes.charAt(0)));
    return telling ? last.prependAll(sieve(1, all)) : last;
  }

  private static Filter withOutliers(List<String> all) {
    int usual = all.get(MOST_OUTLIERS).length();
    List<String> outliers = all.takeWhile(bytes -> bytes.length() < usual);
    return outliers.isEmpty()
        ? sampler(all)
        : new Union(sieve(Sieve.WIDEST, outliers).get(), sampler(all.drop(outliers.length())));
  }

  private static Filter sampler(List<String> all) {
    return new Sampler(cutTo(Sampler.WIDEST, all));
  }

  private static Option<Filter> sieve(int widest, List<String> all) {
    List<byte[]> few = cutTo(widest, all);
    return Option.when(few.length() <= Sieve.MOST_BEGINNINGS, () -> new Sieve(few));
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
