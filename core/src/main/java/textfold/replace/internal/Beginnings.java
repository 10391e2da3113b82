package textfold.replace.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.collection.List;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;

/** Lists the sketches that a match can begin with, and picks the filters that suit them. */
final class Beginnings {
  /** With more keys, or ways to begin, a filter would let too much through. */
  private static final int MOST = 8_000;

  /** From this width, sampling reads so little that it beats the sieve. */
  private static final int WIDE = 7;

  /** A width that many ways to spell each letter still allow. */
  private static final int NARROW = 4;

  /** Where case is ignored, this bit is set in every byte of a sketch, and ASCII has one case. */
  static final int CASE_BIT = 0x20;

  private final IntFunction<List<Integer>> spellings;
  private final Coding<?> coding;
  private final int caseBit;

  /** Each holds bytes, as Latin-1. */
  private final Set<String> found = new HashSet<>();

  private int width;

  private Beginnings(Program program, Coding<?> coding, int width) {
    this.spellings = program::spellings;
    this.coding = coding;
    this.caseBit = program.matching().ignoreCase() ? CASE_BIT : 0;
    this.width = width;
  }

  /** The filters for {@code keys}, the quickest first; there may be none. */
  static List<Filter> filters(String[] keys, Program program, Coding<?> coding) {
    if (keys.length == 0 || keys.length > MOST) {
      return List.empty();
    }
    Beginnings all = new Beginnings(program, coding, Sampler.WIDEST);
    if (!all.addAll(keys, program)) {
      all = new Beginnings(program, coding, NARROW);
      all.width = all.addAll(keys, program) ? all.width : 0;
    }
    return all.width == 0 ? List.empty() : all.filters();
  }

  private List<Filter> filters() {
    List<Filter> sampler = List.of(new Sampler(cutTo(width)));
    for (int cut = Math.min(width, Sieve.WIDEST); cut > 0 && width < WIDE; cut--) {
      List<byte[]> few = cutTo(cut);
      // One or two ASCII bytes out of more would let too much through, where other bytes may be
      // rare.
      boolean telling = cut == Math.min(width, Sieve.WIDEST) || few.forAll(bytes -> bytes[0] < 0);
      if (few.length() <= Sieve.MOST_BEGINNINGS && telling) {
        return cut == width ? List.of(new Sieve(few)) : sampler.prepend(new Sieve(few));
      }
    }
    return sampler;
  }

  private List<byte[]> cutTo(int length) {
    return List.ofAll(found.stream().map(bytes -> bytes.substring(0, length)).distinct().sorted())
        .map(bytes -> bytes.getBytes(ISO_8859_1));
  }

  /** False if there are too many. The width shrinks to what every key can supply. */
  private boolean addAll(String[] keys, Program program) {
    for (String key : keys) {
      add("", program.matching().reading().spelling(key), 0);
    }
    return found.size() <= MOST;
  }

  /** Adds every way for {@code key} to go on from {@code at}, after {@code bytes}. */
  private void add(String bytes, String key, int at) {
    List<Integer> next =
        at < key.length() && bytes.length() < width
            ? spellings.apply(key.codePointAt(at))
            : List.empty();
    if (next.isEmpty()) {
      width = Math.min(width, bytes.length());
      found.add(bytes.substring(0, width));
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
