package loginkata.coach.build;

import java.util.zip.CRC32;

/** A short name for some bytes. */
final class Checksum {
    private Checksum() {}

    static String of(byte[] bytes) {
        var crc = new CRC32();
        crc.update(bytes);
        return Long.toHexString(crc.getValue());
    }
}
