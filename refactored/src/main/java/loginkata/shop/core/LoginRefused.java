package loginkata.shop.core;

/** The shop has decided against a login. */
public final class LoginRefused extends Exception {
    private static final long serialVersionUID = 1;

    private final Refusal reason;

    public LoginRefused(Refusal reason) {
        super(reason.name());
        this.reason = reason;
    }

    public Refusal reason() {
        return reason;
    }
}
