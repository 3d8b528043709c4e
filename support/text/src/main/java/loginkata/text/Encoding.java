package loginkata.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a file was saved.
 *
 * @param marked whether it begins with a byte order mark (BOM)
 */
public record Encoding(Charset charset, boolean marked) {
    private static final String MARK = "\uFEFF";

    /**
     * For a file that will be written again: the first encoding that gives back exactly these bytes. Latin-1 always
     * does, so nothing is ever lost.
     */
    public static Encoding of(byte[] bytes, Charset expected) {
        Optional<Charset> wide = wide(bytes);
        return Stream.of(
                        new Encoding(wide.orElse(UTF_8), true),
                        new Encoding(wide.orElse(expected), false),
                        new Encoding(UTF_8, false))
                .filter(encoding -> encoding.preserves(bytes))
                .findFirst()
                .orElse(new Encoding(ISO_8859_1, false));
    }

    /** For a file that is only read: its text in UTF-16, UTF-8 or Windows-1252, without any BOM. */
    public static String textOf(byte[] bytes) {
        Optional<Charset> wide = wide(bytes);
        return wide.isPresent() ? new String(bytes, wide.get()).replace(MARK, "") : narrowTextOf(bytes);
    }

    /** Line by line, so that one stray byte does not garble the accents of a whole UTF-8 file. */
    public static String narrowTextOf(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        if (isUtf8(text, bytes)) {
            return text.replace(MARK, "");
        }
        int start = text.startsWith(MARK) ? MARK.getBytes(UTF_8).length : 0;
        return Stream.of(new String(bytes, ISO_8859_1).substring(start).split("(?<=[\r\n])", -1))
                .map(line -> narrowLine(line.getBytes(ISO_8859_1)))
                .collect(joining());
    }

    /** UTF-16, by the BOM or by the zero half of a first character from ASCII. */
    public static Optional<Charset> wide(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
            return Optional.of(UTF_16LE);
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    public String decode(byte[] bytes) {
        String text = new String(bytes, charset);
        return marked && text.startsWith(MARK) ? text.substring(MARK.length()) : text;
    }

    public byte[] encode(String text) {
        return (marked ? MARK + text : text).getBytes(charset);
    }

    private boolean preserves(byte[] bytes) {
        return Arrays.equals(bytes, encode(decode(bytes)));
    }

    private static String narrowLine(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return isUtf8(text, bytes) ? text.replace(MARK, "") : new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isUtf8(String decoded, byte[] bytes) {
        return decoded.indexOf('\uFFFD') < 0 || Arrays.equals(decoded.getBytes(UTF_8), bytes);
    }
}
