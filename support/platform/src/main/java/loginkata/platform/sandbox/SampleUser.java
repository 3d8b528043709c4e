package loginkata.platform.sandbox;

import java.util.List;

/** Somebody in {@code samples.sql}, and what sets them apart. */
public record SampleUser(String id, String description) {
    public static final List<SampleUser> ALL = List.of(
            new SampleUser("ada", "a regular; two devices; friends with bob and zoë"),
            new SampleUser("bob", "one device only; friends with ada and cem"),
            new SampleUser("cem", "speaks German, lives in Germany; friends with bob"),
            new SampleUser("dana", "gold tier; three devices; five hours behind UTC"),
            new SampleUser("eve", "suspended"),
            new SampleUser("finn", "has never logged in"),
            new SampleUser("gus", "away for 45 days"),
            new SampleUser("ida", "silver tier; three unread messages"),
            new SampleUser("kit", "in dana's family group"),
            new SampleUser("zoë", "speaks Austrian German; friends with ada"));

    public static String passwordOf(String id) {
        return id + "-secret";
    }
}
