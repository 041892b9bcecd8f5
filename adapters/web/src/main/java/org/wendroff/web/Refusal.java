package org.wendroff.web;

/** A request that is not taken, with its HTTP status and a sentence for the user. */
final class Refusal extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int TOO_LARGE = 413;
    static final int BUSY = 503;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }
}
