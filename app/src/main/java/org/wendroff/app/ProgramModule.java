package org.wendroff.app;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import java.util.List;
import java.util.function.Supplier;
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

    private final Supplier<List<BackendProvider>> found;

    ProgramModule(Supplier<List<BackendProvider>> found) {
        this.found = found;
    }

    @Override
    protected void configure() {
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

        // Guice would report a repeated name in its own terms, so Backends does.
        var providers = MapBinder.newMapBinder(binder(), String.class, BackendProvider.class)
                .permitDuplicates();
        found.get().forEach(provider -> providers.addBinding(provider.name()).toInstance(provider));
        bind(Backends.Roles.class).toInstance(new Backends.Roles("double", "apfloat"));
    }
}
