package loginkata.net.scenario;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;

/** Refuses a file or a pipe as soon as it has given more than 4 MB, even one that never ends. */
final class LimitedInput extends FilterInputStream {
    static final int MAX_BYTES = 4 * 1024 * 1024;

    /** A writer that is silent for this long has ended, or waits for an answer. */
    private static final int SILENCE_MILLIS = 200;

    /** A writer with much to send has filled the pipe long before Java starts, and no pipe holds less than this. */
    private static final int FULL_PIPE_BYTES = 4096;

    private final String name;
    private long total;

    LimitedInput(InputStream source, String name) {
        super(source);
        this.name = name;
    }

    /** The same bytes, after counting all that the writer sends without a pause. */
    InputStream readAhead() throws IOException {
        var early = new ByteArrayOutputStream();
        do {
            early.write(readNBytes(Math.max(1, available())));
        } while (available() > 0 || (total >= FULL_PIPE_BYTES && moreArrives()));
        return new SequenceInputStream(new ByteArrayInputStream(early.toByteArray()), this);
    }

    private boolean moreArrives() throws IOException {
        try {
            for (int waited = 0; waited < SILENCE_MILLIS && available() == 0; waited++) {
                Thread.sleep(1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(name + " was not read to its end");
        }
        return available() > 0;
    }

    @Override
    public int read() throws IOException {
        int next = super.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        count(Math.max(0, count));
        return count;
    }

    private void count(int bytes) {
        total += bytes;
        if (total > MAX_BYTES) {
            throw new ScenarioException(name + " is larger than 4 MB. Split it.");
        }
    }
}
