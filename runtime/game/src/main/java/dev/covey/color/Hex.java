package dev.covey.color;

import java.util.HexFormat;

/** Hex codes, to and from {@code 0xRRGGBBAA}. */
final class Hex {
  private static final HexFormat DIGITS = HexFormat.of().withUpperCase();
  private static final int LONGEST_QUOTE = 20;

  private Hex() {}

  static int parse(String text) {
    int start = text.startsWith("#") ? 1 : 0;
    int count = text.length() - start;
    if (count != 3 && count != 4 && count != 6 && count != 8) {
      String quote =
          text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
      throw new HexColorException(
          HexColorException.Reason.LENGTH,
          "The colour \"" + quote + "\" has " + count + " digits. Write 3, 4, 6 or 8.");
    }
    int packed = 0;
    for (int i = start; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        throw new HexColorException(
            HexColorException.Reason.DIGIT,
            "The colour \""
                + text
                + "\" has '"
                + Character.toString(text.codePointAt(i))
                + "' at index "
                + i
                + ". Use 0-9 and A-F.");
      }
      int digit = HexFormat.fromHexDigit(text.charAt(i));
      packed = count <= 4 ? (packed << 8) | (digit * 0x11) : (packed << 4) | digit;
    }
    return count == 3 || count == 6 ? (packed << 8) | 255 : packed;
  }

  static String format(int rgba) {
    String digits = DIGITS.toHexDigits(rgba);
    return "#" + ((rgba & 255) == 255 ? digits.substring(0, 6) : digits);
  }
}
