package textfold.parse.internal.state;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Frame;

/**
 * The farthest place that our own scanners have reached, and how things stood there. jparsec keeps
 * its own list of what was expected, which has other people's parsers too. But it knows nothing of
 * frames, and it starts afresh in each sub-parse.
 */
public final class Frontier {
  private static final String[] NO_NAMES = {};

  /** Who hears of what is expected here, from the most to the least. */
  public enum Audience {
    ALL,
    /** In a preview of a parser that may yet count, errors do not hear, but completions do. */
    LISTENERS,
    /** In a look ahead. */
    NOBODY
  }

  private final Audience audience;

  /** The frontier of the sub-parse around this one. */
  private final @Nullable Frontier outer;

  private int offset;
  private String[] names = NO_NAMES;
  private int count;

  /**
   * How many of the first names jparsec may not have seen, as they came from an inner sub-parse.
   */
  private int unseen;

  private @Nullable Frame frames;
  private List<Logged> log = List.empty();

  /** A frontier that has got no further than {@code offset}, and has none around it. */
  public Frontier(int offset, Audience audience) {
    this(offset, audience, null);
  }

  private Frontier(int offset, Audience audience, @Nullable Frontier outer) {
    this.offset = offset;
    this.audience = audience;
    this.outer = outer;
  }

  /** The frontier for a sub-parse that starts at {@code at}. */
  public Frontier inner(int at) {
    return new Frontier(at, audience, this);
  }

  /** Of this frontier and those around it, the farthest at which something was expected. */
  public Frontier farthest() {
    Frontier farthest = this;
    for (Frontier each = outer; each != null; each = each.outer) {
      farthest =
          each.count > 0 && (each.offset > farthest.offset || farthest.count == 0)
              ? each
              : farthest;
    }
    return farthest;
  }

  /** Notes that the parse has got to {@code at}, in these frames and with these mistakes. */
  @SuppressWarnings("ReferenceEquality") // Both are immutable, and shared.
  public void reach(int at, @Nullable Frame inside, List<Logged> logged) {
    if (at > offset) {
      offset = at;
      count = 0;
      unseen = 0;
    }
    if (at == offset && (frames != inside || log != logged)) { // A store costs more than this test.
      frames = inside;
      log = logged;
    }
  }

  /** Notes that the parser with this name failed at {@code at}. */
  public void expect(int at, String name) {
    if (at == offset) {
      names = count == names.length ? Arrays.copyOf(names, 2 * count + 8) : names;
      names[count++] = name;
    }
  }

  /** Takes in the frontier of a sub-parse that has ended. */
  public void absorb(Frontier inner) {
    reach(inner.offset, inner.frames, inner.log);
    for (int i = 0; i < inner.count && inner.offset == offset; i++) {
      expect(offset, inner.names[i]);
      unseen = count;
    }
  }

  /** Whether the parser with this very name failed here. */
  @SuppressWarnings("ReferenceEquality") // A name is known by its identity.
  public boolean has(String name) {
    for (int i = 0; i < count; i++) {
      if (names[i] == name) {
        return true;
      }
    }
    return false;
  }

  /** What was expected here, in order. */
  public List<String> names() {
    return List.of(Arrays.copyOf(names, count));
  }

  /** Whether an inner sub-parse expected something here. */
  public boolean hasUnseen() {
    return unseen > 0;
  }

  /** Our names and those that jparsec has {@code seen} at this same place, in one order. */
  @SuppressWarnings("ReferenceEquality") // A name is known by its identity.
  public List<String> mergedWith(List<String> seen) {
    ArrayList<String> all = new ArrayList<>();
    int next = 0;
    for (String name : seen) {
      int found = next;
      while (found < count && names[found] != name) {
        found++;
      }
      if (found < count) {
        all.addAll(Arrays.asList(names).subList(next, found + 1));
        next = found + 1;
      } else {
        all.add(name);
      }
    }
    all.addAll(Arrays.asList(names).subList(next, count));
    return List.ofAll(all);
  }

  /** Who hears of what is expected here. */
  public Audience audience() {
    return audience;
  }

  /** Whether this is inside a look ahead. */
  public boolean isQuiet() {
    return audience == Audience.NOBODY;
  }

  /** The farthest offset. */
  public int offset() {
    return offset;
  }

  /** The frames there. */
  public @Nullable Frame frames() {
    return frames;
  }

  /** The mistakes that the parse had gone on from to get there, the newest first. */
  public List<Logged> log() {
    return log;
  }
}
