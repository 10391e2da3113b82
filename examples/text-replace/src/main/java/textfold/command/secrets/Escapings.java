package textfold.command.secrets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The ways in which programs encode a secret before they log it. */
final class Escapings {
  private static final int BASE64_LINE = 76;
  private static final int GROUP = 3;

  private Escapings() {}

  static List<String> of(String secret) {
    List<String> all = new ArrayList<>();
    addJson(secret, all);
    addXml(secret, all);
    addUrl(secret, all);
    addDoubledQuotes(secret, all);
    addShell(secret, all);
    addPythonBytes(secret, all);
    addBase64(secret, all);
    return all;
  }

  /** Writers differ in whether they escape a slash, the signs of HTML, and what is not ASCII. */
  private static void addJson(String secret, List<String> all) {
    String plain = escape(secret, c -> c < ' ' || c == '"' || c == '\\', Escapings::inJson);
    all.add(plain.replace("/", "\\/"));
    for (String signs : List.of("", "<>&", "<>&='")) {
      for (int highest : List.of(Character.MAX_VALUE + 1, (int) Byte.MAX_VALUE)) {
        for (String format : List.of("\\u%04x", "\\u%04X")) {
          all.add(
              escape(
                  secret,
                  c -> c < ' ' || c > highest || ("\"\\" + signs).indexOf(c) >= 0,
                  c -> "\"\\\b\f\n\r\t".indexOf(c) >= 0 ? inJson(c) : format(format, c)));
        }
      }
    }
    all.add(escape(plain.replace("/", "\\/"), c -> c > Byte.MAX_VALUE, c -> format("\\u%04x", c)));
  }

  private static String inJson(int c) {
    int known = "\"\\\b\f\n\r\t".indexOf(c);
    return known < 0 ? format("\\u%04x", c) : "\\" + "\"\\bfnrt".charAt(known);
  }

  private static void addXml(String secret, List<String> all) {
    String least = secret.replace("&", "&amp;").replace("<", "&lt;");
    all.add(least);
    for (String quote : List.of("\"", "&quot;", "&#34;")) {
      for (String apostrophe : List.of("'", "&apos;", "&#39;", "&#039;", "&#x27;")) {
        all.add(least.replace(">", "&gt;").replace("\"", quote).replace("'", apostrophe));
      }
    }
  }

  /**
   * The signs that RFC 3986, encodeURIComponent, Java, Python, PHP and encodeURI each leave as they
   * are.
   */
  private static void addUrl(String secret, List<String> all) {
    String bytes = new String(secret.getBytes(UTF_8), ISO_8859_1);
    for (String kept :
        List.of("-._~", "-._~!*'()", "-._*", "-._~/", "-._", "-._~!*'();/?:@&=+$,#")) {
      for (String format : List.of("%%%02X", "%%%02x")) {
        String encoded =
            escape(
                bytes, c -> !isAsciiAlphanumeric(c) && kept.indexOf(c) < 0, c -> format(format, c));
        all.add(encoded);
        all.add(encoded.replace("%20", "+"));
      }
    }
  }

  /** As in CSV, and as in SQL. */
  private static void addDoubledQuotes(String secret, List<String> all) {
    all.add(secret.replace("\"", "\"\""));
    all.add(secret.replace("'", "''"));
  }

  /** In single quotes, in double quotes, with backslashes, and in bash's {@code $'...'}. */
  private static void addShell(String secret, List<String> all) {
    all.add(secret.replace("'", "'\\''"));
    all.add(secret.replace("'", "'\"'\"'"));
    all.add(escape(secret, c -> "\"\\$`".indexOf(c) >= 0, c -> "\\" + (char) c));
    String backslashed =
        escape(secret, c -> " !\"$&'()*,;<>?[\\]^`{|}".indexOf(c) >= 0, c -> "\\" + (char) c);
    all.add(backslashed);
    all.add(backslashed.replace("=~", "=\\~").replace(":~", ":\\~"));
    String bytes = new String(secret.getBytes(UTF_8), ISO_8859_1);
    all.add(
        escape(
            secret,
            c -> c < ' ' || c == Byte.MAX_VALUE || c == '\'' || c == '\\',
            Escapings::inAnsiC));
    all.add(
        escape(
            bytes,
            c -> c < ' ' || c >= Byte.MAX_VALUE || c == '\'' || c == '\\',
            Escapings::inAnsiC));
  }

  /** Python escapes an apostrophe only if the text has both kinds of quote. */
  private static void addPythonBytes(String secret, List<String> all) {
    String shown =
        escape(
            new String(secret.getBytes(UTF_8), ISO_8859_1),
            c -> c < ' ' || c >= Byte.MAX_VALUE || c == '\\',
            c -> "\\\n\r\t".indexOf(c) >= 0 ? inJson(c) : format("\\x%02x", c));
    all.add(shown);
    all.add(shown.replace("'", "\\'"));
  }

  private static String inAnsiC(int c) {
    int known = "'\\\u0007\b\u001b\f\n\r\t\u000b".indexOf(c);
    return known < 0 ? format("\\%03o", c) : "\\" + "'\\abEfnrtv".charAt(known);
  }

  /** At each alignment, the characters that the secret alone decides. Then the secret by itself. */
  private static void addBase64(String secret, List<String> all) {
    byte[] bytes = secret.getBytes(UTF_8);
    List<String> standard = new ArrayList<>();
    for (int shift = 0; shift < GROUP; shift++) {
      byte[] shifted = new byte[shift + bytes.length];
      System.arraycopy(bytes, 0, shifted, shift, bytes.length);
      standard.add(
          Base64.getEncoder()
              .encodeToString(shifted)
              .substring(shift == 0 ? 0 : shift + 1, shifted.length * 4 / GROUP));
    }
    for (String alone : List.of(secret, secret + "\n")) {
      standard.add(Base64.getEncoder().encodeToString(alone.getBytes(UTF_8)));
      standard.add(
          Base64.getMimeEncoder(BASE64_LINE, new byte[] {'\n'})
              .encodeToString(alone.getBytes(UTF_8)));
    }
    all.addAll(standard);
    standard.forEach(text -> all.add(text.replace('+', '-').replace('/', '_')));
  }

  private static String escape(String text, IntPredicate needsIt, IntFunction<String> escaped) {
    StringBuilder out = new StringBuilder();
    text.chars()
        .forEach(c -> out.append(needsIt.test(c) ? escaped.apply(c) : String.valueOf((char) c)));
    return out.toString();
  }

  private static String format(String format, int c) {
    return String.format(Locale.ROOT, format, c);
  }

  private static boolean isAsciiAlphanumeric(int c) {
    return c <= Byte.MAX_VALUE && Character.isLetterOrDigit(c);
  }
}
