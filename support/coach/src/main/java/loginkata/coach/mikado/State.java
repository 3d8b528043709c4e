package loginkata.coach.mikado;

import java.util.Locale;

/** Where a node stands, with its colours in every format. */
enum State {
    DONE("#e3f5e6", "#1a7f37"),
    /** Open, with nothing open below it. */
    READY("#fff3c4", "#9a6700"),
    WAITING("#ffffff", "#6e7781");

    final String fill;
    final String stroke;

    State(String fill, String stroke) {
        this.fill = fill;
        this.stroke = stroke;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
