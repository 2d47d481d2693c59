package org.pursuit.files;

/** Another program has crashed, hung or talked nonsense. The message may have several lines, with that program's last words. */
public final class ProgramFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ProgramFailure(String message) {
        super(message);
    }

    /** The class's name would mean nothing to the user who reads this in a report. */
    @SuppressWarnings("OverrideThrowableToString")
    @Override
    public String toString() {
        return String.valueOf(getMessage());
    }
}
