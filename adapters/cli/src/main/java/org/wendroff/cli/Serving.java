package org.wendroff.cli;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.wendroff.port.Progress;
import org.wendroff.service.Explore;
import org.wendroff.service.Request;

/** The command that serves the page until it is interrupted. */
public final class Serving {
    private Serving() {}

    /** Whoever can serve the page. */
    @FunctionalInterface
    public interface Host {
        /** Reads the request's problem, and starts to listen. It tells its warnings to the consumer. */
        Site open(Request request, Consumer<String> warnings) throws IOException;
    }

    /**
     * A page that is being served.
     *
     * @param announced runs once the address has been printed
     */
    public record Site(String address, Runnable announced, Runnable stop) {}

    /** Returns the command. */
    public static Command of(Host host, Workspace workspace, Console console) {
        return Command.of(Explore.usage(), arguments -> {
            Site site = host.open(new Request(arguments, workspace::inputs, Progress.NONE), console::warn);
            try {
                console.print(site.address() + "\n");
                if (console.canShowStatus()) {
                    console.say("serving the page; Ctrl-C stops it");
                }
                site.announced().run();
                new CountDownLatch(1).await();
                return ExitCode.DONE;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } finally {
                site.stop().run();
            }
        });
    }
}
