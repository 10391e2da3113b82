package textfold.parse.internal.errors;

import static java.util.Objects.requireNonNullElse;

import io.vavr.collection.List;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each {@link Expectation} a name for jparsec to carry. The name is readable, for those who
 * call jparsec's own {@code parse}, and is known again by its identity, so no text can imitate it.
 * An entry lasts as long as the parser that holds its name.
 */
public final class Expectations {
  private static final Map<Name, Expectation> KNOWN = new ConcurrentHashMap<>();
  private static final ReferenceQueue<String> UNUSED = new ReferenceQueue<>();

  private Expectations() {}

  /** A new name for {@code expectation}. */
  public static String nameOf(Expectation expectation) {
    for (Reference<?> gone = UNUSED.poll(); gone != null; gone = UNUSED.poll()) {
      KNOWN.remove(gone);
    }
    String name = new String(readable(expectation).toCharArray());
    KNOWN.put(new Name(name), expectation);
    return name;
  }

  /** What {@code name} stands for; null if it is the name of someone else's parser. */
  public static @Nullable Expectation named(String name) {
    return KNOWN.get(new Name(name));
  }

  /** A name for any of {@code texts}, so that a failure costs the same whatever their number. */
  public static String anyOf(Expectation.Kind kind, Iterable<String> texts) {
    return nameOf(
        new Expectation.AnyOf(
            List.ofAll(texts).map(text -> new Expectation.Item(kind, text)), null));
  }

  /** {@code names} without the repeats of a name, or of a label with all that it covers. */
  public static List<String> distinct(List<String> names) {
    Set<List<Object>> seen = new HashSet<>();
    List<String> kept = List.empty();
    List<String> group = List.empty();
    int depth = 0;
    for (String name : names) {
      Expectation known = named(name);
      depth +=
          known instanceof Expectation.LabelStart
              ? 1
              : known instanceof Expectation.LabelEnd ? -1 : 0;
      group = group.prepend(name);
      if (depth <= 0) {
        boolean isNew = seen.add(group.map(each -> requireNonNullElse(named(each), each)));
        kept = isNew ? kept.prependAll(group) : kept;
        group = List.empty();
        depth = 0;
      }
    }
    return kept.prependAll(group).reverse();
  }

  private static String readable(Expectation expectation) {
    if (expectation instanceof Expectation.AnyOf any) {
      return any.items().map(Expectation.Item::shown).mkString(", ");
    }
    return expectation instanceof Expectation.LabelEnd end ? end.label() : "";
  }

  private static final class Name extends WeakReference<String> {
    private final int hash;

    Name(String name) {
      super(name, UNUSED);
      hash = System.identityHashCode(name);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      String name = get();
      return this == other || (name != null && other instanceof Name that && that.refersTo(name));
    }
  }
}
