package loginkata.encore.web;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** The JSON bodies that the routes accept. */
final class Requests {
    static final String TOO_LONG = "is longer than {max} characters";

    private static final String MISSING = "is missing or empty";

    /** A device's name goes into audit lines, where a line break could forge one. */
    private static final String PLAIN = "[^\\p{Cc}\\p{Zl}\\p{Zp}]*";

    private static final String NOT_PLAIN = "holds a line break or another control character";

    private Requests() {}

    record Login(
            @NotBlank(message = MISSING) @Size(max = 40, message = TOO_LONG)
            String user,

            @NotEmpty(message = MISSING) @Size(max = 200, message = TOO_LONG)
            String password,

            @NotBlank(message = MISSING)
            @Size(max = 40, message = TOO_LONG)
            @Pattern(regexp = PLAIN, message = NOT_PLAIN)
            String device) {
        /** Without the password, because Spring logs request bodies when asked to debug. */
        @Override
        public String toString() {
            return "Login on " + device;
        }
    }

    record Logout(
            @NotBlank(message = MISSING) @Size(max = 40, message = TOO_LONG)
            String user,

            @NotBlank(message = MISSING) @Size(max = 40, message = TOO_LONG)
            String device) {}
}
