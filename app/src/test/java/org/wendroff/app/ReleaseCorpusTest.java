package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Command lines keep the answers that a release gave. The corpus's README says how to record one anew. */
class ReleaseCorpusTest {
    @BeforeAll
    static void recordIfAsked(@TempDir Path scratch) throws IOException {
        if (Boolean.getBoolean("corpus.record")) {
            for (Transcript transcript : Transcript.readAll()) {
                transcript.recordMissingAnswers(scratch);
            }
        }
    }

    @TestFactory
    List<DynamicContainer> everyLineKeepsItsAnswer(@TempDir Path scratch) throws IOException {
        var files = new ArrayList<DynamicContainer>();
        for (Transcript transcript : Transcript.readAll()) {
            Path folder = transcript.makeFolder(scratch);
            String name = transcript.file().getFileName().toString();
            files.add(dynamicContainer(
                    name,
                    transcript.entries().stream()
                            .map(entry -> dynamicTest(entry.command(), () -> assertKept(name, entry, folder)))));
        }
        assertThat(files).isNotEmpty();
        return files;
    }

    private static void assertKept(String file, Transcript.Entry entry, Path folder) throws IOException {
        String place = file + ": wendroff " + entry.command();
        assertThat(entry.answer()).as("%s: the recorded answer", place).isNotEmpty();
        Run run = entry.runIn(folder);
        assertThat(run.code())
                .as("%s: the exit code, after '%s'", place, run.err().strip())
                .isEqualTo(entry.exitCode());

        List<JsonNode> recorded = entry.results();
        List<JsonNode> results = Transcript.resultsOf(run);
        assertThat(results).as("%s: the results", place).hasSameSizeAs(recorded);
        for (int i = 0; i < recorded.size(); i++) {
            List<String> differences =
                    new ResultComparison(entry.command(), recorded.get(i)).differences(results.get(i));
            assertThat(differences)
                    .withFailMessage("%s: result %d differs at%n  %s", place, i + 1, String.join("\n  ", differences))
                    .isEmpty();
        }
    }
}
