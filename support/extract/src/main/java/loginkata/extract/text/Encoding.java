package loginkata.extract.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How a file was saved. */
record Encoding(Charset charset, boolean marked) {
    private static final String MARK = "\uFEFF";

    /** The first encoding that gives back exactly these bytes. Latin-1 always does, so nothing is ever lost. */
    static Encoding of(byte[] bytes, Charset expected) {
        for (Charset unicode : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
            var marked = new Encoding(unicode, true);
            if (startsWith(bytes, MARK.getBytes(unicode)) && marked.preserves(bytes)) {
                return marked;
            }
        }
        // Source starts with an ASCII character, so a zero byte gives away UTF-16 without a mark.
        boolean wide = bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0);
        return Stream.of(wide ? (bytes[0] == 0 ? UTF_16BE : UTF_16LE) : expected, UTF_8)
                .map(charset -> new Encoding(charset, false))
                .filter(encoding -> encoding.preserves(bytes))
                .findFirst()
                .orElse(new Encoding(ISO_8859_1, false));
    }

    String decode(byte[] bytes) {
        return new String(bytes, charset).substring(marked ? MARK.length() : 0);
    }

    byte[] encode(String text) {
        return (marked ? MARK + text : text).getBytes(charset);
    }

    private boolean preserves(byte[] bytes) {
        return Arrays.equals(bytes, encode(decode(bytes)));
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
