package dev.covey.serial.internal.token;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a token may be. Every format keeps to this, so data can pass between them. */
public final class TokenText {
  public static final int LONGEST_NUMBER = 1000;
  private static final Pattern INTEGER =
      Pattern.compile(
          "([+-]?)(?:0x([0-9a-fA-F][0-9a-fA-F_]*)|0o([0-7][0-7_]*)|0b([01][01_]*)|([0-9][0-9_]*))(?:[iu](?:8|16|32|64|128))?");
  private static final Pattern FRACTION =
      Pattern.compile(
          "([+-]?)(?=\\.?[0-9])([0-9_]*)(?:\\.([0-9_]*))?(?:[eE]([+-]?_*[0-9][0-9_]*))?(?:f32|f64)?");
  private static final Pattern NOT_FINITE = Pattern.compile("([+-]?)(inf|NaN)(?:f32|f64)?");

  private TokenText() {}

  public static boolean isNotFinite(String word) {
    return word.length() <= 7 && NOT_FINITE.matcher(word).matches();
  }

  /** A number in any spelling of RON, as a token spells it; null if it is none. */
  public static @Nullable String normalised(String word) {
    Matcher whole = INTEGER.matcher(word);
    if (whole.matches()) {
      int[] radixes = {16, 8, 2, 10};
      int form = 0;
      while (whole.group(form + 2) == null) {
        form++;
      }
      return sign(whole) + new BigInteger(whole.group(form + 2).replace("_", ""), radixes[form]);
    }
    Matcher fraction = FRACTION.matcher(word);
    if (fraction.matches()) {
      String decimals = fraction.group(3) == null ? "" : fraction.group(3).replace("_", "");
      String exponent = fraction.group(4) == null ? "" : "E" + fraction.group(4).replace("_", "");
      return sign(fraction)
          + new BigInteger("0" + fraction.group(2).replace("_", ""))
          + "."
          + (decimals.isEmpty() ? "0" : decimals)
          + exponent;
    }
    Matcher special = NOT_FINITE.matcher(word);
    if (!special.matches()) {
      return null;
    }
    return special.group(2).equals("NaN") ? "NaN" : sign(special) + "inf";
  }

  public static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))
          && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
        return true;
      }
    }
    return false;
  }

  private static String sign(Matcher number) {
    return number.group(1).equals("-") ? "-" : "";
  }
}
