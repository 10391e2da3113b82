package textfold.replace;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import textfold.replace.internal.automaton.Tuning;
import textfold.text.Splits;

/** What stands around a match decides whether it is writing at all. */
class ContextTest {
  private static final Settings PROSE = Settings.DEFAULT.inMode(Mode.PROSE);
  private static final Settings IDENTIFIERS = Settings.DEFAULT.inMode(Mode.IDENTIFIERS);

  private static final String PROSE_RULES =
      "teh→the;cant'→can't;dont'→don't;doesnt→doesn't;'em→them;github→GitHub;adress→address;docs/old.md→docs/new.md";

  /** A text that stays as it is, or a text and what it becomes. */
  private static final List<String> IN_PROSE =
      List.of(
          "teh@adress.org",
          "<first.teh+x@mail.adress.org>,",
          "[teh](docs/teh.md)|[the](docs/teh.md)",
          "[x](teh)teh|[x](teh)the",
          "[x](#about-teh)",
          "<a href=\"teh\">teh</a>|<a href=\"teh\">the</a>",
          ".github/workflows",
          "`.github`",
          "github.com",
          "teh.md",
          "./teh",
          "docs/teh",
          "teh/",
          "a/teh/b",
          "docs/old.md|docs/new.md",
          "teh/or|the/or",
          "and/teh.|and/the.",
          "teh.|the.",
          "...teh|...the",
          "teh.The|the.The",
          "@teh|@the",
          "['cant', 'dont']",
          "x = 'I cant' + y",
          "f'we dont'",
          "‘I cant’ do",
          "end cant');",
          "'it doesnt work'",
          "'em'",
          "I cant' go|I can't go",
          "it's 'so' cant' be|it's 'so' can't be",
          "\"it doesnt work\"|\"it doesn't work\"",
          "get 'em|get them",
          "_teh_ __teh__ *teh* _teh cat teh_|_the_ __the__ *the* _the cat the_",
          "_teh's_|_the's_",
          "a_teh teh_a a__teh",
          "sha512-9Xq1+teh/Zk3PwB7vLm0RtYu5NcJ8Hd2Gs6Fa4QeWx1Kb3Vn7Mz==",
          "MIIDdzCCAl+teh+AgIEAgAAuTANBgkqhkiG9w0BAQUFADBaMQswCQYDVQQGEwJJ");

  private static final String NAME_RULES =
      "id→key;add→plus;proxy→gate;maxc→maxValue;Order→PurchaseOrder;user→userName;oauth2Client→authClient;bold→heavy;https://a.org→https://b.org";

  private static final List<String> IN_CODE =
      List.of(
          "\"sha512-Xk9Id3Pw+B7vLm0RtYu5NcJ8Hd2Gs6Fa4QeWx1Kb3Vn7Mz0id4Tq==\"",
          "h1:Zp7Id0qW3xK9vB2mN5cR8tY1uL4aS6dF0gH7jE3kQ9w=",
          "AAAA,SAASA,IdAAT;EACA,OAAO",
          "3add9f2 #add8e6 0xadd812",
          "550e8400-add1-41d4-a716-446655440000",
          "add2 add32|plus2 plus32",
          "parseUtf8ToBase64IdName|parseUtf8ToBase64KeyName",
          "X509_V_ERR_UNABLE_TO_GET_ISSUER_ID_FROM_CRL|X509_V_ERR_UNABLE_TO_GET_ISSUER_KEY_FROM_CRL",
          "org/springframework/samples/petclinic/v2/IdController|org/springframework/samples/petclinic/v2/KeyController",
          "id@proxy.org",
          "this@Proxy.id|this@Gate.key",
          "https://en.wikipedia.org/wiki/Proxy_server",
          "proxy://host www.a.org/id",
          "get('http://a/id',id)|get('http://a/id',key)",
          "`http://a/id/${id}/id`|`http://a/id/${key}/id`",
          "https://a.org/x|https://b.org/x",
          "(maxc-minc)|(maxValue-minc)",
          "PurchaseOrder purchase_order PURCHASE_ORDER_1 myPurchaseOrder userName user_name",
          "Order RepurchaseOrder userNamed|PurchaseOrder RepurchasePurchaseOrder userNameNamed",
          "OAuth2Client newOAuth2Client oAuth2Client OAUTH2_CLIENT|AuthClient newAuthClient authClient AUTH_CLIENT",
          "bOld",
          "\"a\\nuser\\tID\\bmaxc\"|\"a\\nuserName\\tKEY\\bmaxValue\"",
          "\"a\\\\nuser \\bold\"");

