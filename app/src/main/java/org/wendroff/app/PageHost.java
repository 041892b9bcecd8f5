package org.wendroff.app;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.wendroff.cli.Serving;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.service.Backends;
import org.wendroff.service.Exploration;
import org.wendroff.service.Explore;
import org.wendroff.service.Request;
import org.wendroff.web.Browser;
import org.wendroff.web.PageServer;
import org.wendroff.web.Quota;

/** Joins the command line to the page. Only {@code explore} loads this class, and through it the server's. */
final class PageHost {
    private PageHost() {}

    static Serving.Site open(Request request, Backends backends, List<ResultWriter> formats, Consumer<String> warnings)
            throws IOException {
        int port = Explore.port(request);
        var exploration = new Exploration(backends, formats);
        PageServer server = PageServer.start(port, exploration, exploration.start(request), Quota.USUAL);
        Runnable announced = () -> {
            if (Explore.opensBrowser(request)) {
                Browser.open(server.address(), warnings);
            }
            server.warmUp();
        };
        return new Serving.Site(server.address(), announced, server::close);
    }
}
