package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.media.Images;
import org.pursuit.media.ValueRange;

/** A sequence's pictures, apart from its name and annotation. */
interface Footage {
    Pattern VIDEO_NAME = Pattern.compile(
            ".*\\.(mp4|m4v|mov|mkv|webm|avi|mpe?g|wmv|flv|ogv|m2?ts|ts|3gp|y4m|gif|h26[45]|26[45]|hevc|mxf|mjpe?g|m2v|vob|dv|asf|nut|ivf|f4v|apng|ffconcat)",
            Pattern.CASE_INSENSITIVE);

    Pattern TEXT_NAME = Pattern.compile("(?i).*\\.(txt|csv|xml|json|zip|ini|tag|label|md|original)");

    /** The folders in which benchmarks keep colour images, and last the sequence's own. */
    List<String> IMAGE_FOLDERS = List.of("img", "color", "colour", "rgb", "imgs", "images", "frames", "img1", "");

    int length();

    FrameStream openFrom(int first);

    /** Frames per second, or 0 if unknown. */
    default double rate() {
        return 0;
    }

    List<Path> files();

    /** The file that shows a frame and no other. */
    default Optional<Path> image(int frame) {
        return Optional.empty();
    }

    /** What a user should know about how it is read. */
    default List<String> notes() {
        return List.of();
    }

    /** The stored values that are shown as black and white, for footage that is not in 8 bits. */
    Optional<ValueRange> range();

    Footage shownBy(ValueRange range);

    /** This footage with its frames numbered as an annotation numbers them. */
    default Footage suiting(Optional<Truth> truth) {
        return this;
    }

    /** An annotation whose first label is that of the first frame. */
    default Truth aligned(Truth truth) {
        return truth;
    }

    default Optional<Box> bounds() {
        try (FrameStream frames = openFrom(1)) {
            return Optional.ofNullable(frames.next()).map(Frame::bounds);
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** A video, or a stack of images. */
    static Footage of(Path file) {
        return Images.isImage(file) ? ImageFootage.of(List.of(file), List.of()) : VideoFootage.of(file);
    }

    static boolean isVideo(Path file) {
        return VIDEO_NAME.matcher(Folders.name(file)).matches() && Files.isRegularFile(file);
    }

    /** The images of a sequence's folder, with depth if it lies beside them, or else its one video. */
    static Footage in(Path folder) {
        List<Path> videos = Folders.list(folder, Footage::isVideo);
        for (String name : IMAGE_FOLDERS) {
            List<Path> images = Folders.list(folder.resolve(name), Images::isImage);
            boolean onlyPreview = name.isEmpty() && images.size() == 1 && videos.size() == 1;
            if (!images.isEmpty() && !onlyPreview) {
                return ImageFootage.of(images, Folders.list(folder.resolve("depth"), Images::isImage));
            }
        }
        if (videos.isEmpty()) {
            // FFmpeg knows more containers than there are usual extensions.
            videos = Folders.list(
                    folder,
                    file -> Files.isRegularFile(file)
                            && !TEXT_NAME.matcher(Folders.name(file)).matches()
                            && VideoFootage.opens(file));
        }
        if (videos.size() != 1) {
            throw new InputException(
                    folder + " has an annotation but " + (videos.isEmpty() ? "no frames" : "several videos")
                            + "; put its images in img/ or color/, or one video beside it");
        }
        return VideoFootage.of(videos.get(0));
    }
}
