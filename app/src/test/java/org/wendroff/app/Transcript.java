package org.wendroff.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One file of the release corpus: command lines, each followed by the answer that a release gave. */
record Transcript(Path file, List<Transcript.Entry> entries) {
    static final Path CORPUS = Path.of("src/test/resources/corpus").toAbsolutePath();

    private static final String PROMPT = "$ ";
    private static final String EXIT = "exit ";

    /** A command line and its answer: the exit code and then one line for each JSON value, or nothing as yet. */
    record Entry(String command, List<String> answer) {
        boolean isRecorded() {
            return !answer.isEmpty();
        }

        int exitCode() {
            return Integer.parseInt(answer.get(0).substring(EXIT.length()));
        }

        List<JsonNode> results() {
            return answer.stream().skip(1).map(Run::parse).toList();
        }

        /** Runs the command, which may end in {@code < FILE}. */
        Run runIn(Path folder) throws IOException {
            String[] parts = command.split(" < ", 2);
            String input = parts.length == 2 ? Files.readString(folder.resolve(parts[1])) : "";
            return Run.run(folder, input, "", parts[0]);
        }
    }

    static List<Transcript> readAll() throws IOException {
        var transcripts = new ArrayList<Transcript>();
        for (Path file : filesIn(CORPUS)) {
            if (file.toString().endsWith(".txt")) {
                transcripts.add(read(file));
            }
        }
        return transcripts;
    }

    private static Transcript read(Path file) throws IOException {
        var entries = new ArrayList<Entry>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(PROMPT)) {
                entries.add(new Entry(line.substring(PROMPT.length()), new ArrayList<>()));
            } else if (!line.isBlank()) {
                entries.get(entries.size() - 1).answer().add(line);
            }
        }
        return new Transcript(file, entries);
    }

    /** Returns the JSON values that a run printed, and none if it printed another format. */
    static List<JsonNode> resultsOf(Run run) {
        if (run.out().startsWith("{\n")) {
            return List.of(run.json());
        }
        return run.out().startsWith("{") ? run.jsonLines() : List.of();
    }

    /** Makes the folder in which these commands run in order, so that one may read what another wrote. */
    Path makeFolder(Path scratch) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve(file.getFileName()));
        for (Path input : filesIn(CORPUS.resolve("inputs"))) {
            Files.copy(input, folder.resolve(input.getFileName()));
        }
        return folder;
    }

    /** Gives each command that has no answer the answer of the program on the class path, and rewrites the file. */
    void recordMissingAnswers(Path scratch) throws IOException {
        if (entries.stream().allMatch(Entry::isRecorded)) {
            return;
        }
        Path folder = makeFolder(scratch);
        var paragraphs = new ArrayList<String>();
        for (Entry entry : entries) {
            Run run = entry.runIn(folder);
            List<String> answer = entry.isRecorded() ? entry.answer() : answerOf(run);
            paragraphs.add(PROMPT + entry.command() + "\n" + String.join("\n", answer) + "\n");
        }
        Files.writeString(file, String.join("\n", paragraphs));
    }

    private static List<String> answerOf(Run run) {
        return Stream.concat(
                        Stream.of(EXIT + run.code()), resultsOf(run).stream().map(JsonNode::toString))
                .toList();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
