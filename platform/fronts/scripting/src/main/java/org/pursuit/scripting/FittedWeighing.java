package org.pursuit.scripting;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Confidence;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.fitting.Fitting;
import org.pursuit.experiments.fitting.Recordings;
import org.pursuit.files.AtomicFiles;

/** What a script's {@code fit} gives. */
public final class FittedWeighing {
    private final Fitting fitting;

    /** The weighing keeps its terms, less the named ones and those of the named features, and gains those of the added features. */
    FittedWeighing(Recordings recordings, Map<?, ?> options) {
        Arguments arguments = new Arguments("fit", options, List.of("without", "with"));
        List<String> without =
                arguments.list("without").stream().map(Object::toString).toList();
        List<String> with =
                arguments.list("with").stream().map(Object::toString).toList();
        Set<String> terms = recordings.weighing().rows().keySet();
        for (String name : without) {
            if (terms.stream().noneMatch(term -> isOf(term, List.of(name)))) {
                throw InputException.unknown("term", name, terms);
            }
        }
        fitting = new Fitting(
                recordings.all(),
                recordings.weighing(),
                term -> (terms.contains(term) || isOf(term, with)) && !isOf(term, without));
        for (String name : with) {
            if (terms().stream().noneMatch(term -> isOf(term, List.of(name)))) {
                throw new InputException(
                        "the recordings have no evidence of '" + name + "'; record a tracker that has that feature");
            }
        }
    }

    public List<String> terms() {
        return List.copyOf(fitting.weighing().rows().keySet());
    }

    /** Of the replays, each with coefficients that were fitted without its footage. */
    public Map<String, Double> scores() {
        List<List<Trial>> trials = fitting.heldOut().stream().map(List::of).toList();
        Map<String, Double> scores = new LinkedHashMap<>(Map.of("auc", Protocol.OTB.headlineScore(trials)));
        scores.putAll(Confidence.score(trials));
        return scores;
    }

    /** As a file for a tracker's parameter "weighing". */
    public void save(Object file) {
        AtomicFiles.writeText(Path.of(file.toString()), toString());
    }

    @Override
    public String toString() {
        return fitting.weighing().text();
    }

    private static boolean isOf(String term, List<String> names) {
        return names.stream().anyMatch(name -> term.equals(name) || term.startsWith(name + "."));
    }
}
