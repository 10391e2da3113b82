package textfold.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar and the archive carry the notice of every library that the jar bundles. */
class NoticesIT {
  private static final String NOTICE = "(?i)(META-INF/)?[^/]*(licen[cs]e|notice|about\\.html)[^/]*";
  private static final Path DOCS =
      Path.of(System.getProperty("packaged.launcher")).resolveSibling("../share/doc/text-replace");

  @Test
  void everyBundledLibraryHasItsNotice() throws IOException {
    List<String> bundled = new ArrayList<>();
    try (ZipFile ours = new ZipFile(System.getProperty("packaged.jar"))) {
      String others = read(ours, "META-INF/THIRD-PARTY.txt");
      assertThat(others).contains("UNICODE LICENSE V3");
      assertThat(Files.readString(DOCS.resolve("THIRD-PARTY.txt"), ISO_8859_1)).isEqualTo(others);
      for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        if (path.endsWith(".jar")) {
          try (ZipFile library = new ZipFile(path)) {
            if (library.stream().anyMatch(entry -> isBundled(entry.getName(), ours))) {
              // Maven keeps a jar in ARTIFACT/VERSION.
              String artifact = Path.of(path).getParent().getParent().getFileName().toString();
              bundled.add(artifact);
              check(artifact, library, ours, others);
            }
          }
        }
      }
    }
    assertThat(bundled).contains("icu4j", "jackson-core");
  }

  private static boolean isBundled(String name, ZipFile ours) {
    return name.endsWith(".class") && !name.startsWith("textfold/") && ours.getEntry(name) != null;
  }

  private static void check(String artifact, ZipFile library, ZipFile ours, String others)
      throws IOException {
    List<String> notices =
        library.stream().map(ZipEntry::getName).filter(name -> name.matches(NOTICE)).toList();
    if (notices.isEmpty()) {
      String table = others.substring(0, others.indexOf("==="));
      assertThat(table).as("examples/THIRD-PARTY.txt").contains(" " + artifact + " ");
    }
    for (String name : notices) {
      String text = read(library, name);
      assertThat(read(ours, name)).as("%s of %s", name, artifact).contains(text);
      assertThat(Files.readString(DOCS.resolve(artifact).resolve(name), ISO_8859_1))
          .isEqualTo(text);
    }
  }

  private static String read(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as("%s in %s", name, jar.getName()).isNotNull();
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), ISO_8859_1);
  }
}
