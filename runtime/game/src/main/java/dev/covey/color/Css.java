package dev.covey.color;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The 148 named colours of CSS. */
public final class Css {
  private static final Map<String, Srgba> BY_NAME = new LinkedHashMap<>();

  public static final Srgba ALICE_BLUE = define("aliceblue", 0xF0F8FF);
  public static final Srgba ANTIQUE_WHITE = define("antiquewhite", 0xFAEBD7);
  public static final Srgba AQUA = define("aqua", 0x00FFFF);
  public static final Srgba AQUAMARINE = define("aquamarine", 0x7FFFD4);
  public static final Srgba AZURE = define("azure", 0xF0FFFF);
  public static final Srgba BEIGE = define("beige", 0xF5F5DC);
  public static final Srgba BISQUE = define("bisque", 0xFFE4C4);
  public static final Srgba BLACK = define("black", 0x000000);
  public static final Srgba BLANCHED_ALMOND = define("blanchedalmond", 0xFFEBCD);
  public static final Srgba BLUE = define("blue", 0x0000FF);
  public static final Srgba BLUE_VIOLET = define("blueviolet", 0x8A2BE2);
  public static final Srgba BROWN = define("brown", 0xA52A2A);
  public static final Srgba BURLYWOOD = define("burlywood", 0xDEB887);
  public static final Srgba CADET_BLUE = define("cadetblue", 0x5F9EA0);
  public static final Srgba CHARTREUSE = define("chartreuse", 0x7FFF00);
  public static final Srgba CHOCOLATE = define("chocolate", 0xD2691E);
  public static final Srgba CORAL = define("coral", 0xFF7F50);
  public static final Srgba CORNFLOWER_BLUE = define("cornflowerblue", 0x6495ED);
  public static final Srgba CORNSILK = define("cornsilk", 0xFFF8DC);
  public static final Srgba CRIMSON = define("crimson", 0xDC143C);
  public static final Srgba CYAN = define("cyan", 0x00FFFF);
  public static final Srgba DARK_BLUE = define("darkblue", 0x00008B);
  public static final Srgba DARK_CYAN = define("darkcyan", 0x008B8B);
  public static final Srgba DARK_GOLDENROD = define("darkgoldenrod", 0xB8860B);
  public static final Srgba DARK_GRAY = define("darkgray", 0xA9A9A9);
  public static final Srgba DARK_GREEN = define("darkgreen", 0x006400);
  public static final Srgba DARK_GREY = define("darkgrey", 0xA9A9A9);
  public static final Srgba DARK_KHAKI = define("darkkhaki", 0xBDB76B);
  public static final Srgba DARK_MAGENTA = define("darkmagenta", 0x8B008B);
  public static final Srgba DARK_OLIVE_GREEN = define("darkolivegreen", 0x556B2F);
  public static final Srgba DARK_ORANGE = define("darkorange", 0xFF8C00);
  public static final Srgba DARK_ORCHID = define("darkorchid", 0x9932CC);
  public static final Srgba DARK_RED = define("darkred", 0x8B0000);
  public static final Srgba DARK_SALMON = define("darksalmon", 0xE9967A);
  public static final Srgba DARK_SEA_GREEN = define("darkseagreen", 0x8FBC8F);
  public static final Srgba DARK_SLATE_BLUE = define("darkslateblue", 0x483D8B);
  public static final Srgba DARK_SLATE_GRAY = define("darkslategray", 0x2F4F4F);
  public static final Srgba DARK_SLATE_GREY = define("darkslategrey", 0x2F4F4F);
  public static final Srgba DARK_TURQUOISE = define("darkturquoise", 0x00CED1);
  public static final Srgba DARK_VIOLET = define("darkviolet", 0x9400D3);
  public static final Srgba DEEP_PINK = define("deeppink", 0xFF1493);
  public static final Srgba DEEP_SKY_BLUE = define("deepskyblue", 0x00BFFF);
  public static final Srgba DIM_GRAY = define("dimgray", 0x696969);
  public static final Srgba DIM_GREY = define("dimgrey", 0x696969);
  public static final Srgba DODGER_BLUE = define("dodgerblue", 0x1E90FF);
  public static final Srgba FIREBRICK = define("firebrick", 0xB22222);
  public static final Srgba FLORAL_WHITE = define("floralwhite", 0xFFFAF0);
  public static final Srgba FOREST_GREEN = define("forestgreen", 0x228B22);
  public static final Srgba FUCHSIA = define("fuchsia", 0xFF00FF);
  public static final Srgba GAINSBORO = define("gainsboro", 0xDCDCDC);
  public static final Srgba GHOST_WHITE = define("ghostwhite", 0xF8F8FF);
  public static final Srgba GOLD = define("gold", 0xFFD700);
  public static final Srgba GOLDENROD = define("goldenrod", 0xDAA520);
  public static final Srgba GRAY = define("gray", 0x808080);
  public static final Srgba GREEN = define("green", 0x008000);
  public static final Srgba GREEN_YELLOW = define("greenyellow", 0xADFF2F);
  public static final Srgba GREY = define("grey", 0x808080);
  public static final Srgba HONEYDEW = define("honeydew", 0xF0FFF0);
  public static final Srgba HOT_PINK = define("hotpink", 0xFF69B4);
  public static final Srgba INDIAN_RED = define("indianred", 0xCD5C5C);
  public static final Srgba INDIGO = define("indigo", 0x4B0082);
  public static final Srgba IVORY = define("ivory", 0xFFFFF0);
  public static final Srgba KHAKI = define("khaki", 0xF0E68C);
  public static final Srgba LAVENDER = define("lavender", 0xE6E6FA);
  public static final Srgba LAVENDER_BLUSH = define("lavenderblush", 0xFFF0F5);
  public static final Srgba LAWN_GREEN = define("lawngreen", 0x7CFC00);
  public static final Srgba LEMON_CHIFFON = define("lemonchiffon", 0xFFFACD);
  public static final Srgba LIGHT_BLUE = define("lightblue", 0xADD8E6);
  public static final Srgba LIGHT_CORAL = define("lightcoral", 0xF08080);
  public static final Srgba LIGHT_CYAN = define("lightcyan", 0xE0FFFF);
  public static final Srgba LIGHT_GOLDENROD_YELLOW = define("lightgoldenrodyellow", 0xFAFAD2);
  public static final Srgba LIGHT_GRAY = define("lightgray", 0xD3D3D3);
  public static final Srgba LIGHT_GREEN = define("lightgreen", 0x90EE90);
  public static final Srgba LIGHT_GREY = define("lightgrey", 0xD3D3D3);
  public static final Srgba LIGHT_PINK = define("lightpink", 0xFFB6C1);
  public static final Srgba LIGHT_SALMON = define("lightsalmon", 0xFFA07A);
  public static final Srgba LIGHT_SEA_GREEN = define("lightseagreen", 0x20B2AA);
  public static final Srgba LIGHT_SKY_BLUE = define("lightskyblue", 0x87CEFA);
  public static final Srgba LIGHT_SLATE_GRAY = define("lightslategray", 0x778899);
  public static final Srgba LIGHT_SLATE_GREY = define("lightslategrey", 0x778899);
  public static final Srgba LIGHT_STEEL_BLUE = define("lightsteelblue", 0xB0C4DE);
  public static final Srgba LIGHT_YELLOW = define("lightyellow", 0xFFFFE0);
  public static final Srgba LIME = define("lime", 0x00FF00);
  public static final Srgba LIME_GREEN = define("limegreen", 0x32CD32);
  public static final Srgba LINEN = define("linen", 0xFAF0E6);
  public static final Srgba MAGENTA = define("magenta", 0xFF00FF);
  public static final Srgba MAROON = define("maroon", 0x800000);
  public static final Srgba MEDIUM_AQUAMARINE = define("mediumaquamarine", 0x66CDAA);
  public static final Srgba MEDIUM_BLUE = define("mediumblue", 0x0000CD);
  public static final Srgba MEDIUM_ORCHID = define("mediumorchid", 0xBA55D3);
  public static final Srgba MEDIUM_PURPLE = define("mediumpurple", 0x9370DB);
  public static final Srgba MEDIUM_SEA_GREEN = define("mediumseagreen", 0x3CB371);
  public static final Srgba MEDIUM_SLATE_BLUE = define("mediumslateblue", 0x7B68EE);
  public static final Srgba MEDIUM_SPRING_GREEN = define("mediumspringgreen", 0x00FA9A);
  public static final Srgba MEDIUM_TURQUOISE = define("mediumturquoise", 0x48D1CC);
  public static final Srgba MEDIUM_VIOLET_RED = define("mediumvioletred", 0xC71585);
  public static final Srgba MIDNIGHT_BLUE = define("midnightblue", 0x191970);
  public static final Srgba MINT_CREAM = define("mintcream", 0xF5FFFA);
  public static final Srgba MISTY_ROSE = define("mistyrose", 0xFFE4E1);
  public static final Srgba MOCCASIN = define("moccasin", 0xFFE4B5);
  public static final Srgba NAVAJO_WHITE = define("navajowhite", 0xFFDEAD);
  public static final Srgba NAVY = define("navy", 0x000080);
  public static final Srgba OLD_LACE = define("oldlace", 0xFDF5E6);
  public static final Srgba OLIVE = define("olive", 0x808000);
  public static final Srgba OLIVE_DRAB = define("olivedrab", 0x6B8E23);
  public static final Srgba ORANGE = define("orange", 0xFFA500);
  public static final Srgba ORANGE_RED = define("orangered", 0xFF4500);
  public static final Srgba ORCHID = define("orchid", 0xDA70D6);
  public static final Srgba PALE_GOLDENROD = define("palegoldenrod", 0xEEE8AA);
  public static final Srgba PALE_GREEN = define("palegreen", 0x98FB98);
  public static final Srgba PALE_TURQUOISE = define("paleturquoise", 0xAFEEEE);
  public static final Srgba PALE_VIOLET_RED = define("palevioletred", 0xDB7093);
  public static final Srgba PAPAYA_WHIP = define("papayawhip", 0xFFEFD5);
  public static final Srgba PEACH_PUFF = define("peachpuff", 0xFFDAB9);
  public static final Srgba PERU = define("peru", 0xCD853F);
  public static final Srgba PINK = define("pink", 0xFFC0CB);
  public static final Srgba PLUM = define("plum", 0xDDA0DD);
  public static final Srgba POWDER_BLUE = define("powderblue", 0xB0E0E6);
  public static final Srgba PURPLE = define("purple", 0x800080);
  public static final Srgba REBECCA_PURPLE = define("rebeccapurple", 0x663399);
  public static final Srgba RED = define("red", 0xFF0000);
  public static final Srgba ROSY_BROWN = define("rosybrown", 0xBC8F8F);
  public static final Srgba ROYAL_BLUE = define("royalblue", 0x4169E1);
  public static final Srgba SADDLE_BROWN = define("saddlebrown", 0x8B4513);
  public static final Srgba SALMON = define("salmon", 0xFA8072);
  public static final Srgba SANDY_BROWN = define("sandybrown", 0xF4A460);
  public static final Srgba SEA_GREEN = define("seagreen", 0x2E8B57);
  public static final Srgba SEASHELL = define("seashell", 0xFFF5EE);
  public static final Srgba SIENNA = define("sienna", 0xA0522D);
  public static final Srgba SILVER = define("silver", 0xC0C0C0);
  public static final Srgba SKY_BLUE = define("skyblue", 0x87CEEB);
  public static final Srgba SLATE_BLUE = define("slateblue", 0x6A5ACD);
  public static final Srgba SLATE_GRAY = define("slategray", 0x708090);
  public static final Srgba SLATE_GREY = define("slategrey", 0x708090);
  public static final Srgba SNOW = define("snow", 0xFFFAFA);
  public static final Srgba SPRING_GREEN = define("springgreen", 0x00FF7F);
  public static final Srgba STEEL_BLUE = define("steelblue", 0x4682B4);
  public static final Srgba TAN = define("tan", 0xD2B48C);
  public static final Srgba TEAL = define("teal", 0x008080);
  public static final Srgba THISTLE = define("thistle", 0xD8BFD8);
  public static final Srgba TOMATO = define("tomato", 0xFF6347);
  public static final Srgba TURQUOISE = define("turquoise", 0x40E0D0);
  public static final Srgba VIOLET = define("violet", 0xEE82EE);
  public static final Srgba WHEAT = define("wheat", 0xF5DEB3);
  public static final Srgba WHITE = define("white", 0xFFFFFF);
  public static final Srgba WHITE_SMOKE = define("whitesmoke", 0xF5F5F5);
  public static final Srgba YELLOW = define("yellow", 0xFFFF00);
  public static final Srgba YELLOW_GREEN = define("yellowgreen", 0x9ACD32);

  private Css() {}

  /** The colour with this CSS name, such as {@code rebeccapurple}, in any case. */
  public static Optional<Srgba> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
  }

  /** Every colour by its CSS name, in alphabetical order. */
  public static Map<String, Srgba> all() {
    return Collections.unmodifiableMap(BY_NAME);
  }

  private static Srgba define(String name, int rgb) {
    Srgba color = Srgba.fromPacked((rgb << 8) | 255);
    BY_NAME.put(name, color);
    return color;
  }
}
