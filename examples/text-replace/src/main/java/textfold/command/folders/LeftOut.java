package textfold.command.folders;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import textfold.command.terminal.Phrases;

/** Counts the files that a walk leaves out without having been told to. */
public final class LeftOut {
  /** Why a file is left out. */
  enum Reason {
    HIDDEN("--hidden"),
    IGNORED("--no-ignore");

    private final String flag;

    Reason(String flag) {
      this.flag = flag;
    }
  }

  private final Set<Reason> reasons = EnumSet.noneOf(Reason.class);
  private long files;
  private long links;

  void addFile(Set<Reason> why) {
    files++;
    reasons.addAll(why);
  }

  void addLink() {
    links++;
  }

  /** What to tell the user; nothing if nothing was left out. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (files > 0) {
      String flags = String.join(" and ", reasons.stream().map(reason -> reason.flag).toList());
      notes.add(
          Phrases.count(files, "file was", "files were")
              + " left out; pass "
              + flags
              + " to take "
              + (files == 1 ? "it" : "them"));
    }
    if (links > 0) {
      notes.add(
          Phrases.count(links, "link was", "links were") + " not followed; name a link to take it");
    }
    return notes;
  }
}
