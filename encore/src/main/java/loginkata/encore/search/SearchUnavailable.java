package loginkata.encore.search;

/** The search server gave no answer, or not one that can be used. */
public final class SearchUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    SearchUnavailable(Throwable cause) {
        super(cause);
    }
}
