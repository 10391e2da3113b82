package textfold.replace;

import io.vavr.collection.List;
import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifiersTest {
  private static final Settings PARTS = Settings.DEFAULT.inMode(Mode.IDENTIFIERS);

  private static final List<Function<List<String>, String>> STYLES =
      List.of(
          words -> words.head() + words.tail().map(IdentifiersTest::capital).mkString(),
          words -> words.map(IdentifiersTest::capital).mkString(),
          words -> words.mkString("_"),
          words -> words.mkString("_").toUpperCase(Locale.ROOT),
          words -> words.mkString("-"),
          words -> words.map(IdentifiersTest::capital).mkString("-"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "userName→accountId|userName UserName user_name USER_NAME user-name|accountId AccountId account_id ACCOUNT_ID account-id",
        "USER_NAME→account-id|userName UserName user_name USER_NAME user-name|accountId AccountId account_id ACCOUNT_ID account-id",
        "userName→accountId|getUserName old_user_name superuserName userNames|getAccountId old_account_id superuserName userNames",
        "userName→accountId|username USERNAME user__name v2userName2 _userName|username USERNAME user__name v2accountId2 _accountId",
        "inventory→stockItem|inventoryReader inventory_reader INVENTORY inventory|stockItemReader stock_item_reader STOCK_ITEM stockItem",
        "inventory→stockItem|Inventory old-inventory _inventory inventory-1 MY_INVENTORY|StockItem old-stockItem _stockItem stockItem-1 MY_STOCK_ITEM",
        "inventory→stock_item|inventory Inventory myInventory|stock_item StockItem myStockItem",
        "userName→id|getUserName USER_NAME|getId ID",
        "url→webAddress|parseURL URLParser URL curl|parseWebAddress WebAddressParser WEB_ADDRESS curl",
        "url→uri|parseURL parseUrl|parseURI parseUri",
        "xmlHttp→jsonRPC|XMLHttpRequest xml_http|JsonRPCRequest json_rpc",
        "utf8Reader→textReader|utf8_reader UTF8_READER Utf8Reader|text_reader TEXT_READER TextReader",
        "größeWert→neuerWert|GrößeWert größe_wert|NeuerWert neuer_wert",
        "a.Foo→b.util.Bar|a.Foo|b.util.Bar",
        "inventory→stockItem|--no-inventory --inventory-file --inventory --inventory-1|--no-stock-item --stock-item-file --stockItem --stockItem-1",
        "shouldnt→shouldn't;foo→a.b|it_shouldnt_crash ShouldntCrash foo2 foo|it_shouldnt_crash ShouldntCrash foo2 a.b",
        "dec→decimal|0x1DEC 0x1_DEC_2ul 1DECh U+1DEC dec_1 x1DEC 1DEC_X|0x1DEC 0x1_DEC_2ul 1DECh U+1DEC decimal_1 x1DECIMAL 1DECIMAL_X",
        "e→x;f→y;u32→u64|1e5 1.0f 1u32 f(e)|1e5 1.0f 1u64 y(x)",
        "user→account;userAgent→userAgent|USER_AGENT userId|USER_AGENT accountId"
      })
  void renames(String rules, String text, String expected) throws IOException {
    Random random = new Random(1);
    for (int copies : List.of(1, 1, 1, 200, 200)) {
      Forms.assertGives(
          Forms.parse(rules),
          PARTS,
          Forms.random(random),
          (text + ",").repeat(copies),
          (expected + ",").repeat(copies));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.userName(--user-name) USER_NAME-1, a.accountId(--account-id) ACCOUNT_ID-1",
    "getUserName old_user_name old-user-name userName2 username, getUserName old_user_name old-user-name userName2 username"
  })
  void wholeWordsAreWholeIdentifiers(String text, String expected) throws IOException {
    Forms.assertGives(
        Forms.parse("userName→accountId"),
        PARTS.withWholeWords(),
        Forms.ALL.head(),
        text,
        expected);
  }

  /** The twin renames lists of words, and only then spells them. */
  @Property(seed = "6", tries = 800)
  void agreesWithRenamingTheWordsThemselves(@ForAll long seed, @ForAll boolean whole)
      throws IOException {
    Random random = new Random(seed);
    List<String> old = words(1 + random.nextInt(3), random);
    List<String> fresh = List.of("new", "name", "too").take(1 + random.nextInt(3));
    Rule rule = Rule.of(style(random).apply(old), style(random).apply(fresh));
    StringBuilder text = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int left = random.nextInt(80); left > 0; left--) {
      // A name of one word shows no style, so the table above has those.
      List<String> name = words(2 + random.nextInt(4), random);
      // Beside a match of one word, a hyphen may be a minus.
      Function<List<String>, String> style =
          old.length() == 1 ? STYLES.get(random.nextInt(4)) : style(random);
      String gap = Forms.stitch(List.of(" ", ".", "(", "\n", " - "), 1, random);
      text.append(style.apply(name)).append(gap);
      expected
          .append(style.apply(whole && !name.equals(old) ? name : rename(old, fresh, name)))
          .append(gap);
    }
    Settings settings = whole ? PARTS.withWholeWords() : PARTS;
    Forms.assertGives(
        List.of(rule), settings, Forms.random(random), text.toString(), expected.toString());
  }

  private static List<String> rename(List<String> old, List<String> fresh, List<String> name) {
    int at = name.indexOfSlice(old);
    return at < 0
        ? name
        : name.take(at)
            .appendAll(fresh)
            .appendAll(rename(old, fresh, name.drop(at + old.length())));
  }

  private static List<String> words(int count, Random random) {
    return List.fill(count, () -> Forms.stitch(List.of("ab", "abab", "éb", "𐐨b"), 1, random));
  }

  private static Function<List<String>, String> style(Random random) {
    return STYLES.get(random.nextInt(STYLES.length()));
  }

  private static String capital(String word) {
    int end = word.offsetByCodePoints(0, 1);
    return word.substring(0, end).toUpperCase(Locale.ROOT) + word.substring(end);
  }
}
