package textfold.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** The bytes by which a compressed file or an archive is known, whatever its name. */
enum Signature {
  GZIP("gzip", "\\x1f\\x8b"),
  BZIP2("bzip2", "BZh[1-9](1AY&SY|\\x17rE8P\\x90)"),
  ZSTD("zstd", "\\x28\\xb5\\x2f\\xfd"),
  LZ4("lz4", "\\x04\\x22\\x4d\\x18"),
  LEGACY_LZ4("legacy lz4", "\\x02\\x21\\x4c\\x18"),
  /** The two formats share this frame, and pzstd starts its files with one. */
  SKIPPABLE_FRAME("zstd or lz4", "[\\x50-\\x5f]\\x2a\\x4d\\x18"),
  /** Headers that could also start UTF-8 text are left out. */
  ZLIB("zlib", "\\x78\\x9c|\\x78\\xda[^\\x80-\\xbf]"),
  FRAMED_SNAPPY("framed snappy", "\\xff\\x06\\x00\\x00sNaPpY"),
  XZ("xz", "\\xfd7zXZ\\x00"),
  LZMA("lzma", "\\x5d\\x00\\x00..\\xff{8}"),
  LZIP("lzip", "LZIP\\x01"),
  LZOP("lzop", "\\x89LZO\\x00"),
  COMPRESS("Unix compress", "\\x1f\\x9d"),
  ZIP("zip", "PK(\\x03\\x04|\\x05\\x06)"),
  SEVEN_ZIP("7z", "7z\\xbc\\xaf\\x27\\x1c"),
  RAR("rar", "Rar!\\x1a\\x07"),
  TAR("tar", ".{257}ustar {0,2}\\x00"),
  /**
   * The oldest tar has no mark. A padded name is followed by octal numbers, the last a checksum.
   */
  OLD_TAR("tar", ".{99}\\x00[0-7 \\x00]{48}[0-7 ]{5}[0-7][0-7 \\x00]{2}"),
  PARQUET("Parquet", "PAR1\\x15"),
  AVRO("Avro", "Obj\\x01");

  /** How many of a file's first bytes decide. */
  static final int HEAD = 512;

  private static final List<Signature> ALL = List.of(values());

  final String label;
  private final Pattern start;

  Signature(String label, String start) {
    this.label = label;
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  static Option<Signature> of(byte[] head) {
    String bytes = new String(head, ISO_8859_1);
    return ALL.find(each -> each.start.matcher(bytes).lookingAt());
  }
}
