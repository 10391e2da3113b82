package textfold.command.formats;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Reads one string and then another, where joining them would copy a whole file. */
final class JoinedReader extends Reader {
  private final Reader first;
  private final Reader second;

  JoinedReader(String first, String second) {
    this.first = new StringReader(first);
    this.second = new StringReader(second);
  }

  @Override
  public int read(char[] into, int from, int room) throws IOException {
    int read = first.read(into, from, room);
    return read < 0 ? second.read(into, from, room) : read;
  }

  @Override
  public void close() {}
}
