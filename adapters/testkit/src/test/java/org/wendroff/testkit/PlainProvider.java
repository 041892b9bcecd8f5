package org.wendroff.testkit;

import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;

/** Offers {@link PlainDoubles}, or a broken copy. */
public record PlainProvider(Backend<?> create) implements BackendProvider {
    public PlainProvider() {
        this(new PlainDoubles());
    }

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public String description() {
        return "doubles with no tuned loop";
    }
}
