package org.pursuit.reports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words for the names that scores and columns have in CSV and JSON. */
public final class Headings {
    private static final Map<String, String> WORDS = Stream.of(
                    "auc=Success (AUC)",
                    "ao=Average overlap",
                    "jf=J&F",
                    "j=Region (J)",
                    "f=Boundary (F)",
                    "sr=Success rate",
                    "f_score=F-score",
                    "eao=Expected overlap (EAO)",
                    "idf1=Identity F1 (IDF1)",
                    "mota=Accuracy (MOTA)",
                    "hota=Higher-order accuracy (HOTA)",
                    "deta=Detection (DetA)",
                    "assa=Association (AssA)",
                    "loca=Location (LocA)",
                    "motp=Mean overlap (MOTP)",
                    "ml=Mostly lost",
                    "frag=Fragments",
                    "seed_sd=Spread over seeds",
                    "ci_low=95% interval from",
                    "ci_high=95% interval to",
                    "p=p",
                    "p_corrected=Corrected p",
                    "fps=Frames a second",
                    "normalised_precision_20=Normalised precision at 0.2",
                    "success_50=Success at 0.5",
                    "cpe=Centre error",
                    "sae=Size error",
                    "mi=Wrongly hidden",
                    "ft=Wrongly visible",
                    "mt=No overlap",
                    "mi_rate=Share wrongly hidden",
                    "ft_rate=Share wrongly visible",
                    "mt_rate=Share with no overlap",
                    "auroc=Right from lost (AUROC)",
                    "hidden_when_on=Hidden when on the target",
                    "sure_when_on=Sure when on the target",
                    "recovery_frames=Frames to recover")
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    private Headings() {}

    /** Princeton and MOTChallenge each have an "mt", which only its neighbours tell apart. */
    static String among(String name, List<String> all) {
        return name.equals("mt") && all.contains("ml") ? "Mostly tracked" : of(name);
    }

    public static String of(String name) {
        if (name.matches("(idf1|mota|hota):.+")) {
            return name.substring(0, 4).toUpperCase(Locale.ROOT) + " of " + name.substring(5);
        }
        return WORDS.getOrDefault(
                name,
                name.isEmpty()
                        ? ""
                        : name.substring(0, 1).toUpperCase(Locale.ROOT)
                                + name.substring(1).replaceAll("[_-]", " "));
    }
}
