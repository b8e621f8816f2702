package io.parkplan.lookup;

import io.parkplan.model.Internal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces a name to what stays the same however people spell it. */
@Internal
public final class Names {
  private static final Pattern SIGNS = Pattern.compile("[™®©℠'’‘`´]|(?i)\\((tm|r|c|sm)\\)");
  // Only Latin accents go: the marks of kana and of other scripts tell words apart.
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  private Names() {}

  /**
   * Equal for names that differ only in case, accents, width, spacing, punctuation and marks such
   * as ™. It is empty for a name with no letter or digit.
   */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** The words of a name, in lower case and without accents or marks. */
  public static List<String> words(String name) {
    String split = Normalizer.normalize(SIGNS.matcher(name).replaceAll(""), Normalizer.Form.NFKD);
    String plain =
        Normalizer.normalize(ACCENTS.matcher(split).replaceAll(""), Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT)
            .replace("ß", "ss")
            .replace("æ", "ae")
            .replace("œ", "oe")
            .replace('ø', 'o')
            .replace('ł', 'l')
            .replace('ı', 'i')
            .replace("&", " and ");
    return GAPS.splitAsStream(plain).filter(word -> !word.isEmpty()).toList();
  }
}
