package loginkata.coach.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;

/** Messages over a process's standard streams. Each begins with a mark, since the JVM writes its warnings there too. */
final class Channel {
    private static final long MARK = 0xF5_6B_61_74_61_F6_00_01L;

    /** A check sends hundreds of these, for which Java's serialization is too slow. */
    private static final byte BEGAN = 0;

    private final DataInputStream in;
    private final OutputStream out;

    Channel(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = out;
    }

    synchronized void send(Message message) {
        byte[] body = serialized(message);
        try {
            out.write(ByteBuffer.allocate(Long.BYTES + Integer.BYTES + body.length)
                    .putLong(MARK)
                    .putInt(body.length)
                    .put(body)
                    .array());
            out.flush();
        } catch (IOException gone) {
            // The next receive says so.
        }
    }

    Message receive() {
        try {
            long lastEightBytes = 0;
            while (lastEightBytes != MARK) {
                lastEightBytes = (lastEightBytes << Byte.SIZE) | in.readUnsignedByte();
            }
            byte[] body = in.readNBytes(in.readInt());
            return deserialized(body);
        } catch (IOException | ClassNotFoundException e) {
            return new Message.Gone();
        }
    }

    private static Message deserialized(byte[] body) throws IOException, ClassNotFoundException {
        ByteBuffer bytes = ByteBuffer.wrap(body);
        if (body.length > 0 && bytes.get() == BEGAN) {
            Duration allowance = Duration.ofMillis(bytes.getLong());
            return new Message.Began(UTF_8.decode(bytes).toString(), allowance);
        }
        return (Message) new ObjectInputStream(new ByteArrayInputStream(body)).readObject();
    }

    private static byte[] serialized(Message message) {
        if (message instanceof Message.Began began) {
            byte[] step = began.step().getBytes(UTF_8);
            return ByteBuffer.allocate(1 + Long.BYTES + step.length)
                    .put(BEGAN)
                    .putLong(began.allowance().toMillis())
                    .put(step)
                    .array();
        }
        var bytes = new ByteArrayOutputStream();
        try (var objects = new ObjectOutputStream(bytes)) {
            objects.writeObject(message);
        } catch (IOException e) {
            throw new IllegalArgumentException("A job and its result must be serializable.", e);
        }
        return bytes.toByteArray();
    }
}
