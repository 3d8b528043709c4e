package loginkata.shop.core;

/** Why a login was refused. */
public enum Refusal {
    UNREADABLE,
    STALE,
    CLIENT_TOO_OLD,
    WRONG_CREDENTIALS,
    LOCKED,
    SUSPENDED,
    PASSWORD_EXPIRED
}
