package org.wendroff.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wendroff.port.BackendProvider;
import org.wendroff.value.InvalidInputException;

/**
 * Loads the providers in folders of jars. Each jar that offers one gets a class loader of its own, which also sees the
 * folder's other jars. So a broken plug-in spoils no other, and two versions of one are seen to be two.
 */
final class Plugins {
    private static final String SERVICES = "META-INF/services/" + BackendProvider.class.getName();
    private static final String NAME = "[a-z][a-z0-9-]*";

    private final List<BackendProvider> providers = new ArrayList<>();
    private final Consumer<String> complaints;

    private Plugins(Consumer<String> complaints) {
        this.complaints = complaints;
    }

    /**
     * Returns the providers that work.
     *
     * @param base what relative names start from
     * @param folders names of folders, parted as on a class path
     * @param complaints hears of each folder, jar or provider that is passed over
     */
    static List<BackendProvider> load(Path base, String folders, Consumer<String> complaints) {
        var plugins = new Plugins(complaints);
        Arrays.stream(folders.split(File.pathSeparator, -1))
                .filter(name -> !name.isBlank())
                .map(name -> base.resolve(name).normalize())
                .distinct()
                .forEach(plugins::loadFolder);
        return List.copyOf(plugins.providers);
    }

    /** Refuses two providers of the same name. */
    static Map<String, BackendProvider> byName(List<BackendProvider> providers) {
        return providers.stream()
                .collect(Collectors.toMap(BackendProvider::name, provider -> provider, (first, second) -> {
                    throw new InvalidInputException(
                            "more than one backend is named '" + first.name() + "': " + origin(first) + " and "
                                    + origin(second) + "; remove the duplicate from WENDROFF_PLUGINS");
                }));
    }

    private static String origin(BackendProvider provider) {
        return provider.getClass().getClassLoader() instanceof URLClassLoader plugin
                ? "one in " + plugin.getURLs()[0].getPath()
                : "one that is built in";
    }

    private void loadFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            complaints.accept("WENDROFF_PLUGINS names " + folder + ", which is not a folder");
            return;
        }
        Map<Path, URL> offering = new TreeMap<>();
        List<URL> libraries = new ArrayList<>();
        for (Path jar : jarsIn(folder)) {
            try (var file = new JarFile(jar.toFile())) {
                if (file.getEntry(SERVICES) == null) {
                    libraries.add(jar.toUri().toURL());
                } else {
                    offering.put(jar, jar.toUri().toURL());
                }
            } catch (IOException e) {
                passOver(jar, "it cannot be read as a jar (" + e.getMessage() + ")");
            }
        }
        if (offering.isEmpty()) {
            complaints.accept("there is no plug-in in " + folder + ": no jar there has the file " + SERVICES);
        }
        offering.forEach((jar, url) ->
                loadJar(jar, Stream.concat(Stream.of(url), libraries.stream()).toArray(URL[]::new)));
    }

    private List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            complaints.accept("the folder of plug-ins " + folder + " cannot be read");
            return List.of();
        }
    }

    private void loadJar(Path jar, URL[] classPath) {
        var loader = new URLClassLoader(classPath, Plugins.class.getClassLoader());
        try {
            providers.addAll(ServiceLoader.load(BackendProvider.class, loader).stream()
                    .filter(candidate -> loader.equals(candidate.type().getClassLoader()))
                    .map(candidate -> tried(candidate.get()))
                    .toList());
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            passOver(jar, explain(e));
        }
    }

    /** Java links a class on first use, so only using the provider shows what it lacks. */
    private static BackendProvider tried(BackendProvider provider) {
        if (!provider.name().matches(NAME)) {
            throw new ServiceConfigurationError("its name '" + provider.name() + "' does not match " + NAME);
        }
        Objects.requireNonNull(provider.description(), "it has no description");
        Objects.requireNonNull(provider.create().arithmetic().one(), "its arithmetic has no 1");
        return provider;
    }

    private static String explain(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof ClassNotFoundException) {
            return "it needs the class " + cause.getMessage() + ", so put the jar that has it in the same folder";
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was built for a newer Java than this one, "
                    + Runtime.version().feature();
        }
        if (cause instanceof IncompatibleClassChangeError) {
            return "it was built for another version of Wendroff (" + cause.getMessage() + ")";
        }
        return cause instanceof ServiceConfigurationError ? String.valueOf(cause.getMessage()) : cause.toString();
    }

    private void passOver(Path jar, String cause) {
        complaints.accept("the plug-in " + jar + " is broken and was passed over: " + cause);
    }
}
