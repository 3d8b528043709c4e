package loginkata.encore.web;

import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Collectors;
import loginkata.encore.search.SearchUnavailable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.server.ContentTooLargeException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import tools.jackson.core.JacksonException;

/** Tells a client what was wrong with its request, in the form of RFC 9457. */
@RestControllerAdvice
final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private final DataSize bodyLimit;

    Problems(@Value("${spring.http.codecs.max-in-memory-size}") DataSize bodyLimit) {
        this.bodyLimit = bodyLimit;
    }

    @ExceptionHandler
    ProblemDetail invalid(WebExchangeBindException failure) {
        String reasons = failure.getFieldErrors().stream()
                .map(error -> "\"" + error.getField() + "\" " + reason(error) + ".")
                .sorted()
                .collect(Collectors.joining(" "));
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, reasons);
    }

    @ExceptionHandler
    ProblemDetail unreadable(ServerWebInputException failure) {
        String place = failure.getMostSpecificCause() instanceof JacksonException json && json.getLocation() != null
                ? " Look at line %s, column %s."
                        .formatted(
                                json.getLocation().getLineNr(),
                                json.getLocation().getColumnNr())
                : "";
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST,
                "The body must be one JSON object, in UTF-8, whose values are strings." + place);
    }

    @ExceptionHandler(ContentTooLargeException.class)
    ProblemDetail oversized() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.CONTENT_TOO_LARGE, "The body is larger than " + bodyLimit.toBytes() + " bytes.");
    }

    @ExceptionHandler(UnsupportedMediaTypeStatusException.class)
    ProblemDetail notJson() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send the body with the header Content-Type: application/json.");
    }

    @ExceptionHandler(RejectedExecutionException.class)
    ProblemDetail busy() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.SERVICE_UNAVAILABLE, "Too many requests are waiting. Try again in a moment.");
    }

    @ExceptionHandler
    ProblemDetail noSearch(SearchUnavailable failure) {
        LOG.warn("A search failed: {}", failure.getMessage());
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.SERVICE_UNAVAILABLE, "The search server is down or not ready. Try again in a moment.");
    }

    /** An unknown route or method, for which Spring has the words. */
    @ExceptionHandler
    ProblemDetail other(ResponseStatusException failure) {
        return failure.getBody();
    }

    /** Only a number can fail to bind, and Spring's words for that name Java's types. */
    private static String reason(FieldError error) {
        return error.isBindingFailure() ? "must be a whole number" : String.valueOf(error.getDefaultMessage());
    }
}
