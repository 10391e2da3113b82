package textfold.command.renames;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import textfold.command.renames.Renames.Move;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Phrases;

/** Makes moves that have been checked. No step replaces a file, so a failure loses none. */
final class Mover {
  private final Renames renames;
  private final List<Move> moves;

  /** What has been done, for the message if a step fails. */
  private final List<String> steps = new ArrayList<>();

  Mover(Renames renames, List<Move> moves) {
    this.renames = renames;
    this.moves = moves;
  }

  /** The deepest go first, while the folders around them still have their old names. */
  void run(Consumer<String> done) throws Failure {
    Map<Integer, List<Move>> byDepth =
        moves.stream()
            .collect(
                Collectors.groupingBy(
                    move -> -move.path().getNameCount(), TreeMap::new, Collectors.toList()));
    for (List<Move> level : byDepth.values()) {
      moveAll(level);
    }
    moves.forEach(move -> done.accept(renames.describe(move)));
  }

  /** A file whose new name is still taken, as in a swap, waits under a temporary one. */
  private void moveAll(List<Move> level) throws Failure {
    List<Move> waiting = new ArrayList<>();
    for (Move move : level) {
      if (Files.exists(move.target(), NOFOLLOW_LINKS)) {
        Move aside =
            new Move(
                move.path(),
                move.shown(),
                "text-replace-" + Long.toHexString(new Random().nextLong()) + ".moving");
        step(aside);
        waiting.add(new Move(aside.target(), sibling(aside), move.newName()));
      } else {
        step(move);
      }
    }
    for (Move move : waiting) {
      step(move);
    }
  }

  private void step(Move move) throws Failure {
    try {
      Files.move(move.path(), move.target());
      steps.add("\n  " + move.shown() + " -> " + sibling(move));
    } catch (IOException e) {
      throw new Failure(
          move.shown()
              + ": cannot be renamed to "
              + Phrases.quote(move.newName())
              + ": "
              + Failure.reason(e)
              + (steps.isEmpty()
                  ? "\nNothing was moved."
                  : "\nOnly these were moved, in this order:" + String.join("", steps)));
    }
  }

  private static String sibling(Move move) {
    return move.shown().substring(0, move.shown().lastIndexOf('/') + 1) + move.newName();
  }
}
