package loginkata.net.scenario;

import java.text.Normalizer;
import java.util.HexFormat;

/** Spells out the characters that a person could not see, an editor would not keep, or a terminal would obey. */
public final class Visible {
    private Visible() {}

    public static String line(String text) {
        if (isPlainAscii(text)) {
            return text;
        }
        // Files are read with their accents composed, so any other form would never equal its approved self.
        boolean composed = Normalizer.isNormalized(text, Normalizer.Form.NFC);
        int end = text.stripTrailing().length();
        var shown = new StringBuilder();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int character = text.codePointAt(i);
            if (i >= end || isHidden(character) || (!composed && character > '~')) {
                for (char half : Character.toChars(character)) {
                    shown.append("\\u").append(HexFormat.of().toHexDigits(half));
                }
            } else {
                shown.appendCodePoint(character);
            }
        }
        return shown.toString();
    }

    private static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                return false;
            }
        }
        return !text.endsWith(" ");
    }

    private static boolean isHidden(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            case Character.SPACE_SEPARATOR -> character != ' ';
            default -> false;
        };
    }
}
