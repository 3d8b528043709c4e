package loginkata.shop.welcome;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.shop.account.Visit;
import loginkata.shop.customer.Customer;
import loginkata.shop.text.Phrase;

/** What to say to a user who has just logged in. */
final class Greeting {
    private static final int LONG_ABSENCE_DAYS = 7;
    private static final int MUCH_MAIL = 99;

    private final Visit visit;
    private final Customer customer;
    private final int evicted;
    private final Instant now;

    Greeting(Visit visit, Customer customer, int evicted, Instant now) {
        this.visit = visit;
        this.customer = customer;
        this.evicted = evicted;
        this.now = now;
    }

    String text() {
        if (!visit.client().version().showsFullGreeting()) {
            // Such a client has room for one short line, and its font has ASCII only.
            return Normalizer.normalize(salutation(), Normalizer.Form.NFD).replaceAll("[^ -~]", "");
        }
        return Stream.of(Optional.of(salutation()), absence(), mail(), passwordWarning(), evictions())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private String salutation() {
        return timeOfDay().in(customer.language(), customer.name());
    }

    private Phrase timeOfDay() {
        int hour = now.atOffset(customer.offset()).getHour();
        if (hour < 5 || hour >= 18) {
            return Phrase.GOOD_EVENING;
        }
        return hour < 12 ? Phrase.GOOD_MORNING : Phrase.GOOD_AFTERNOON;
    }

    private Optional<String> absence() {
        if (visit.account().isNew()) {
            return say(Phrase.WELCOME);
        }
        return visit.daysAway() >= LONG_ABSENCE_DAYS ? say(Phrase.DAYS_AWAY, visit.daysAway()) : Optional.empty();
    }

    private Optional<String> mail() {
        int unread = customer.unreadMail();
        if (unread <= 0) {
            return Optional.empty();
        }
        if (!visit.client().version().showsMailCount()) {
            return say(Phrase.SOME_MAIL);
        }
        // Exactly 99 gets a plus too: quirks/99-messages-show-as-99-plus.
        return say(Phrase.UNREAD_MAIL, unread >= MUCH_MAIL ? MUCH_MAIL + "+" : unread);
    }

    private Optional<String> passwordWarning() {
        return visit.account().passwordExpiresSoonAfter(visit.at()) ? say(Phrase.PASSWORD_EXPIRES) : Optional.empty();
    }

    private Optional<String> evictions() {
        return evicted > 0 ? say(Phrase.DEVICES_LOGGED_OUT, evicted) : Optional.empty();
    }

    private Optional<String> say(Phrase phrase, Object... details) {
        return Optional.of(phrase.in(customer.language(), details));
    }
}
