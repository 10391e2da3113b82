package textfold;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntFunction;
import textfold.grid.Matrix;
import textfold.list.Chunks;
import textfold.list.Splitter;
import textfold.text.Basics;
import textfold.text.Char;

/** Arguments of one size for any function, made from the types of its parameters. */
final class Samples {
  enum Kind {
    EQUAL,
    DISTINCT,
    COLLIDING
  }

  private record Row(String item) {}

  private final int size;
  private final List<String> items;
  private final String text;

  Samples(Kind kind, int size) {
    this.size = size;
    items =
        List.tabulate(
            size,
            i ->
                switch (kind) {
                  case EQUAL -> "a";
                  case DISTINCT -> Integer.toString(i);
                  // "Aa" and "BB" have the same hash code.
                  case COLLIDING ->
                      Integer.toBinaryString(1 << 20 | i).replace("0", "Aa").replace("1", "BB");
                });
    text =
        switch (kind) {
          case EQUAL -> "a".repeat(size);
          case DISTINCT -> Basics.pack(List.range(0x10000, 0x10000 + size));
          case COLLIDING -> "Aa \n".repeat(size / 4);
        };
  }

  Object[] argumentsOf(Method function) {
    return List.of(function.getParameters())
        .map(parameter -> argument(function.getName(), parameter))
        .toJavaArray();
  }

  private Object argument(String function, Parameter parameter) {
    if (function.matches("(deleteFirsts|union|intersect)By")
        && parameter.getName().matches("removed|second")) {
      return List.of("a"); // These are quadratic.
    }
    return switch (parameter.getName()) {
      case "splitter" -> Splitter.condense(Splitter.whenElt(item -> true));
      case "f" ->
          function.equals("chop")
              ? (Function<List<?>, ?>) rest -> Tuple.of(1, rest.tail())
              : large(parameter.getParameterizedType());
      case "needle" -> needle(parameter);
      case "separator" ->
          function.equals("splitOn")
              ? needle(parameter)
              : small(parameter.getParameterizedType(), "a");
      case "replacement" -> "b";
      case "more" -> Array.newInstance(parameter.getType().getComponentType(), 0);
      case "numbers" -> List.fill(size, 1);
      case "from" ->
          parameter.getType() == String.class
              ? text
              : parameter.getType() == char.class ? (Object) 'a' : 0;
      case "to" ->
          parameter.getType() == String.class
              ? text
              : parameter.getType() == char.class ? (Object) 'z' : size;
      case "height", "count" -> function.equals("replicate") ? 2 : size / 2;
      case "width" -> 2;
      case "step" ->
          parameter.getType() == int.class ? 2 : (Function<Integer, ?>) Samples::countdown;
      case "seed" -> size;
      case "functions" -> List.of(Function.identity());
      case "fill", "c" -> (int) '.';
      case "header" -> List.of("a");
      case "rows" ->
          function.equals("recordTable")
              ? items.map(Row::new)
              : function.equals("triangle")
                  ? Chunks.splitPlaces(List.rangeClosed(1, (int) Math.sqrt(2.0 * size) - 1), items)
                  : large(parameter.getParameterizedType());
      default -> large(parameter.getParameterizedType());
    };
  }

  /** The needle that costs a naive search the most. */
  private Object needle(Parameter parameter) {
    return parameter.getType() == String.class
        ? "a".repeat(size / 2) + "b"
        : List.fill(size / 2, "a").append("b");
  }

  private static Option<Tuple2<Integer, Integer>> countdown(int n) {
    return Option.when(n > 0, Tuple.of((int) 'a', n - 1));
  }

  private Object large(Type type) {
    Class<?> raw = raw(type);
    if (raw == Iterable.class) {
      Object sample = small(argument(type, 0), "");
      return sample.equals("") ? items : items.map(item -> small(argument(type, 0), item));
    } else if (raw == Stream.class) {
      return items.toStream().map(item -> small(argument(type, 0), item));
    } else if (raw == Matrix.class) {
      return Matrix.fill(size / 2, 2, "a");
    } else if (raw == Object.class && !(type instanceof TypeVariable<?>)) {
      return items;
    }
    return raw == String.class || raw == CharSequence.class ? text : small(type, "z");
  }

  private static Object small(Type type, Object item) {
    Class<?> raw = raw(type);
    if (raw == int.class || raw == long.class || raw == Integer.class) {
      return 2;
    } else if (raw == boolean.class || raw == Boolean.class) {
      return true;
    } else if (raw == Char.class) {
      return Char.chr('a');
    } else if (raw == Tuple3.class) {
      return Tuple.of(item, item, item);
    } else if (raw == Iterable.class) {
      return List.of(small(argument(type, 0), item));
    } else if (raw == Either.class) {
      return Either.right(item);
    } else if (raw == Option.class) {
      return Option.some(item);
    } else if (raw == Tuple2.class) {
      return Tuple.of(small(argument(type, 0), item), small(argument(type, 1), item));
    }
    return raw.isInterface() ? function(type) : raw == String.class ? item.toString() : item;
  }

  /** A function that makes a small result from its first argument. */
  private static Object function(Type type) {
    Class<?> raw = raw(type);
    if (raw == Comparator.class) {
      return Comparator.<String>naturalOrder();
    }
    return Proxy.newProxyInstance(
        Samples.class.getClassLoader(),
        new Class<?>[] {raw},
        (proxy, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          Class<?> result = method.getReturnType();
          return result.isPrimitive()
              ? small(result, "")
              : small(argument(type, -1), raw == IntFunction.class ? "a" : arguments[0]);
        });
  }

  /** A type argument; -1 is the last. */
  private static Type argument(Type type, int index) {
    Type[] all = ((ParameterizedType) bound(type)).getActualTypeArguments();
    return all[Math.floorMod(index, all.length)];
  }

  private static Class<?> raw(Type type) {
    if (bound(type) instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    return bound(type) instanceof Class<?> plain ? plain : Object.class;
  }

  private static Type bound(Type type) {
    return type instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : type;
  }
}
