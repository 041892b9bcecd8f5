package org.wendroff.app;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import java.util.List;
import java.util.ServiceLoader;
import org.wendroff.app.backend.Backends;
import org.wendroff.io.write.CsvWriter;
import org.wendroff.io.write.JsonWriter;
import org.wendroff.io.write.LatexWriter;
import org.wendroff.io.write.MatrixMarketWriter;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.io.write.TextWriter;
import org.wendroff.io.write.WolframWriter;
import org.wendroff.port.BackendProvider;

/** What the program offers: its backends and its formats. */
final class ProgramModule extends AbstractModule {
    private final List<BackendProvider> plugins;

    ProgramModule(List<BackendProvider> plugins) {
        this.plugins = List.copyOf(plugins);
    }

    @Override
    protected void configure() {
        // Guice would report a repeated name in its own terms, so Backends does.
        var providers = MapBinder.newMapBinder(binder(), String.class, BackendProvider.class)
                .permitDuplicates();
        for (Iterable<BackendProvider> source : List.of(ServiceLoader.load(BackendProvider.class), plugins)) {
            for (BackendProvider provider : source) {
                providers.addBinding(provider.name()).toInstance(provider);
            }
        }
        bind(Backends.Roles.class).toInstance(new Backends.Roles("double", "apfloat"));

        var writers = MapBinder.newMapBinder(binder(), String.class, ResultWriter.class);
        for (ResultWriter writer : List.of(
                new TextWriter(),
                new JsonWriter(),
                new CsvWriter(),
                new MatrixMarketWriter(),
                new LatexWriter(),
                new WolframWriter())) {
            writers.addBinding(writer.name()).toInstance(writer);
        }
    }
}
