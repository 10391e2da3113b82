package textfold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;

/**
 * Writes a facade: one class that forwards to every public static method in some sources, each with
 * its Javadoc. The build runs this file as it is, so it uses the JDK alone.
 *
 * <p>The arguments are the folder to write to, the class's full name, its first sentence, and then
 * source files or folders. One that starts with {@code -} names a class or a method to leave out.
 */
public final class FacadeWriter {
  private final List<String> leftOut;
  private final Set<String> imports = new TreeSet<>();
  private final Set<String> erasures = new HashSet<>();
  private final StringBuilder methods = new StringBuilder();

  /** The facade's table of contents, with an entry for each class. */
  private final StringBuilder contents = new StringBuilder();

  private FacadeWriter(List<String> leftOut) {
    this.leftOut = leftOut;
  }

  public static void main(String[] args) throws IOException {
    List<String> rest = List.of(args).subList(3, args.length);
    List<Path> sources = new ArrayList<>();
    for (String source : rest.stream().filter(arg -> !arg.startsWith("-")).toList()) {
      try (var files = Files.walk(Path.of(source), 1)) {
        files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
      }
    }
    FacadeWriter writer = new FacadeWriter(rest);
    writer.read(sources);
    Path file = Path.of(args[0], args[1].replace('.', '/') + ".java");
    String facade = writer.facade(args[1], args[2]);
    // An unchanged file is left alone, or each build would compile everything again.
    if (!Files.exists(file) || !Files.readString(file).equals(facade)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, facade);
    }
  }

  private void read(List<Path> sources) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      Trees trees = Trees.instance(task);
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          if (type instanceof ClassTree owner
              && owner.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
            read(trees, unit, owner);
          }
        }
      }
    }
  }

  private void read(Trees trees, CompilationUnitTree unit, ClassTree owner) {
    String name = owner.getSimpleName().toString();
    StringBuilder added = new StringBuilder();
    Set<String> links = new LinkedHashSet<>();
    for (Tree member : leftOut.contains("-" + name) ? List.<Tree>of() : owner.getMembers()) {
      if (member instanceof ClassTree nested
          && nested.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
        imports.add(unit.getPackageName() + "." + name + "." + nested.getSimpleName());
      } else if (member instanceof MethodTree method
          && method.getModifiers().getFlags().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
          && !leftOut.contains("-" + name + "." + method.getName())) {
        String doc = trees.getDocComment(trees.getPath(unit, method));
        added.append(comment(doc, name));
        added.append(forwarder(method, name));
        links.add("{@link %s#%s %2$s}".formatted(name, method.getName()));
      }
    }
    methods.append(added);
    if (!links.isEmpty()) {
      String job =
          trees.getDocComment(trees.getPath(unit, owner)).strip().split("(?<=\\.)\\s", 2)[0];
      contents.append(
          " *   <dt>%s\n *   <dd>%s\n"
              .formatted(qualified(job, name).replaceAll("\\s+", " "), String.join(", ", links)));
    }
    imports.add(unit.getPackageName() + ".*");
    unit.getImports().stream()
        .filter(each -> !each.isStatic())
        .map(each -> each.getQualifiedIdentifier().toString())
        .filter(type -> Pattern.compile("\\b" + simpleName(type) + "\\b").matcher(added).find())
        .forEach(imports::add);
  }

  /** {@code doc} as a comment, with its links made to work from another class. */
  private static String comment(String doc, String owner) {
    return qualified(doc.strip(), owner)
        .lines()
        .map(line -> "   * " + line.replaceFirst("^ ", ""))
        .collect(joining("\n", "\n  /**\n", "\n   */\n"));
  }

  private static String qualified(String doc, String owner) {
    return doc.replaceAll("(\\{@(?:link|linkplain|value)\\s+)#", "$1" + owner + "#");
  }

  private String forwarder(MethodTree method, String owner) {
    List<String> variables =
        new ArrayList<>(method.getTypeParameters().stream().map(Tree::toString).toList());
    List<String> parameters =
        new ArrayList<>(method.getParameters().stream().map(Tree::toString).toList());
    String erasure =
        method.getParameters().stream()
            .map(each -> each.getType().toString().replaceAll("<.*", ""))
            .collect(joining(","));
    if (!erasures.add(method.getName() + " " + erasure)) {
      // One class cannot hold two methods that erase alike. A variable that is an Object differs.
      var first = method.getParameters().get(0);
      variables.add("T extends Object & " + first.getType());
      parameters.set(0, "T " + first.getName());
    }
    return "  %s%s%s %s(%s) {\n    return %s.%s%s(%s);\n  }\n"
        .formatted(
            parameters.toString().contains("...")
                ? "@SafeVarargs public static "
                : "public static ",
            variables.isEmpty() ? "" : "<" + String.join(", ", variables) + "> ",
            method.getReturnType(),
            method.getName(),
            String.join(", ", parameters),
            owner,
            method.getTypeParameters().isEmpty()
                ? ""
                : method.getTypeParameters().stream()
                    .map(each -> each.getName())
                    .collect(joining(", ", "<", ">")),
            method.getName(),
            method.getParameters().stream().map(FacadeWriter::passed).collect(joining(", ")));
  }

  /** A forwarder must not hold the head of a stream while the function walks it. */
  private static String passed(VariableTree parameter) {
    return parameter.getType().toString().matches("(Iterable|Stream)<.*>")
            && !parameter.toString().contains("...")
        ? "textfold.internal.Heads.<%s>released(%s, %2$s = null)"
            .formatted(parameter.getType(), parameter.getName())
        : parameter.getName().toString();
  }

  private String facade(String fullName, String summary) {
    String name = simpleName(fullName);
    return """
        // Made by FacadeWriter from the classes that it forwards to.
        package %s;

        %s
        /**
         * %s
         *
         * <dl>
        %s * </dl>
         */
        @org.jspecify.annotations.NullMarked
        @SuppressWarnings({"overloads", "varargs"})
        public final class %s {
          private %s() {}
        %s}
        """
        .formatted(
            fullName.substring(0, fullName.lastIndexOf('.')),
            imports.stream().map(type -> "import " + type + ";\n").collect(joining()),
            summary,
            contents,
            name,
            name,
            methods);
  }

  private static String simpleName(String fullName) {
    return fullName.substring(fullName.lastIndexOf('.') + 1);
  }
}
