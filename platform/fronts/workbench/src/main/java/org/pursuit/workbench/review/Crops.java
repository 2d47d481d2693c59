package org.pursuit.workbench.review;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import javax.swing.Icon;
import org.pursuit.api.Box;
import org.pursuit.experiments.Clip;
import org.pursuit.media.Images;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.FrameImages;
import org.pursuit.workbench.widgets.Swatch;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.frames.FrameStore;
import org.pursuit.workspace.frames.NewestJobExecutor;

/** Small pictures of boxes. Those that are painted get read in the background, in the order of their frames. */
final class Crops {
    private static final int PIXELS = 112;

    private static final int MOST_KEPT = 500;
    /** In the box's longer side. */
    private static final double VIEW = 1.3;

    private record Wish(Clip clip, int frame, Box box) {}

    private final NewestJobExecutor reader;
    private final Map<Wish, BufferedImage> kept = new ConcurrentHashMap<>();
    private final Map<Wish, Component> wanted = new ConcurrentHashMap<>();

    Crops(Workbench workbench) {
        reader = new NewestJobExecutor(workbench.workspace.background());
    }

    /** The part is painted again when the picture has come. */
    Icon icon(TargetEditor target, int frame, Box box, int side, Component part) {
        Color colour = ThemeColours.target(target.id());
        Clip clip = target.sequence().clip().orElse(null);
        if (clip == null) {
            return new Swatch(colour);
        }
        return new Icon() {
            @Override
            public void paintIcon(Component on, Graphics graphics, int x, int y) {
                Wish wish = new Wish(clip, frame, box);
                BufferedImage image = kept.get(wish);
                if (image != null) {
                    double zoom = side / (VIEW * Math.max(box.width(), box.height()));
                    Graphics2D g = ThemeColours.smooth(graphics);
                    g.drawImage(image, x, y, side, side, null);
                    g.setColor(colour);
                    g.draw(new Rectangle2D.Double(
                            x + (side - zoom * box.width()) / 2,
                            y + (side - zoom * box.height()) / 2,
                            zoom * box.width(),
                            zoom * box.height()));
                    g.dispose();
                } else if (box.isProper() && wanted.put(wish, part) == null) {
                    reader.submit(Crops.this::read);
                }
            }

            @Override
            public int getIconWidth() {
                return side;
            }

            @Override
            public int getIconHeight() {
                return side;
            }
        };
    }

    private void read() {
        List<Wish> wishes = wanted.keySet().stream()
                .sorted(Comparator.comparingInt(Wish::frame))
                .toList();
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        wishes.stream().collect(Collectors.groupingBy(Wish::clip)).forEach((clip, own) -> {
            try (FrameStore frames = new FrameStore(clip)) {
                for (Wish wish : own) {
                    double side = VIEW * Math.max(wish.box.width(), wish.box.height());
                    kept.put(
                            wish,
                            FrameImages.colour(Images.crop(
                                    frames.at(wish.frame),
                                    Box.centred(wish.box.centreX(), wish.box.centreY(), side, side),
                                    PIXELS,
                                    PIXELS)));
                    Optional.ofNullable(wanted.remove(wish)).ifPresent(Component::repaint);
                }
            }
        });
    }
}
