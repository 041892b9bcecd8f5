package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.testkit.Clauses.clause;

import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.port.Field;
import org.wendroff.port.OrderedField;
import org.wendroff.port.SymbolicField;
import org.wendroff.value.InvalidInputException;

/** What the command line needs in order to find, list and select a backend. */
record ProviderClauses(BackendProvider provider) implements Clauses {
    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "provider",
                clause("the name and the description fit the command line", this::names),
                clause("ServiceLoader finds the provider, and no other of its name", this::registered),
                clause("the arithmetic has exactly one tier", this::tier),
                clause("digits are taken by an adjustable backend alone", this::digits));
    }

    private void names() {
        assertThat(provider.name()).matches("[a-z][a-z0-9-]*");
        assertThat(provider.description()).isNotBlank().hasLineCount(1);
        Backend<?> backend = provider.create();
        String digits = backend instanceof AdjustableBackend<?> adjustable ? ":" + adjustable.digits() : "";
        assertThat(backend.name()).isEqualTo(provider.name() + digits);
    }

    private void registered() {
        List<String> found = ServiceLoader.load(
                        BackendProvider.class, provider.getClass().getClassLoader())
                .stream()
                .map(ServiceLoader.Provider::get)
                .filter(other -> other.name().equals(provider.name()))
                .map(other -> other.getClass().getName())
                .toList();
        assertThat(found)
                .as("the providers in META-INF/services/%s", BackendProvider.class.getName())
                .containsExactly(provider.getClass().getName());
    }

    private void tier() {
        Field<?> field = provider.create().arithmetic();
        assertThat(field instanceof OrderedField)
                .as("an OrderedField or a SymbolicField, and not both")
                .isNotEqualTo(field instanceof SymbolicField);
    }

    private void digits() {
        assertThat(provider.hasAdjustableDigits()).isEqualTo(provider.create() instanceof AdjustableBackend);
        if (provider.hasAdjustableDigits()) {
            assertThat(provider.create(37).name()).isEqualTo(provider.name() + ":37");
        }
        int refused = provider.hasAdjustableDigits() ? 0 : 37;
        assertThatThrownBy(() -> provider.create(refused)).isInstanceOf(InvalidInputException.class);
    }
}
