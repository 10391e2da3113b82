package textfold.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import textfold.command.arguments.Plan;
import textfold.command.input.FileNames;
import textfold.command.input.Source;
import textfold.command.renames.Renames;
import textfold.command.review.Leftovers;
import textfold.command.review.Links;
import textfold.command.terminal.Phrases;
import textfold.command.terminal.Terminal;

/**
 * The checks after a rename or a correction: where an old name remains, and which links break. They
 * also look at the files that the job did not take, since those are part of the project too.
 */
final class Aftermath {
  private final Plan plan;
  private final Selection selection;
  private final FileWork.Shared job;

  /** The names that the rules would change, whether or not they are to be changed. */
  private final @Nullable Renames renames;

  Aftermath(Plan plan, Selection selection, FileWork.Shared job, @Nullable Renames renames) {
    this.plan = plan;
    this.selection = selection;
    this.job = job;
    this.renames = renames;
  }

  /** Gives the notes. The files must still have their old names. */
  void check() throws IOException {
    Terminal terminal = job.terminal();
    Links links = job.policy().links();
    Set<String> oldNames =
        job.renames() == null || !job.policy().isProse() ? Set.of() : job.renames().oldNames();
    boolean checksLinks = links != null && (links.haveLostAnchors() || !oldNames.isEmpty());
    Leftovers leftovers = job.policy().leftovers();
    List<Source> bystanders =
        checksLinks || leftovers != null ? selection.bystanders(plan, terminal) : List.of();
    List<Source> project = new ArrayList<>(selection.sources());
    project.addAll(bystanders);
    if (links != null && checksLinks) {
      links.notes(project, oldNames, job::nameOf).forEach(terminal::remark);
    }
    List<String> notes = new ArrayList<>(selection.notes());
    if (leftovers != null) {
      for (Source source : bystanders) {
        new FileWork(job, source, Runnable::run, null).search();
      }
      checkNames(leftovers, project);
      notes.addAll(leftovers.notes());
    }
    if (renames != null && renames.count() > 0 && !plan.renamesFiles()) {
      notes.add(
          Phrases.count(renames.count(), "file or folder keeps its", "files or folders keep their")
              + " old name; pass --rename-files");
    }
    notes.forEach(note -> terminal.remark("note: " + note));
  }

  /** Notes each file and folder whose name holds an old one, after the renames if there are any. */
  private void checkNames(Leftovers leftovers, List<Source> files) {
    Set<String> seen = new HashSet<>();
    // A folder that the user named keeps its name on purpose.
    selection.folders().forEach(folder -> seen.add(FileNames.textOf(Path.of(folder.name()))));
    for (Source file : files) {
      String path =
          job.renames() == null ? file.name() : job.renames().renamed(file.realPath(), file.name());
      for (; seen.add(path); path = path.substring(0, Math.max(path.lastIndexOf('/'), 0))) {
        if (leftovers.areInName(path.substring(path.lastIndexOf('/') + 1))) {
          job.terminal().remark(path + ": note: the old name remains in this path");
        }
        if (file.origin() != Source.Origin.FOLDER) {
          break;
        }
      }
    }
  }
}
