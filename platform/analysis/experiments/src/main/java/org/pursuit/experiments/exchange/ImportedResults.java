package org.pursuit.experiments.exchange;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;

/** Others' result files as the results of an experiment. It needs labels, and no footage. */
public final class ImportedResults {
    private ImportedResults() {}

    public static Results of(List<Reference> sequences, Map<String, Path> files, Schedule schedule, Progress progress) {
        Set<String> names = new HashSet<>();
        sequences.stream().filter(each -> !names.add(each.name())).findFirst().ifPresent(each -> {
            throw new InputException("two sequences are called " + each.name()
                    + ", so their result files cannot be told apart; give one data set at a time");
        });
        return new Results(
                List.copyOf(files.keySet()),
                sequences.stream()
                        .map(each -> new Results.Subject(
                                each.name(),
                                each.truth(),
                                false,
                                Optional.empty(),
                                List.of(),
                                each.origin(),
                                each.attributes()))
                        .toList(),
                files.entrySet().stream()
                        .flatMap(each -> new ImportedFiles(each.getKey(), each.getValue(), schedule)
                                .read(sequences, progress).stream())
                        .toList());
    }
}
