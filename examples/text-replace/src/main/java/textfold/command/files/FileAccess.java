package textfold.command.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gives a new file the owner, group, mode and attributes of the one it is to replace. */
final class FileAccess {
  private static final int PERMISSIONS = 07777;
  private static final int SET_USER = 04000;
  private static final int SET_GROUP = 02000;
  private static final int GROUP_AND_OTHERS = 077;
  private static final int OTHERS = 07;
  private static final int GROUP_SHIFT = 3;

  private FileAccess() {}

  static boolean hasUnixMode(Path file) {
    return Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** No step gives anyone access that they lack to {@code original}. */
  static void copy(Path original, Path fresh) throws IOException {
    int mode = (Integer) Files.getAttribute(original, "unix:mode") & PERMISSIONS;
    boolean sameGroup = tryToCopy("unix:gid", original, fresh);
    boolean hasAcl = false;
    if (ExtendedAttributes.areAvailable()) {
      ExtendedAttributes.copyAllButAcl(original, fresh);
      byte[] acl = ExtendedAttributes.aclOf(original);
      hasAcl = acl != null;
      ExtendedAttributes.setAcl(fresh, sameGroup ? acl : null);
    }
    if (!tryToCopy("unix:uid", original, fresh)) {
      mode &= ~SET_USER;
    }
    Files.setAttribute(fresh, "unix:mode", sameGroup ? mode : forAnotherGroup(mode, hasAcl));
  }

  /**
   * People move both ways between the group and the others, so each keeps only the rights of both.
   * Under an ACL the mode does not tell who has which, so only the owner's stay.
   */
  private static int forAnotherGroup(int mode, boolean hasAcl) {
    int shared = hasAcl ? 0 : mode & (mode >> GROUP_SHIFT) & OTHERS;
    return (mode & ~(SET_GROUP | GROUP_AND_OTHERS)) | (shared << GROUP_SHIFT) | shared;
  }

  /** Only root may give a file away, or to a group that the user is not in. */
  private static boolean tryToCopy(String attribute, Path original, Path fresh) {
    try {
      Files.setAttribute(fresh, attribute, Files.getAttribute(original, attribute));
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
