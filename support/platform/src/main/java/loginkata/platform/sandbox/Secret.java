package loginkata.platform.sandbox;

import java.util.HexFormat;

/** The value of a binary column. */
record Secret(String hex) {
    static Secret of(byte[] bytes) {
        return new Secret(HexFormat.of().formatHex(bytes));
    }

    byte[] bytes() {
        return HexFormat.of().parseHex(hex);
    }

    /** Secrets are random, so a transcript shows only their size, and whether anything was put in them. */
    @Override
    public String toString() {
        return "(" + hex.length() / 2 + (hex.matches("0*") ? " zero bytes)" : " bytes)");
    }
}
