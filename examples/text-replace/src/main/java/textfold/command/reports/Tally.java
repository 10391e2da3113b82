package textfold.command.reports;

import java.util.Locale;
import textfold.command.terminal.Phrases;

/** Counts the files and matches of a job. */
public final class Tally {
  private long files;
  private long filesWithMatches;
  private long matches;

  /** Counts one file that was read to its end. */
  public void addFile(long itsMatches) {
    files++;
    filesWithMatches += itsMatches > 0 ? 1 : 0;
    matches += itsMatches;
  }

  public long matches() {
    return matches;
  }

  /** A closing line, such as "17 matches in 3 of 120 files". */
  public String summary() {
    return Phrases.count(matches, "match", "matches")
        + String.format(Locale.ROOT, " in %,d of ", filesWithMatches)
        + Phrases.count(files, "file", "files");
  }
}
