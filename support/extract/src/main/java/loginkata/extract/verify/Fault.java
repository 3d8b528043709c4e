package loginkata.extract.verify;

import loginkata.extract.text.Lines;
import loginkata.extract.text.Source;
import loginkata.extract.text.Span;

/** A difference between the code before and after, at an offset of a file as it would be written. */
public record Fault(Source file, int offset, String what) {
    public String line() {
        Lines lines = file.lines();
        int at = Math.max(0, Math.min(offset, file.text().length()));
        return file.text(new Span(lines.start(at), lines.contentEnd(at))).strip();
    }
}
