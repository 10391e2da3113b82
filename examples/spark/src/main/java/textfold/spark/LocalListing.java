package textfold.spark;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The local file system, with listings that leave nothing out. Hadoop drops an entry that it cannot
 * look at, such as a broken link or a name that the locale cannot spell. Here such an entry is
 * listed as a folder that fails when entered, so it stops only a job whose input includes it.
 */
final class LocalListing extends FilterFileSystem {
  private final Set<Path> unreadable = new HashSet<>();

  private LocalListing(FileSystem local) {
    super(local);
  }

  /** Any other file system is returned as it is. */
  static FileSystem around(FileSystem system) {
    return "file".equals(system.getUri().getScheme()) ? new LocalListing(system) : system;
  }

  @Override
  public FileStatus[] listStatus(Path folder) throws IOException {
    requireReadable(folder);
    List<FileStatus> entries = new ArrayList<>(Arrays.asList(super.listStatus(folder)));
    Set<String> listed = new HashSet<>();
    entries.forEach(entry -> listed.add(entry.getPath().getName()));
    String[] names = new File(makeQualified(folder).toUri().getPath()).list();
    for (String name : names == null ? new String[0] : names) {
      Path path = new Path(makeQualified(folder), new Path(null, null, "./" + name));
      if (!listed.remove(name) && !ChecksumFileSystem.isChecksumFile(path)) {
        unreadable.add(path);
        entries.add(new FileStatus(0, /* isdir= */ true, 0, 0, 0, path));
      }
    }
    return entries.toArray(FileStatus[]::new);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    requireReadable(path);
    return super.getFileStatus(path);
  }

  /** Hadoop's globs take a FileNotFoundException for "no match", so this throws another kind. */
  private void requireReadable(Path path) throws IOException {
    for (Path step = makeQualified(path); step != null; step = step.getParent()) {
      if (unreadable.contains(step)) {
        throw new IOException(
            step
                + ": this cannot be opened; it may be a broken link, lack permission,"
                + " or have a name that the locale cannot spell");
      }
    }
  }
}
