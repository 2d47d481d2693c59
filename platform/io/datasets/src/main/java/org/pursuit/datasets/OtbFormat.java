package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;

@ServiceProvider(service = SequenceFormat.class)
public final class OtbFormat implements SequenceFormat {
    private static final Pattern ANNOTATION =
            Pattern.compile("groundtruth_rect(?:[._](\\d+))?\\.txt", Pattern.CASE_INSENSITIVE);

    /** The benchmark's full download of David has 770 images, and is labelled from the 300th. */
    private static final int DAVID_UNLABELLED = 299;

    @Override
    public String id() {
        return "otb";
    }

    @Override
    public String help() {
        return "OTB: groundtruth_rect.txt, or one numbered file for each target, beside img/ or a video.";
    }

    @Override
    public int priority() {
        return -10;
    }

    @Override
    public boolean recognises(Path path) {
        return !annotations(path).isEmpty();
    }

    @Override
    public List<Sequence> read(Path folder) {
        Footage footage = Footage.in(folder);
        Map<Path, StoredSequence> targets = new LinkedHashMap<>();
        annotations(folder).forEach(file -> targets.put(file, StoredSequence.of("", footage, Optional.of(file), 1)));
        targets.values().removeIf(target -> target.truth().orElseThrow().length() == 0);
        if (targets.isEmpty()) {
            throw new InputException(annotations(folder).get(0) + " has no boxes; give a row x,y,w,h for each frame");
        }
        List<Sequence> sequences = new ArrayList<>();
        targets.forEach((file, target) -> {
            String number = ANNOTATION.matcher(Folders.name(file)).replaceFirst("$1");
            String name = Folders.name(folder) + (targets.size() > 1 && !number.isEmpty() ? "-" + number : "");
            Truth truth = target.truth().orElseThrow();
            // Several sequences go on past their labels, and end with them. A lone row is only a first box.
            sequences.add(new StoredSequence(
                    name,
                    labelledPart(name, target.footage(), truth),
                    target.truth(),
                    truth.length() > 1 ? truth.length() : Integer.MAX_VALUE,
                    target.truthNotes()));
        });
        return sequences;
    }

    private static Footage labelledPart(String name, Footage footage, Truth truth) {
        boolean fullDavid = name.equalsIgnoreCase("David") && footage.length() == truth.length() + DAVID_UNLABELLED;
        return fullDavid && footage instanceof ImageFootage images ? images.from(DAVID_UNLABELLED) : footage;
    }

    private static List<Path> annotations(Path folder) {
        return Folders.list(
                folder, file -> ANNOTATION.matcher(Folders.name(file)).matches());
    }
}
