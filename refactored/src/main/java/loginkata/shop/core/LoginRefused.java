package loginkata.shop.core;

/** The shop has decided against a login. */
public final class LoginRefused extends Exception {
    private static final long serialVersionUID = 1;

    private final int reason;

    public LoginRefused(int reason) {
        this.reason = reason;
    }

    public int reason() {
        return reason;
    }
}
