package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.datasets.frames.FileNumbering;
import org.pursuit.datasets.frames.FrameFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.DeepImage;
import org.pursuit.media.FrameNumbers;
import org.pursuit.media.ImagePage;
import org.pursuit.media.Images;
import org.pursuit.media.PageReader;
import org.pursuit.media.ValueRange;

/**
 * A picture on disk for each frame.
 *
 * @param depth a depth image for each picture, or none
 * @param calibration what turns a frame with stored depth values into one with millimetres
 * @param range what deep pictures are shown by
 */
record ImageFootage(
        List<ImagePage> colour,
        List<Path> depth,
        UnaryOperator<Frame> calibration,
        Optional<ValueRange> range,
        List<String> notes)
        implements Footage {
    /** More missing frames than this many for each file are a selection, not a gap. */
    private static final int MOST_MISSING_PER_FILE = 1;

    /** A stack's pages share a file, and so does a missing frame with the one before. */
    @Override
    public Optional<Path> image(int frame) {
        return Optional.of(frame - 1)
                .filter(at -> at < colour.size()
                        && (at == 0
                                ? colour.size() == 1
                                        || !colour.get(1)
                                                .file()
                                                .equals(colour.get(0).file())
                                        || colour.get(1).equals(colour.get(0))
                                : !colour.get(at - 1)
                                        .file()
                                        .equals(colour.get(at).file())))
                .map(at -> colour.get(at).file());
    }

    static ImageFootage of(List<Path> images, List<Path> depthImages) {
        return inOrder(
                FrameFiles.of(images),
                depthImages.isEmpty() ? depthImages : FrameFiles.of(depthImages).files());
    }

    static ImageFootage inOrder(FrameFiles frames, List<Path> depth) {
        List<ImagePage> colour = frames.files().stream()
                .flatMap(file -> ImagePage.in(file).stream())
                .toList();
        if (!depth.isEmpty() && depth.size() != colour.size()) {
            throw new InputException(depth.get(0).getParent() + " has " + depth.size() + " depth images for "
                    + colour.size() + " colour images; give one for each");
        }
        return new ImageFootage(colour, depth, UnaryOperator.identity(), usedRange(colour), frames.notes());
    }

    /** The images of a folder whose numbers lie in a range, both ends included. */
    static ImageFootage numbered(Path folder, int first, int last) {
        List<Path> images = Folders.list(
                folder,
                file -> Images.isImage(file)
                        && Folders.stem(file).matches("\\d{1,9}")
                        && Integer.parseInt(Folders.stem(file)) >= first
                        && Integer.parseInt(Folders.stem(file)) <= last);
        if (images.size() != last - first + 1 || images.isEmpty()) {
            throw new InputException(folder + " has " + images.size() + " of the images " + first + " to " + last
                    + "; download the sequence again");
        }
        return of(images, List.of());
    }

    ImageFootage from(int skipped) {
        return picking(IntStream.range(skipped, colour.size()).toArray(), List.of());
    }

    /** Frames keep the numbers that their files count out, unless there is a label for each file. */
    @Override
    public Footage suiting(Optional<Truth> truth) {
        Optional<FileNumbering> counted = numbering().filter(FileNumbering::hasGaps);
        if (counted.isEmpty()) {
            return this;
        }
        FileNumbering numbering = counted.get();
        int lastBefore = IntStream.range(0, colour.size())
                .filter(i -> numbering.places()[i + 1] > numbering.places()[i] + 1)
                .findFirst()
                .orElseThrow();
        String gap = colour.get(0).file().getParent() + " has a gap in its numbers after "
                + Folders.name(colour.get(lastBefore).file()) + ": ";
        int missing = numbering.span() - colour.size();
        if (truth.filter(labels -> labels.length() == colour.size()).isPresent()
                || missing > MOST_MISSING_PER_FILE * colour.size()) {
            return picking(
                    IntStream.range(0, colour.size()).toArray(),
                    List.of(gap + missing + " are missing in all, and its " + colour.size()
                            + " files are taken as frames 1 to " + colour.size()));
        }
        FrameNumbers absent = new FrameNumbers();
        IntStream.rangeClosed(2, numbering.span())
                .filter(frame -> numbering.fileAt(frame) == numbering.fileAt(frame - 1))
                .forEach(absent::add);
        return picking(
                IntStream.rangeClosed(1, numbering.span())
                        .map(numbering::fileAt)
                        .toArray(),
                List.of(gap + "the picture before it stands in for " + absent
                        + ", so later frames keep their numbers"));
    }

    /** Rows that are numbered as the files are, from 300 say, begin with the first file. */
    @Override
    public Truth aligned(Truth truth) {
        long skipped = numbering().map(numbering -> numbering.first() - 1).orElse(0L);
        boolean byName = skipped > 0
                && skipped < truth.length()
                && truth.crowd().isEmpty()
                && truth.labels().stream().limit(skipped).allMatch(TruthFiles.UNMENTIONED::equals);
        return byName ? new Truth(truth.labels().subList((int) skipped, truth.length())) : truth;
    }

    @Override
    public Footage shownBy(ValueRange given) {
        return new ImageFootage(colour, depth, calibration, Optional.of(given), notes);
    }

    @Override
    public int length() {
        return colour.size();
    }

    @Override
    public List<Path> files() {
        return Stream.concat(colour.stream().map(ImagePage::file).distinct(), depth.stream())
                .toList();
    }

    @Override
    public FrameStream openFrom(int first) {
        return new FrameStream() {
            private final PageReader pages = new PageReader();
            private int read = first - 1;
            private @Nullable Box bounds;

            @Override
            public @Nullable Frame next() {
                if (read >= colour.size()) {
                    return null;
                }
                int index = read++;
                Frame frame = pages.read(colour.get(index), read, range);
                if (bounds != null && !bounds.equals(frame.bounds())) {
                    throw new InputException(colour.get(index) + " is " + frame.width() + " x " + frame.height()
                            + ", unlike the images before it; resize or remove it");
                }
                bounds = frame.bounds();
                return depth.isEmpty()
                        ? frame
                        : calibration.apply(frame.withDepth(Images.readDepth(depth.get(index), frame)));
            }

            @Override
            public void close() {
                pages.close();
            }
        };
    }

    private Optional<FileNumbering> numbering() {
        return FileNumbering.of(colour.stream().map(ImagePage::file).toList());
    }

    private ImageFootage picking(int[] places, List<String> more) {
        return new ImageFootage(
                IntStream.of(places).mapToObj(colour::get).toList(),
                depth.isEmpty()
                        ? depth
                        : IntStream.of(places).mapToObj(depth::get).toList(),
                calibration,
                range,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** None if the first picture is in 8 bits. One that cannot be read is named when its turn comes. */
    private static Optional<ValueRange> usedRange(List<ImagePage> pictures) {
        try (PageReader reader = new PageReader()) {
            Function<ImagePage, Optional<DeepImage>> deep = picture -> {
                try {
                    return reader.readDeep(picture);
                } catch (InputException unreadable) {
                    return Optional.empty();
                }
            };
            int last = ValueRange.SAMPLED_FRAMES - 1;
            return deep.apply(pictures.get(0))
                    .map(first -> ValueRange.usedBy(IntStream.rangeClosed(0, last)
                            .map(i -> (int) ((long) i * (pictures.size() - 1) / last))
                            .distinct()
                            .mapToObj(pictures::get)
                            .flatMap(deep.andThen(Optional::stream))));
        }
    }
}