  static List<Arguments> examples() {
    return IN_PROSE
        .map(row -> Arguments.of(PROSE, PROSE_RULES, row))
        .appendAll(IN_CODE.map(row -> Arguments.of(IDENTIFIERS, NAME_RULES, row)));
  }

  private static String side(String row, boolean after) {
    List<String> sides = Splits.splitOn("|", row);
    return after ? sides.last() : sides.head();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleHoldsAndASecondRunChangesNothing(Settings mode, String rules, String row)
      throws IOException {
    Forms.assertGives(Forms.parse(rules), mode, Tuning.DEFAULT, side(row, false), side(row, true));
    Forms.assertGives(Forms.parse(rules), mode, Tuning.DEFAULT, side(row, true), side(row, true));
  }

  /** The twin knows the answer for each line, wherever the blocks, reads and cuts fall. */
  @Property(seed = "7", tries = 150)
  void linesAreReplacedAsTheyAreAlone(@ForAll long seed, @ForAll boolean prose) throws IOException {
    Random random = new Random(seed);
    List<String> rows = prose ? IN_PROSE : IN_CODE;
    List<Tuple2<String, String>> lines =
        List.fill(
            random.nextInt(60),
            () ->
                Tuple.of(
                    List.of("", "é語 ", "z ".repeat(random.nextInt(90))).get(random.nextInt(3)),
                    rows.get(random.nextInt(rows.length()))));
    Forms.assertGives(
        Forms.parse(prose ? PROSE_RULES : NAME_RULES),
        prose ? PROSE : IDENTIFIERS,
        Forms.random(random),
        lines.map(line -> line._1() + side(line._2(), false)).mkString("\n"),
        lines.map(line -> line._1() + side(line._2(), true)).mkString("\n"));
  }

  @ParameterizedTest
  @CsvSource({"256, id", "257, key"})
  void aUrlIsSeenFromUpTo256CharactersAway(int distance, String result) throws IOException {
    String url = "a://" + "語".repeat(distance - "://".length() - 1) + "/";
    for (Tuning form : Forms.ALL) {
      Forms.assertGives(Forms.parse("id→key"), IDENTIFIERS, form, url + "id", url + result);
    }
  }

  @Test
  void noDigestOfThirtyTwoBytesOrMoreIsChanged() {
    Replacer replacer =
        Replacer.builder().addAll(Forms.parse("id→key;db→store;add→plus")).identifiers().build();
    Random random = new Random(8);
    for (int i = 0; i < 20_000; i++) {
      byte[] digest = new byte[32 + 16 * random.nextInt(3)];
      random.nextBytes(digest);
      String text =
          String.join(
              " ",
              Base64.getEncoder().encodeToString(digest),
              Base64.getUrlEncoder().withoutPadding().encodeToString(digest),
              HexFormat.of().formatHex(digest));
      assertThat(replacer.replace(text)).isEqualTo(text);
    }
  }

  @Test
  void rulesStillSwapNamesThatHoldEachOther() {
    Replacer swap =
        Replacer.builder()
            .addAll(Forms.parse("Order→PurchaseOrder;PurchaseOrder→Order;OAuthKey→token"))
            .identifiers()
            .build();
    assertThat(swap.replace("Order PurchaseOrder oauth_key"))
        .isEqualTo("PurchaseOrder Order token");
  }
}
