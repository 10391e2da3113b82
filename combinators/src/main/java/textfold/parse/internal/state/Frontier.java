package textfold.parse.internal;

import io.vavr.collection.List;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The farthest place that a run's own scanners have reached, and how things stood there. jparsec
 * keeps its own list of what was expected, which has other people's parsers too, but it knows
 * nothing of frames, and each {@linkplain Attempts attempt} starts it afresh.
 */
final class Frontier {
  private int offset;
  private String[] names = new String[8];
  private int count;

  /** How many of the names the current attempt's jparsec state may not have seen. */
  private int unseen;

  private @Nullable Frame frames;
  private List<Run.Logged> log = List.empty();

  Frontier(int offset) {
    this.offset = offset;
  }

  void reach(int at, @Nullable Frame inside, List<Run.Logged> logged) {
    if (at > offset) {
      offset = at;
      count = 0;
      unseen = 0;
    }
    if (at == offset) {
      frames = inside;
      log = logged;
    }
  }

  void expect(int at, String name) {
    if (at == offset) {
      names = count == names.length ? Arrays.copyOf(names, 2 * count) : names;
      names[count++] = name;
    }
  }

  /** This frontier for another attempt, which has seen none of it. */
  Frontier copy() {
    Frontier copy = new Frontier(offset);
    copy.names = names.clone();
    copy.count = count;
    copy.unseen = count;
    copy.frames = frames;
    copy.log = log;
    return copy;
  }

  void markUnseen() {
    unseen = count;
  }

  @SuppressWarnings("ReferenceEquality") // A name is known by its identity.
  boolean has(String name) {
    for (int i = 0; i < count; i++) {
      if (names[i] == name) {
        return true;
      }
    }
    return false;
  }

  List<String> names() {
    return List.of(Arrays.copyOf(names, count));
  }

  List<String> unseenNames() {
    return List.of(Arrays.copyOf(names, unseen));
  }

  int offset() {
    return offset;
  }

  @Nullable Frame frames() {
    return frames;
  }

  List<Run.Logged> log() {
    return log;
  }
}
