package loginkata.shop.text;

/** The sentences that customers read. */
public enum Phrase {
    GOOD_MORNING("Good morning, %s!", "Guten Morgen, %s!"),
    GOOD_AFTERNOON("Good afternoon, %s!", "Guten Tag, %s!"),
    GOOD_EVENING("Good evening, %s!", "Guten Abend, %s!"),
    WELCOME("Welcome to the shop.", "Willkommen im Shop."),
    DAYS_AWAY("You were away for %s days.", "Du warst %s Tage weg."),
    UNREAD_MAIL("Unread mail: %s.", "Ungelesen: %s."),
    SOME_MAIL("You have mail.", "Du hast Post."),
    PASSWORD_EXPIRES("Your password expires soon.", "Dein Passwort läuft bald ab."),
    DEVICES_LOGGED_OUT("Devices logged out: %s.", "Abgemeldete Geräte: %s."),
    JUST_FOR_YOU("Just for you: %s", "Nur für dich: %s");

    private final String english;
    private final String german;

    Phrase(String english, String german) {
        this.english = english;
        this.german = german;
    }

    public String in(Language language, Object... details) {
        return switch (language) {
            case ENGLISH -> english.formatted(details);
            case GERMAN -> german.formatted(details);
        };
    }
}
