package textfold.command.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import textfold.command.input.Source;
import textfold.command.markup.Markup;
import textfold.command.reports.Place;
import textfold.command.rules.LoadedRules;
import textfold.command.terminal.Phrases;
import textfold.replace.Match;

/**
 * Finds the links that a job breaks. Prose leaves a link's target alone, so it no longer leads to a
 * heading, an anchor or a file whose name has changed. A rename changes the target too, but not
 * always as the heading's anchor changes. Safe for many threads.
 */
public final class Links {
  private static final Pattern HTML_ANCHOR =
      Pattern.compile("<\\w+\\s(?:[^<>\\r\\n]{0,200}?\\s)?(?:id|name)=\"([^\"\\s]+)\"");
  private static final Pattern TARGET =
      Pattern.compile("(?U)(?=[\\w./%#-])([\\w./%-]*+)(?:#([\\w%-]++))?");
  private static final Set<String> FOLDER_PAGES = Set.of("readme", "index", "_index");

  /** An anchor of {@code owner}, and what the rules make of it. */
  private record Lost(Source owner, String renamed) {}

  private final LoadedRules rules;

  /** What is still to happen to a fragment that is read from a file. */
  private final UnaryOperator<String> pending;

  /** Each is under the {@link #letters} of its old name and of its new one. */
  private final Map<String, Set<Lost>> lost = new ConcurrentHashMap<>();

  /** Standard input cannot be read again. */
  private volatile String standardInput = "";

  Links(LoadedRules rules, UnaryOperator<String> pending) {
    this.rules = rules;
    this.pending = pending;
  }

  static void findAnchors(String block, long offset, Findings findings) {
    if (block.contains(" id=\"") || block.contains("<a name=\"")) {
      for (Matcher anchor = HTML_ANCHOR.matcher(block); anchor.find(); ) {
        findings.anchor(offset + anchor.start(1), offset + anchor.end(1), anchor.group(1));
      }
    }
  }

  void keep(String textOfStandardInput) {
    standardInput = textOfStandardInput;
  }

  /** Is told of each match that is made inside {@code anchor}. */
  void change(Source source, String anchor, Match match) {
    if (!slug(match.text()).equals(slug(match.replacement()))) {
      Lost change = new Lost(source, rules.replace(anchor));
      for (String name : List.of(anchor, change.renamed())) {
        lost.computeIfAbsent(letters(name), key -> ConcurrentHashMap.newKeySet()).add(change);
      }
    }
  }

  public boolean haveLostAnchors() {
    return !lost.isEmpty();
  }

  /** What GitHub keeps of a heading. */
  private static String slug(String text) {
    return text.toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("(?U)[^\\w-]", "");
  }

  /** Sites differ in what they do with the other characters. */
  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * A note for each broken link in {@code sources}.
   *
   * @param oldNames those of the files and folders that are renamed
   * @param shown what a message calls a source
   */
  public List<String> notes(
      List<Source> sources, Set<String> oldNames, Function<Source, String> shown) {
    List<String> notes = new ArrayList<>();
    for (Source source : sources) {
      String text = textOf(source);
      Place place = new Place();
      int passed = 0;
      for (int at = next(text, 0, oldNames); at >= 0; ) {
        Matcher target = TARGET.matcher(text);
        if (!target.find(startOfTarget(text, at))) {
          break;
        }
        String what = whatChanges(source, target.group(1), target.group(2), oldNames);
        for (; what != null && passed < target.start(); passed++) {
          place.pass(text.charAt(passed));
        }
        if (what != null) {
          notes.add(
              shown.apply(source)
                  + ":"
                  + place
                  + ": note: "
                  + Phrases.quote(target.group().replaceFirst(".*/(?=[^/]+/?#)", ".../"))
                  + " points to "
                  + what);
        }
        at = next(text, Math.max(target.end(), at + 1), oldNames);
      }
    }
    return notes;
  }

  /** Where the next target may be. Without a renamed file, only one with a fragment matters. */
  private static int next(String text, int from, Set<String> oldNames) {
    return oldNames.isEmpty() ? text.indexOf('#', from) : from < text.length() ? from : -1;
  }

  private static int startOfTarget(String text, int at) {
    int start = at;
    while (text.charAt(at) == '#'
        && start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1))
            || "_./%-".indexOf(text.charAt(start - 1)) >= 0)) {
      start--;
    }
    return start;
  }

  private @Nullable String whatChanges(
      Source source, String path, @Nullable String fragment, Set<String> oldNames) {
    String trimmed = decoded(path).replaceFirst("\\.+$", "");
    List<String> names = List.of(trimmed.split("/", -1));
    if ((names.size() > 1 || trimmed.contains("."))
        && names.stream().anyMatch(oldNames::contains)) {
      return "a file or folder that is renamed";
    } else if (fragment == null) {
      return null;
    }
    // The second heading of one name gets a number.
    for (String anchor : List.of(fragment, fragment.replaceFirst("[-_]\\d+$", ""))) {
      for (Lost change : lost.getOrDefault(letters(decoded(anchor)), Set.of())) {
        String after = pending.apply(decoded(anchor));
        if (!after.equals(change.renamed())
            && !after.equals(slug(change.renamed()))
            && (path.isEmpty()
                ? change.owner().equals(source)
                : mayLeadTo(names, change.owner()))) {
          return "a heading or an anchor that the rules change";
        }
      }
    }
    return null;
  }

  /** A site gives a page another ending, or makes a folder of it. */
  private static boolean mayLeadTo(List<String> names, Source file) {
    String page = stem(file.name().substring(file.name().lastIndexOf('/') + 1));
    String last = names.stream().filter(name -> !name.isEmpty()).reduce("", (a, b) -> b);
    return stem(last).equals(page)
        || (FOLDER_PAGES.contains(page) && !last.matches("(?i).*\\.(md|html)"));
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.[^.]*$", "").toLowerCase(Locale.ROOT);
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }

  /** Empty for what is no document. The job has already reported a file that cannot be read. */
  private String textOf(Source source) {
    if (source.isStandardInput()) {
      return standardInput;
    }
    try {
      return source.size().orElse(Long.MAX_VALUE) > Markup.LONGEST
          ? ""
          : new String(Files.readAllBytes(source.path()), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
