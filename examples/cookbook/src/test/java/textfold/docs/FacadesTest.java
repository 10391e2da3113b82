package textfold.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Prelude.*;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.junit.jupiter.api.Test;
import textfold.Prelude;
import textfold.combinators.Parsec;

class FacadesTest {
  @Test
  void thePreludeLacksOnlyTheFactoriesOfValues() {
    assertThat(missing(Prelude.class, "core", "text list grid"))
        .containsExactlyInAnyOrder("NonEmptyString.of", "NonEmptyString.fromString", "Slice.of");
  }

  @Test
  void parsecLacksOnlyTheFactoriesOfValues() {
    assertThat(missing(Parsec.class, "combinators", "parse read scan"))
        .containsExactlyInAnyOrderElementsOf(
            words(
                "Indents.of Lexer.standard ParseError.at ParseError.allAt Resume.after Resume.before Resume.nextLine Labels.standard Labels.separatedBy"));
  }

  @Test
  void noCallCouldMeanAFunctionOfEither() {
    assertThat(functions(Prelude.class).map(FacadesTest::signature))
        .doesNotContainAnyElementsOf(functions(Parsec.class).map(FacadesTest::signature));
  }

  private static List<String> missing(Class<?> facade, String module, String packages) {
    List<String> present = functions(facade).map(FacadesTest::signature);
    return words(packages)
        .flatMap(
            home ->
                List.of(new File("../../" + module + "/src/main/java/textfold", home).list())
                    .flatMap(file -> stripSuffix(".java", file))
                    .remove("package-info")
                    .<Class<?>>map(
                        name -> Try.of(() -> Class.forName("textfold." + home + "." + name)).get()))
        .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isEnum())
        .flatMap(FacadesTest::functions)
        .filter(function -> !present.contains(signature(function)))
        .map(function -> function.getDeclaringClass().getSimpleName() + "." + function.getName());
  }

  private static List<Method> functions(Class<?> type) {
    return List.of(type.getMethods()).filter(method -> Modifier.isStatic(method.getModifiers()));
  }

  private static String signature(Method function) {
    return function.getName() + List.of(function.getParameterTypes());
  }
}
