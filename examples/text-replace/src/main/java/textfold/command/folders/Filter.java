package textfold.command.folders;

/**
 * Which files of a folder are taken.
 *
 * @param hidden whether names that start with a dot are taken
 * @param ignoring whether what git ignores is left out
 */
public record Filter(Globs globs, boolean hidden, boolean ignoring) {}
