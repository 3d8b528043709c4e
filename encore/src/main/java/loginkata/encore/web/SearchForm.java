package loginkata.encore.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.EnumSet;
import java.util.Locale;
import loginkata.encore.search.Search;
import loginkata.platform.Reply.Status;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;

/** The query parameters of a search. Each may be missing or empty. */
record SearchForm(
        @Size(max = 200, message = Requests.TOO_LONG) @Nullable
        String text,

        @Size(max = 40, message = Requests.TOO_LONG) @Nullable
        String user,

        @Pattern(regexp = "(?i)|ok|refused|unavailable", message = "must be ok, refused or unavailable") @Nullable
        String outcome,

        @Range(min = 1, max = Search.LAST_PAGE, message = "must be from {min} to {max}") @Nullable
        Integer page) {

    Search search() {
        return new Search(
                Typed.text(requireNonNullElse(text, "")),
                Typed.userId(requireNonNullElse(user, "")),
                outcome == null || outcome.isEmpty()
                        ? EnumSet.allOf(Status.class)
                        : EnumSet.of(Status.valueOf(outcome.toUpperCase(Locale.ROOT))),
                requireNonNullElse(page, 1));
    }
}
