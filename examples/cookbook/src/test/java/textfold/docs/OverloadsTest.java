package textfold.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Prelude.frequencies;
import static textfold.Prelude.lines;
import static textfold.Prelude.words;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * A second method of one name makes {@code Prelude::length} inexact, so old source stops compiling.
 * The file lists every overloaded name. Only a name that was never released may be added to it.
 */
class OverloadsTest {
  private static final Path RECORDED = Path.of("src/test/resources/textfold/docs/overloads.txt");
  private static final List<String> FOLDERS =
      words(
          """
          core/src/main/java core/target/facade combinators/src/main/java combinators/target/facade
          examples/language-server/src/main/java examples/spark/src/main/java""");

  @Test
  void noNameGainsAnOverload() throws IOException {
    assertThat(
            frequencies(publicMethods())
                .filter(each -> each._2() > 1)
                .map(each -> each._1() + " " + each._2()))
        .containsExactlyInAnyOrderElementsOf(lines(Files.readString(RECORDED)));
  }

  private static List<String> publicMethods() throws IOException {
    List<Path> sources = List.empty();
    for (String folder : FOLDERS) {
      try (var files = Files.walk(Path.of("../..", folder))) {
        sources = sources.appendAll(files.toList());
      }
    }
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var units =
          files.getJavaFileObjectsFromPaths(
              sources.filter(file -> file.toString().endsWith(".java")).toJavaList());
      return List.ofAll(
              ((JavacTask) compiler.getTask(null, files, null, null, null, units)).parse())
          .filter(unit -> !String.valueOf(unit.getPackageName()).contains(".internal"))
          .flatMap(
              unit -> List.ofAll(unit.getTypeDecls()).flatMap(type -> methodsOf("", type, false)));
    }
  }

  private static List<String> methodsOf(String outer, Tree tree, boolean isInInterface) {
    if (tree instanceof MethodTree method && isPublic(method.getModifiers(), isInInterface)) {
      return List.of(outer + method.getName());
    } else if (tree instanceof ClassTree type && isPublic(type.getModifiers(), isInInterface)) {
      // The two facades are imported together, so their names are counted together.
      String name = type.getSimpleName().toString().replaceAll("^(Prelude|Parsec)$", "facades");
      return List.ofAll(type.getMembers())
          .flatMap(
              each -> methodsOf(outer + name + ".", each, type.getKind() == Tree.Kind.INTERFACE));
    }
    return List.empty();
  }

  private static boolean isPublic(ModifiersTree modifiers, boolean isInInterface) {
    return modifiers.getFlags().contains(Modifier.PUBLIC)
        || (isInInterface && !modifiers.getFlags().contains(Modifier.PRIVATE));
  }
}
