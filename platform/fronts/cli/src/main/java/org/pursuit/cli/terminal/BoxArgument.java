package org.pursuit.cli.terminal;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;

/** Reads --box, also as Python, NumPy and PyTorch print one. */
public final class BoxArgument {
    /** A call round the numbers, as in "np.int64(" and "tensor(", and an argument after them, as in "dtype=float32". */
    private static final Pattern WRAPPING =
            Pattern.compile(",\\s*(dtype|device|grad_fn)=[^,)]*|[A-Za-z_][\\w.]*\\(|[()\\[\\]]");

    private BoxArgument() {}

    public static Box parse(String text) {
        String numbers = WRAPPING.matcher(text)
                .replaceAll(" ")
                .strip()
                .replaceFirst(",$", "")
                .strip();
        try {
            double[] v = Stream.of(numbers.split("\\s*[,;]\\s*|\\s+", -1))
                    .mapToDouble(number -> new BigDecimal(number).doubleValue())
                    .toArray();
            if (v.length != 4) {
                throw new InputException("--box '" + text + "' is not four numbers; give x,y,w,h in pixels");
            }
            if (Math.min(v[2], v[3]) > 0 && Math.max(v[2], v[3]) < 1 && Math.max(v[0], v[1]) <= 1) {
                throw new InputException(
                        "--box '" + text + "' seems to be in shares of the image; give x,y,w,h in pixels");
            }
            return new Box(v[0], v[1], v[2], v[3]);
        } catch (NumberFormatException e) {
            throw new InputException("--box '" + text + "' has something that is no number; give x,y,w,h in pixels", e);
        }
    }
}
