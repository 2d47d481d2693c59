package org.pursuit.filter;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.InputException;
import org.pursuit.detection.CocoClasses;

/** Keeps the finds of some classes. A detector that names none is taken to find the wanted one, if there is just one. */
final class WantedClasses {

    private final List<String> wanted;
    private final Set<String> passedOver = new TreeSet<>();
    private boolean used;

    /** The known classes are the detectors' own, in the order of their numbers, or none. */
    WantedClasses(String text, List<String> known, Context context) {
        wanted = Stream.of(text.split("[,+]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> known.isEmpty() ? name : known(name, known))
                .toList();
        context.note(() -> used || passedOver.isEmpty()
                ? ""
                : "no detection is of the class " + String.join(" or ", wanted) + "; the detector gave "
                        + String.join(", ", passedOver));
    }

    Stream<Detection> of(List<Detection> finds) {
        return wanted.isEmpty()
                ? finds.stream()
                : finds.stream().flatMap(find -> {
                    Optional<String> name = find.className().isEmpty()
                            ? Optional.of(wanted.size() == 1 ? wanted.get(0) : "")
                            : wanted.stream()
                                    .filter(each -> CocoClasses.areOne(each, find.className()))
                                    .findFirst();
                    used |= name.isPresent();
                    if (name.isEmpty()) {
                        passedOver.add(find.className());
                    }
                    return name.map(each -> new Detection(find.box(), find.score(), find.pose(), each)).stream();
                });
    }

    private static String known(String name, List<String> known) {
        return name.matches("\\d{1,6}") && Integer.parseInt(name) < known.size()
                ? known.get(Integer.parseInt(name))
                : known.stream()
                        .filter(each -> CocoClasses.areOne(name, each))
                        .findFirst()
                        .orElseThrow(() -> InputException.unknown("class", name, known));
    }
}
