package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Arrays;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.internal.Require;
import textfold.parse.internal.messages.Wording;

/**
 * The values of fields that were read in any order: Parsec's {@code Perm}.
 *
 * <pre>{@code
 * Field<Integer> width = required("width", lexer.keyword("width").next(number));
 * Field<Integer> depth = optional("depth", lexer.keyword("depth").next(number), 1);
 * permute(width, depth).map(read -> read.get(width) * read.get(depth))
 * }</pre>
 */
public final class Permutation {
  /** One of the things to read, and the key to its value. */
  public static final class Field<A> {
    private final String name;
    private final Parser<A> parser;
    private final Option<A> otherwise;

    private Field(String name, Parser<A> parser, Option<A> otherwise) {
      this.name = name;
      this.parser = parser;
      this.otherwise = otherwise;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private final List<Field<?>> fields;
  private final Map<Field<?>, Object> values;

  private Permutation(List<Field<?>> fields, Map<Field<?>, Object> values) {
    this.fields = fields;
    this.values = values;
  }

  /** A field that must be there. Errors call it {@code name}. */
  public static <A> Field<A> required(String name, Parser<A> parser) {
    notNull("required", "name", name, "parser", parser);
    return new Field<>(name, parser, Option.none());
  }

  /** A field that has the value {@code otherwise} if it is left out. */
  public static <A> Field<A> optional(String name, Parser<A> parser, A otherwise) {
    notNull("optional", "name", name, "parser", parser, "otherwise", otherwise);
    return new Field<>(name, parser, Option.some(otherwise));
  }

  /**
   * Each of {@code fields} at most once. A missing one fails and a repeated one aborts, by name.
   */
  public static Parser<Permutation> permute(Field<?>... fields) {
    return permuteSepBy(Parsers.always(), fields);
  }

  /** As {@link #permute}, with {@code separator} between two fields. */
  public static Parser<Permutation> permuteSepBy(Parser<?> separator, Field<?>... fields) {
    notNull("permute", "separator", separator, "fields", fields);
    return new Permutation(
            Require.noNulls("permute", "fields", Arrays.asList(fields)), HashMap.empty())
        .rest(Parsers.always(), separator);
  }

  /**
   * The value of {@code field}.
   *
   * @throws IllegalArgumentException if it is not one of those that were permuted
   */
  @SuppressWarnings("unchecked") // A field's value comes from its own parser.
  public <A> A get(Field<A> field) {
    notNull("get", "field", field);
    if (!fields.contains(field)) {
      throw new IllegalArgumentException("get: field " + field + " is not in this permutation");
    }
    return values.get(field).map(value -> (A) value).orElse(field.otherwise).get();
  }

  /** Reads one more field and then the rest, or else finishes. */
  private Parser<Permutation> rest(Parser<?> before, Parser<?> separator) {
    return Combinators.optionMaybe(
            before.next(anyOf(fields.filter(field -> !values.containsKey(field)))))
        .next(
            read ->
                read.fold(
                    () -> finish(before),
                    field ->
                        new Permutation(fields, values.put(field)).rest(separator, separator)));
  }

  private Parser<Permutation> finish(Parser<?> before) {
    List<String> missing =
        fields
            .filter(field -> field.otherwise.isEmpty() && !values.containsKey(field))
            .map(Field::toString);
    Parser<Located<Tuple2<Field<?>, Object>>> again =
        Combinators.located(anyOf(fields.filter(values::containsKey)));
    return Parsers.or(
        Alternatives.hidden(before.next(Alternatives.hidden(again)))
            .next(
                read ->
                    read.end() > read.start()
                        ? Combinators.abortAt(read, read.value()._1() + " is given twice")
                        : Parsers.never()),
        missing.isEmpty()
            ? Parsers.constant(this)
            : Parsers.fail(
                Wording.joined(missing, "and")
                    + (missing.length() == 1 ? " is missing" : " are missing")));
  }

  private static Parser<Tuple2<Field<?>, Object>> anyOf(List<Field<?>> fields) {
    return Parsers.or(
        fields.map(field -> field.parser.map(value -> Tuple.<Field<?>, Object>of(field, value))));
  }

  @Override
  public String toString() {
    return fields.map(field -> field + " = " + get(field)).mkString("Permutation(", ", ", ")");
  }
}
