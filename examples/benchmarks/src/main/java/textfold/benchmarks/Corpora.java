package textfold.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static textfold.list.Bags.frequencies;
import static textfold.list.Orders.sortOn;
import static textfold.text.Splits.lines;
import static textfold.text.Splits.splitOn;
import static textfold.text.Splits.words;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import textfold.replace.Rule;
import textfold.text.Cases;
import textfold.text.Cuts;
import textfold.text.Searches;
import textfold.text.Splits;
import textfold.text.Transforms;

/** Makes the workloads from texts and word lists that Debian packages install. */
final class Corpora {
  static final String PACKAGES = "dict-gcide wamerican codespell fortunes-ru fortunes-zh opencc";

  private static final String HAN = "[\\u4e00-\\u9fff]";

  private static final Path SHARE = Path.of("/usr/share");
  private static final Path FORTUNES = SHARE.resolve("games/fortunes");
  static final Path CODESPELL = Path.of("/usr/lib/python3/dist-packages/codespell_lib/data");

  private Corpora() {}

  static void prepare(Path folder) throws IOException {
    String english = english();
    String russian = russian();
    String chinese = read(FORTUNES.resolve("chinese"));
    List<Rule> british = corrections("dictionary_en-GB_to_en-US.txt");
    List<Rule> typos = corrections("dictionary.txt");
    List<String> dictionary = words(read(SHARE.resolve("dict/american-english")));

    Files.createDirectories(folder);
    new Workload(folder, "escape")
        .write(
            english, words("& < > \" '").zipWith(words("&amp; &lt; &gt; &quot; &#39;"), Rule::of));
    new Workload(folder, "names")
        .write(english, shouted(words("Quixote Zeus Jupiter Venus Xerxes Kepler Ulysses Vulcan")));
    new Workload(folder, "british").write(english, british);
    new Workload(folder, "typos").write(english, typos);
    new Workload(folder, "words").write(english, shouted(dictionary));
    new Workload(folder, "russian").write(russian, shouted(commonest(5000, "[а-я]{4,}", russian)));
    new Workload(folder, "chinese")
        .write(
            chinese,
            commonest(2000, HAN + "{2}", chinese)
                .map(pair -> Rule.of(pair, Transforms.reverse(pair))));
    secrets(new Workload(folder, "secrets"), english);
    accents(new Workload(folder, "accents"), english);
    new Workload(folder, "terms").write(english, shouted(commonest(500, "[a-z]{9,}", english)));
    astral(new Workload(folder, "astral"), chinese);
    phrases(new Workload(folder, "phrases"), chinese);
  }

  /** Sixty random keys of 20 to 40 characters, one of which follows every 2,000th line. */
  private static void secrets(Workload workload, String english) throws IOException {
    Random random = new Random(1);
    List<String> keys =
        List.fill(
            60,
            () -> {
              byte[] bytes = new byte[15 + random.nextInt(16)];
              random.nextBytes(bytes);
              return Base64.getEncoder().withoutPadding().encodeToString(bytes);
            });
    String text =
        Splits.unlines(
            lines(english)
                .zipWithIndex((line, i) -> i % 2000 == 0 ? line + keys.get(i / 2000 % 60) : line));
    workload.write(text, keys.map(key -> Rule.of(key, "***")));
  }

  /** One in 40 of some letters gets an accent, and the rules take it off again. */
  private static void accents(Workload workload, String english) throws IOException {
    Random random = new Random(2);
    String plain = "aeiouc";
    String accented = "àéîöüç";
    workload.write(
        Transforms.map(
            c ->
                plain.indexOf(c) >= 0 && random.nextInt(40) == 0
                    ? accented.charAt(plain.indexOf(c))
                    : c,
            english),
        Splits.chunksOf(1, accented).zipWith(Splits.chunksOf(1, plain), Rule::of));
  }

  /** The Chinese text with its characters moved past U+20000, and the rules that move them back. */
  private static void astral(Workload workload, String chinese) throws IOException {
    UnaryOperator<String> lift =
        text -> Transforms.map(c -> c >= 0x4E00 && c <= 0x9FFF ? c - 0x4E00 + 0x20000 : c, text);
    workload.write(
        lift.apply(chinese), commonest(3000, HAN, chinese).map(c -> Rule.of(lift.apply(c), c)));
  }

  /** OpenCC's simplified characters and phrases, each with its first traditional form. */
  private static void phrases(Workload workload, String chinese) throws IOException {
    List<Rule> rules = List.empty();
    for (String name : List.of("STCharacters", "STPhrases")) {
      Path table = workload.folder().resolve(name + ".txt");
      Processes.run(
          "opencc_dict",
          "-f",
          "ocd2",
          "-t",
          "text",
          "-o",
          table,
          "-i",
          SHARE.resolve("opencc/" + name + ".ocd2"));
      rules =
          rules.appendAll(
              lines(read(table))
                  .map(Splits::words)
                  .map(cells -> Rule.of(cells.head(), cells.get(1))));
      Files.delete(table);
    }
    workload.write(chinese, rules.distinctBy(Rule::search));
  }

  /** The first eight million ASCII characters of Webster's dictionary. */
  private static String english() throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(SHARE.resolve("dictd/gcide.dict.dz")))) {
      return Cuts.take(
          8_000_000, Searches.filter(c -> c < 0x80, new String(in.readAllBytes(), ISO_8859_1)));
    }
  }

  private static String russian() throws IOException {
    StringBuilder text = new StringBuilder();
    try (var files = Files.newDirectoryStream(FORTUNES.resolve("ru"), "*.u8")) {
      for (Path file : List.ofAll(files).sorted()) {
        text.append(read(file));
      }
    }
    return text.toString();
  }

  /** The lines {@code wrong->right} that offer one correction. */
  private static List<Rule> corrections(String file) throws IOException {
    return lines(read(CODESPELL.resolve(file)))
        .map(line -> splitOn("->", line))
        .filter(sides -> !sides.last().contains(","))
        .map(sides -> Rule.of(sides.head(), sides.last()));
  }

  private static List<String> commonest(int count, String regex, String text) {
    List<String> found =
        List.ofAll(Pattern.compile(regex).matcher(text).results().map(MatchResult::group));
    return sortOn(entry -> -entry._2(), frequencies(found)).take(count).map(Tuple2::_1);
  }

  private static List<Rule> shouted(List<String> words) {
    return words.map(word -> Rule.of(word, Cases.toUpper(word)));
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n").replace('\r', '\n');
  }
}
