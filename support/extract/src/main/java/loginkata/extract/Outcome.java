package loginkata.extract;

import java.io.IOException;
import java.util.List;
import loginkata.extract.text.Change;
import loginkata.extract.text.Source;
import loginkata.extract.text.Transaction;

/**
 * The result of a request. Nothing is written until it is applied.
 *
 * @param basis the files that it was worked out from
 */
public record Outcome(String owner, List<Report> cuts, List<Change> changes, List<Source> basis) {
    /** Writes all the files, or none. */
    public void apply() throws IOException {
        Transaction.commit(changes, basis);
    }
}
