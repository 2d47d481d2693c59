package org.pursuit.files;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The spellings that people and tools use for the columns of a box, each brought to one name. */
public final class ColumnNames {
    /** Words that only say that the column belongs to a box, and units. */
    private static final Pattern PADDING = Pattern.compile(
            "^(boundingbox|bbox|box|bb|roi|rect|region|gt|target|object|obj|pos|position)(?=.)|(?<=.)(in)?(px|pixels?|norm|normali[sz]ed|rel|pos|coord)$");

    private static final List<Map.Entry<String, Pattern>> SPELLINGS = Stream.of(
                    "x=x",
                    "y=y",
                    "left=bx|left|l|xleft|leftx|xmin|minx|xtl|tlx|ulx|xul|topleftx|xtopleft|upperleftx|xstart|startx",
                    "top=by|top|ytop|topy|ymin|miny|ytl|tly|uly|yul|toplefty|ytopleft|upperlefty|ystart|starty",
                    "right=right|xright|rightx|xmax|maxx|xbr|brx|lrx|xlr|bottomrightx|xbottomright|lowerrightx|xend|endx",
                    "bottom=bottom|ybottom|bottomy|ymax|maxy|ybr|bry|lry|ylr|bottomrighty|ybottomright|lowerrighty|yend|endy",
                    "centre_x=cx|xc|xcent(er|re|roid)|cent(er|re|roid)x|xmid|midx|xctr|ctrx|xm",
                    "centre_y=cy|yc|ycent(er|re|roid)|cent(er|re|roid)y|ymid|midy|yctr|ctry|ym",
                    "w=w|width|bw|wid|sizex|xsize",
                    "h=h|height|bh|hgt|sizey|ysize",
                    "frame=frame|frames|frame(id|idx|index|no|nr|num|number)|fid|frm|slice",
                    "id=id|(track|tracker|tracking)(id|no|number)|track|identity|tid",
                    "confidence=confidence|conf|score",
                    "visible=visible|isvisible",
                    "hidden=hidden|lost|outside|absent|absence|outofview",
                    "class=class|cls|class(id|name)|category(id|name)?|type",
                    "image_w=(image|img|frame|video|original)(w|width)",
                    "image_h=(image|img|frame|video|original)(h|height)",
                    "outline=outline|mask")
            .map(line -> line.split("=", 2))
            .map(parts -> Map.entry(parts[0], Pattern.compile(parts[1])))
            .toList();

    private static final Set<String> ACROSS =
            Set.of("x", "left", "right", "centre_x", "w", "x0", "x1", "x2", "x3", "x4");
    private static final Set<String> DOWN = Set.of("y", "top", "bottom", "centre_y", "h", "y0", "y1", "y2", "y3", "y4");
    private static final Set<String> OTHER_NUMBERS = Set.of(
            "frame", "confidence", "visible", "hidden", "yaw", "pitch", "roll", "pose_x", "pose_y", "pose_w", "pose_h");

    private ColumnNames() {}

    /** Each name in its one spelling. A name that is not known only loses its capitals. */
    public static List<String> of(List<String> header) {
        return header.stream().map(ColumnNames::of).toList();
    }

    /** Whether a header has a coordinate along each axis. */
    public static boolean namesBox(List<String> names) {
        return names.stream().anyMatch(ACROSS::contains) && names.stream().anyMatch(DOWN::contains);
    }

    /** Any other column may hold text. */
    public static boolean holdsNumbers(String name) {
        return isSide(name) || OTHER_NUMBERS.contains(name);
    }

    public static boolean isSide(String name) {
        return ACROSS.contains(name) || DOWN.contains(name);
    }

    private static String of(String written) {
        String lower = written.strip().toLowerCase(Locale.ROOT);
        String bare = lower.replaceAll("[^\\p{L}\\p{N}]", "");
        if (OTHER_NUMBERS.contains(lower)) {
            return lower;
        }
        String core = PADDING.matcher(bare).replaceAll("");
        if (core.matches("[xy]") && !bare.startsWith(core)) {
            return core.equals("x") ? "left" : "top";
        }
        return SPELLINGS.stream()
                .filter(spelling -> spelling.getValue().matcher(bare).matches()
                        || spelling.getValue().matcher(core).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(core.matches("[xy][0-4]") ? core : lower);
    }
}
