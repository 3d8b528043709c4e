package loginkata.coach.git;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;

/** The two people that a commit names. */
public enum Role {
    AUTHOR,
    COMMITTER;

    private static final String ZONE = " ?(Z|[+-][\\d:]+)?";
    private static final Pattern SECONDS = Pattern.compile("@?(\\d{1,12})" + ZONE);
    private static final Pattern ISO = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]([\\d:.]+)" + ZONE);

    /** Whoever git would name, or else the login name: a missing name stops no save. */
    public PersonIdent in(Settings settings) {
        Environment environment = settings.environment();
        String login = System.getProperty("user.name", "learner");
        String name = find("NAME", settings).orElse(login);
        String email =
                find("EMAIL", settings).or(() -> environment.get("EMAIL")).orElse(login + "@localhost");
        ZonedDateTime when = environment
                .get("GIT_" + this + "_DATE")
                .flatMap(Role::date)
                .orElseGet(() -> ZonedDateTime.now(ZoneId.systemDefault()));
        return new PersonIdent(name, email, when.toInstant(), when.getOffset());
    }

    private Optional<String> find(String part, Settings settings) {
        return settings.environment()
                .get("GIT_" + this + "_" + part)
                .or(() -> settings.get(this + "." + part).filter(value -> !value.isBlank()))
                .or(() -> settings.get("user." + part).filter(value -> !value.isBlank()));
    }

    /** The three forms that git documents. */
    private static Optional<ZonedDateTime> date(String text) {
        Matcher seconds = SECONDS.matcher(text);
        Matcher iso = ISO.matcher(text);
        try {
            if (seconds.matches()) {
                return Optional.of(
                        Instant.ofEpochSecond(Long.parseLong(seconds.group(1))).atZone(zone(seconds)));
            }
            return Optional.of(
                    iso.matches()
                            ? LocalDateTime.parse(iso.group(1) + "T" + iso.group(2))
                                    .atZone(zone(iso))
                            : ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static ZoneId zone(Matcher date) {
        String offset = date.group(date.groupCount());
        return offset == null ? ZoneId.systemDefault() : ZoneOffset.of(offset);
    }
}
