package textfold.cookbook.languages;

import io.vavr.collection.List;
import textfold.list.Zips;
import textfold.text.Basics;
import textfold.text.Cuts;
import textfold.text.Folds;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** A name that holds {@code typed}, or else the one that the fewest edits lead to. */
  public static String nearest(String typed, List<String> names) {
    String wanted = Cuts.take(100, typed);
    return names
        .filter(name -> name.contains(wanted))
        .orElse(names)
        .minBy(name -> distance(wanted, name))
        .get();
  }

  /** Levenshtein's table, in which each row is a scan of the one above. */
  private static int distance(String from, String to) {
    List<Integer> target = Basics.unpack(to);
    return Folds.foldl(
            (above, c) ->
                Zips.zip3(target, above, above.tail())
                    .scanLeft(
                        above.head() + 1,
                        (left, cell) ->
                            cell.apply(
                                (wanted, diagonal, up) ->
                                    Math.min(
                                        Math.min(left, up) + 1,
                                        diagonal + (wanted.equals(c) ? 0 : 1)))),
            List.rangeClosed(0, target.length()),
            from)
        .last();
  }
}
