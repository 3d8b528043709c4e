package loginkata.coach.series;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.coach.Problem;

/** One commit as {@code git format-patch} writes it. */
public record Patch(
        String fileName, String author, String email, OffsetDateTime date, String subject, String body, Diff diff) {
    private static final Pattern MAIL = Pattern.compile(
            "(?<headers>.*?)\n\n(?<body>.*?)^(?:---\n.*?)?(?<diff>^diff --git .*)", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern SENDER = Pattern.compile("\"?(.*?)\"? <(.*)>");
    private static final Pattern ENCODED_WORD = Pattern.compile("(?i)=\\?UTF-8\\?q\\?(.*?)\\?=(?: (?==\\?))?");

    public static Patch parse(String fileName, String text) {
        Matcher mail = MAIL.matcher(text.replace("\r\n", "\n"));
        if (!mail.matches()) {
            throw notAPatch(fileName, "diff");
        }
        String headers = mail.group("headers").replace("\n ", " ");
        Matcher sender = SENDER.matcher(header(fileName, headers, "From"));
        if (!sender.matches()) {
            throw notAPatch(fileName, "author");
        }
        return new Patch(
                fileName,
                sender.group(1),
                sender.group(2),
                OffsetDateTime.parse(header(fileName, headers, "Date"), DateTimeFormatter.RFC_1123_DATE_TIME),
                header(fileName, headers, "Subject").replaceFirst("^\\[PATCH[^]]*] ", ""),
                mail.group("body").strip(),
                new Diff(mail.group("diff")));
    }

    /** The commit message. */
    public String message() {
        return body.isEmpty() ? subject + "\n" : subject + "\n\n" + body + "\n";
    }

    /** The paragraphs of the body, without the trailers. */
    public List<Reason> reasons() {
        return Reason.listIn(body);
    }

    /** The values of the body's lines that start with {@code key:}. */
    public List<String> trailers(String key) {
        return body.lines()
                .filter(line -> line.startsWith(key + ":"))
                .map(line -> line.substring(key.length() + 1).strip())
                .toList();
    }

    public SourceTree applyTo(SourceTree tree) {
        return diff.applyTo(tree, fileName);
    }

    private static String header(String fileName, String headers, String name) {
        String value = headers.lines()
                .filter(line -> line.startsWith(name + ": "))
                .findFirst()
                .orElseThrow(() -> notAPatch(fileName, name + " line"))
                .substring(name.length() + 2);
        return ENCODED_WORD.matcher(value).replaceAll(word -> Matcher.quoteReplacement(decode(word.group(1))));
    }

    /** Git writes a header with accents in the Q encoding of RFC 2047. */
    private static String decode(String word) {
        var bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < word.length()) {
            boolean escaped = word.charAt(at) == '=';
            bytes.write(escaped ? Integer.parseInt(word, at + 1, at + 3, 16) : word.charAt(at));
            at += escaped ? 3 : 1;
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Problem notAPatch(String fileName, String missing) {
        return Problem.found(fileName + " has no " + missing + ". Export it again as CONTRIBUTING.md describes.");
    }
}
