package textfold.trie;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.SortedMap;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from strings to values, branching on code points. A trie is an optional value,
 * the one for the empty key, and a smaller trie for each character that a key can start with.
 *
 * <pre>{@code
 * Trie<Integer> trie = Trie.<Integer>empty().put("car", 1).put("carton", 2);
 * trie.longestPrefixOf("cartoon")   // Some(("car", 1))
 * trie.entriesWithPrefix("cart")    // Stream(("carton", 2))
 * }</pre>
 *
 * <p>Costs are given for a key of k characters, and leave out the logarithm of each choice of
 * branch. Nothing recurses, so a key may be of any length.
 */
public final class Trie<V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient Option<V> value;
  private final transient SortedMap<Integer, Trie<V>> branches;
  private final transient int size;

  private Trie(Option<V> value, SortedMap<Integer, Trie<V>> branches, int size) {
    this.value = value;
    this.branches = branches;
    this.size = size;
  }

  /** The trie without keys. */
  public static <V> Trie<V> empty() {
    return new Trie<>(Option.none(), TreeMap.empty(), 0);
  }

  /** The trie of {@code entries}, such as a Vavr map. Of two with one key the last wins. */
  public static <V> Trie<V> ofAll(Iterable<Tuple2<String, V>> entries) {
    notNull("Trie.ofAll", "entries", entries);
    return Iterator.ofAll(entries)
        .foldLeft(empty(), (trie, entry) -> trie.put(entry._1(), entry._2()));
  }

  /** The value at the root, which belongs to the empty key. O(1). */
  public Option<V> value() {
    return value;
  }

  /** The trie under each first character, in code-point order. None is empty. O(1). */
  public SortedMap<Integer, Trie<V>> branches() {
    return branches;
  }

  /** The number of keys. O(1). */
  public int size() {
    return size;
  }

  /** Whether there are no keys. O(1). */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The value for {@code key}. O(k). */
  public Option<V> get(String key) {
    notNull("get", "key", key);
    return under(key).value;
  }

  /** This trie with {@code key} bound to {@code value}. O(k). */
  public Trie<V> put(String key, V value) {
    notNull("put", "key", key, "value", value);
    return with(key, Option.some(value));
  }

  /** This trie without {@code key}. O(k). */
  public Trie<V> remove(String key) {
    notNull("remove", "key", key);
    return with(key, Option.none());
  }

  /** The entry with the longest key that {@code text} starts with. O(k). */
  public Option<Tuple2<String, V>> longestPrefixOf(CharSequence text) {
    notNull("longestPrefixOf", "text", text);
    return prefixOf(text, false);
  }

  /** The entry with the shortest key that {@code text} starts with. O(k). */
  public Option<Tuple2<String, V>> shortestPrefixOf(CharSequence text) {
    notNull("shortestPrefixOf", "text", text);
    return prefixOf(text, true);
  }

  /** All entries, lazily, with keys in code-point order. O(total length of the keys). */
  public Stream<Tuple2<String, V>> entries() {
    return entriesWithPrefix("");
  }

  /** The entries whose keys start with {@code prefix}, lazily and in order, with whole keys. */
  public Stream<Tuple2<String, V>> entriesWithPrefix(String prefix) {
    notNull("entriesWithPrefix", "prefix", prefix);
    StringBuilder key = new StringBuilder();
    Deque<Visit<V>> pending = new ArrayDeque<>();
    pending.push(new Visit<>(0, prefix, under(prefix)));
    return Stream.ofAll(Iterator.<Tuple2<String, V>>iterate(() -> nextEntry(key, pending)));
  }

  /** A trie still to be listed, whose key is the first {@code shared} units so far and a label. */
  private record Visit<V>(int shared, String label, Trie<V> trie) {}

  private static <V> Option<Tuple2<String, V>> nextEntry(
      StringBuilder key, Deque<Visit<V>> pending) {
    while (!pending.isEmpty()) {
      Visit<V> visit = pending.pop();
      key.setLength(visit.shared());
      key.append(visit.label());
      for (Tuple2<Integer, Trie<V>> branch : visit.trie().branches.toList().reverse()) {
        pending.push(new Visit<>(key.length(), Character.toString(branch._1()), branch._2()));
      }
      if (visit.trie().value.isDefined()) {
        return Option.some(Tuple.of(key.toString(), visit.trie().value.get()));
      }
    }
    return Option.none();
  }

  private Trie<V> branch(int c) {
    return branches.get(c).getOrElse(Trie::empty);
  }

  private Trie<V> under(String prefix) {
    Trie<V> trie = this;
    for (int i = 0; i < prefix.length() && !trie.isEmpty(); ) {
      int c = prefix.codePointAt(i);
      trie = trie.branch(c);
      i += Character.charCount(c);
    }
    return trie;
  }

  /** Walks down to {@code key}, then copies that path back up, dropping branches left empty. */
  private Trie<V> with(String key, Option<V> replacement) {
    int[] path = key.codePoints().toArray();
    Deque<Trie<V>> parents = new ArrayDeque<>();
    Trie<V> trie = this;
    for (int c : path) {
      parents.push(trie);
      trie = trie.branch(c);
    }
    int growth = (replacement.isDefined() ? 1 : 0) - (trie.value.isDefined() ? 1 : 0);
    trie = new Trie<>(replacement, trie.branches, trie.size + growth);
    for (int i = path.length - 1; i >= 0; i--) {
      Trie<V> parent = parents.pop();
      SortedMap<Integer, Trie<V>> siblings =
          trie.isEmpty() ? parent.branches.remove(path[i]) : parent.branches.put(path[i], trie);
      trie = new Trie<>(parent.value, siblings, parent.size + growth);
    }
    return trie;
  }

  private Option<Tuple2<String, V>> prefixOf(CharSequence text, boolean stopAtFirst) {
    Trie<V> trie = this;
    Option<V> found = value;
    int foundEnd = 0;
    int at = 0;
    while (at < text.length() && !trie.branches.isEmpty() && !(stopAtFirst && found.isDefined())) {
      int c = Character.codePointAt(text, at);
      at += Character.charCount(c);
      trie = trie.branch(c);
      if (trie.value.isDefined()) {
        found = trie.value;
        foundEnd = at;
      }
    }
    return found.isEmpty()
        ? Option.none()
        : Option.some(Tuple.of(text.subSequence(0, foundEnd).toString(), found.get()));
  }

  /** Tries are equal when their entries are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trie<?> that && size == that.size && entries().equals(that.entries());
  }

  @Override
  public int hashCode() {
    return entries().hashCode();
  }

  @Override
  public String toString() {
    return entries().mkString("Trie(", ", ", ")");
  }

  @Serial
  private Object writeReplace() {
    List<Tuple2<String, V>> entries = entries().toList();
    return new Stored(
        entries.map(Tuple2::_1).toJavaArray(String[]::new), entries.map(Tuple2::_2).toJavaArray());
  }

  @Serial
  @SuppressWarnings("UnusedVariable") // Serialization fixes the signature.
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a Trie is stored as its entries");
  }

  /** The serialized form: flat arrays, since nested tries would overflow the stack. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Stored(String[] keys, Object[] values) implements Serializable {
    @Serial
    private Object readResolve() throws InvalidObjectException {
      if (keys.length != values.length) {
        throw new InvalidObjectException("a stored Trie has unequal numbers of keys and values");
      }
      return ofAll(List.of(keys).zip(List.of(values)));
    }
  }
}
