package org.wendroff.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.HttpURLConnection;

/** A whole response body in UTF-8, with its media type. */
final class Reply {
    static final String JSON_LINES = "application/jsonl";

    private final String type;
    private final byte[] body;

    Reply(String type, byte[] body) {
        this.type = type;
        this.body = body;
    }

    void send(HttpExchange exchange) throws IOException {
        send(exchange, HttpURLConnection.HTTP_OK);
    }

    void send(HttpExchange exchange, int status) throws IOException {
        boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.sendResponseHeaders(status, hasBody ? body.length : -1);
        if (hasBody) {
            exchange.getResponseBody().write(body);
        }
    }
}
