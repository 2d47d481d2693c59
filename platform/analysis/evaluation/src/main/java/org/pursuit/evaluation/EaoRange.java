package org.pursuit.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pursuit.api.InputException;

/** The lengths of run, in frames, over which the expected overlap is averaged. */
public record EaoRange(int low, int high) {
    private static final int LONGEST = 1_000_000;

    public EaoRange {
        if (low < 1 || high <= low || high > LONGEST) {
            throw new InputException(
                    "the EAO range cannot be " + low + "," + high + "; give LOW,HIGH in frames, as in 115,755");
        }
    }

    public static EaoRange parse(String text) {
        Matcher ends = Pattern.compile("\\W*(\\d{1,7})(?:\\s*,\\s*|\\.\\.)(\\d{1,7})\\W*")
                .matcher(text);
        if (!ends.matches() || text.contains("-")) {
            throw new InputException("'" + text + "' is no EAO range; give LOW,HIGH in frames, as in 115,755");
        }
        return new EaoRange(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)));
    }

    /** That of VOT2020 to 2022, or of VOT2017 and 2018. */
    public static EaoRange usual(Schedule schedule) {
        return schedule == Schedule.RESET ? new EaoRange(100, 356) : new EaoRange(115, 755);
    }

    /** Beyond the longest sequence only failed runs have a value, so a range that reaches there punishes every tracker. */
    public Optional<String> warning(List<Integer> sequenceLengths) {
        int longest = Collections.max(sequenceLengths);
        int typical = (int) Means.median(sequenceLengths.stream().mapToDouble(length -> length));
        return high <= longest && low < typical
                ? Optional.empty()
                : Optional.of("the EAO range " + this + " does not suit this footage, whose sequences have typically "
                        + typical + " frames and at most " + longest + ", so the EAO says little; give --eao-range "
                        + Math.max(1, typical / 4) + "," + Math.max(2, typical));
    }

    @Override
    public String toString() {
        return low + "," + high;
    }
}
