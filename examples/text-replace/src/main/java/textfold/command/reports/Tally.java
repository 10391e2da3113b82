package textfold.command.reports;

/** Counts the matches of a job. */
public final class Tally {
  private long matches;

  /** Counts one file that was read to its end. */
  public void addFile(long itsMatches) {
    matches += itsMatches;
  }

  public long matches() {
    return matches;
  }
}
