package textfold.parse.internal.repair;

import io.vavr.collection.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.passes.Passes;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Checkpoints;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.Listener;
import textfold.parse.internal.state.OffsetMap;
import textfold.parse.internal.state.PassMode;
import textfold.parse.internal.state.Run;

/** Runs one grammar on sketches of texts, and counts the work. */
final class Reader<A> {
  /** How much text after an edit is read at first. Most trials fail long before its end. */
  private static final int WINDOW = 1_000;

  /** A reading that gets so near the end of its window may have been stopped by that. */
  private static final int MARGIN = 200;

  private static final int GROWTH = 16;

  /** What a reading and a probe cost besides their text, in units of text. */
  private static final int COST_OF_A_READING = 200;

  private static final int COST_OF_A_PROBE = 1_200;

  private final SubParse<A> parser;
  private final BooleanSupplier isCancelled;
  private long work;

  Reader(Parser<A> grammar, BooleanSupplier isCancelled) {
    parser = SubParse.toTheEnd(grammar, Steps.END);
    this.isCancelled = isCancelled;
  }

  /** The units of text that have been read so far. */
  long work() {
    return work;
  }

  /** Reads all of {@code input}. A failure has its reach, and no words. */
  Passes.Result<A> roughly(Input input) {
    return counted(Passes.rough(parser, input, PassMode.QUICK));
  }

  /** Reads all of {@code input}, and finds the exact error if there is one. */
  Passes.Result<A> exactly(Input input) {
    return counted(Passes.plain(parser, input, 0));
  }

  /** Reads {@code text} with {@code edit} made to it. The offsets are those of the edited text. */
  Reading read(
      Sketch sketch, CharSequence text, Candidate edit, int from, @Nullable Listener listener) {
    String start = sketch.of(text, edit.start()).append(edit.replacement()).toString();
    for (long window = WINDOW; ; window *= GROWTH) {
      int end = (int) Math.min(text.length(), Math.max(edit.end(), from) + window);
      String read = start.concat(text.subSequence(edit.end(), end).toString());
      Checkpoints checkpoints = new Checkpoints();
      Passes.Result<A> result = roughly(new Input(read, OffsetMap.IDENTITY, listener, checkpoints));
      if (end == text.length()
          || (result.run().reach() < read.length() - MARGIN && !mayCloseLater(result))) {
        return Reading.of(result, sketch, checkpoints);
      }
    }
  }

  private static boolean mayCloseLater(Passes.Result<?> result) {
    return result.outcome().swap().forAll(stop -> !stop.missingCloser().isEmpty());
  }

  /** Reads {@code text} as it is. */
  Reading read(Sketch sketch, CharSequence text, int from) {
    return read(sketch, text, Candidate.of(sketch.end(), sketch.end(), "", 0), from, null);
  }

  /**
   * What could follow {@code before}, which is the sketch of a text with {@code saving} left out.
   */
  Probe probe(String before, int saving) {
    work += COST_OF_A_PROBE;
    Trail trail = new Trail(before.length());
    Input input = new Input(before + Probe.NOTHING, OffsetMap.IDENTITY, trail, null);
    PassMode exact = new PassMode(false, false, Math.max(before.length() - 1, 0));
    List<String> named = List.empty();
    try {
      Passes.Result<A> result = counted(Passes.rough(parser, input, exact));
      if (result.run().hasMet(Run.Met.FOREIGN_SCANNER)
          || (result.run().hasMet(Run.Met.FAILED_COMMIT) && trail.hasQuietFailures())) {
        trail.clear();
        result = counted(Passes.plain(parser, input, 0, exact));
        named =
            result
                .outcome()
                .swap()
                .toList()
                .filter(stop -> stop.start() == before.length())
                .flatMap(Problem::names);
      }
    } catch (Error e) {
      passOnIfFatal(e);
    }
    return Probe.of(before, saving, trail, named);
  }

  /**
   * Text that we made up can make a grammar's function throw anything, and that is not the user's
   * fault.
   */
  static void passOnIfFatal(Error e) {
    if (e instanceof VirtualMachineError) {
      throw e;
    }
  }

  private Passes.Result<A> counted(Passes.Result<A> result) {
    if (isCancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    work += result.run().reach() + COST_OF_A_READING;
    return result;
  }
}
