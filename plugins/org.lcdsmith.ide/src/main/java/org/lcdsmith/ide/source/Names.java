package org.lcdsmith.ide.source;

import java.text.Normalizer;

/** Makes names of the language from words found elsewhere. */
public final class Names {
    private static final int LONGEST = 60;

    private Names() {}

    /** @param fallback for words with nothing usable, and to go before a leading digit */
    public static String from(String words, String fallback) {
        String plain = Normalizer.normalize(words.substring(0, Math.min(words.length(), LONGEST)), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace("ß", "ss")
                .replaceAll("\\W+", "_")
                .replaceAll("^_+|_+$", "");
        if (plain.isEmpty()) {
            return fallback;
        }
        return Character.isDigit(plain.charAt(0)) ? fallback + "_" + plain : plain;
    }

    /** Without its folders and its extension. */
    public static String fromFile(String path, String fallback) {
        String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return from(file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file, fallback);
    }
}
