package org.wendroff.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;
import org.wendroff.io.write.CsvWriter;
import org.wendroff.io.write.JsonWriter;
import org.wendroff.io.write.LatexFragmentWriter;
import org.wendroff.io.write.LatexWriter;
import org.wendroff.io.write.MatrixMarketWriter;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.io.write.TextWriter;
import org.wendroff.io.write.WolframWriter;
import org.wendroff.port.BackendProvider;
import org.wendroff.service.Analyze;
import org.wendroff.service.Backends;
import org.wendroff.service.Batch;
import org.wendroff.service.DrawSamples;
import org.wendroff.service.FindRule;
import org.wendroff.service.FindSpectra;
import org.wendroff.service.ListCircuits;
import org.wendroff.service.Solve;
import org.wendroff.service.Solvers;
import org.wendroff.service.UseCase;

/** Builds what the program offers to any adapter: its backends, its use cases and its formats. */
final class ServiceModule extends AbstractModule {
    private final Supplier<List<BackendProvider>> found;

    ServiceModule(Supplier<List<BackendProvider>> found) {
        this.found = found;
    }

    @Provides
    @Singleton
    Backends backends() {
        return new Backends(Plugins.byName(found.get()), "double", "apfloat");
    }

    @Provides
    static Solvers solvers(Provider<Backends> backends) {
        return new Solvers(backends::get);
    }

    @Provides
    static List<UseCase> useCases(Solvers solvers) {
        return List.of(
                new Solve(solvers),
                new Analyze(solvers),
                new ListCircuits(solvers),
                new DrawSamples(solvers),
                new FindSpectra(solvers),
                new FindRule(solvers));
    }

    @Provides
    static Batch batch(List<UseCase> useCases, Solvers solvers) {
        return new Batch(useCases, solvers);
    }

    @Provides
    static List<ResultWriter> formats() {
        return List.of(
                new TextWriter(),
                new JsonWriter(),
                new CsvWriter(),
                new MatrixMarketWriter(),
                new LatexWriter(),
                new LatexFragmentWriter(),
                new WolframWriter());
    }
}
