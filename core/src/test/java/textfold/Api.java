package textfold;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** The public static functions of the text, list and grid packages. */
final class Api {
  private Api() {}

  static List<Method> functions() {
    return List.of("text", "list", "grid")
        .flatMap(
            name ->
                List.of(new File("src/main/java/textfold", name).list())
                    .map(file -> "textfold." + name + "." + file))
        .filter(file -> !file.contains("-info"))
        .<Class<?>>map(file -> Try.of(() -> Class.forName(file.replace(".java", ""))).get())
        .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isEnum())
        .flatMap(type -> List.of(type.getMethods()))
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .sortBy(Api::name);
  }

  static String name(Method function) {
    return function.getDeclaringClass().getSimpleName() + "." + function.getName();
  }
}
