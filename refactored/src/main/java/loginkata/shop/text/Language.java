package loginkata.shop.text;

/** The languages that the shop speaks. */
public enum Language {
    ENGLISH,
    GERMAN;

    /** English serves everybody whose language the shop does not speak. */
    public static Language of(String tag) {
        return tag.startsWith("de") ? GERMAN : ENGLISH;
    }
}
