package org.pursuit.workbench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.Timer;
import org.pursuit.models.ModelStore;

/** The latest message, and how far any long work is. A failure goes at the user's next step or after a while. */
public final class Status {
    private static final int FAILURE_MILLISECONDS = 20_000;

    public final ProgressMeter meter = new ProgressMeter(this::tell);

    private final Timer expiry = new Timer(FAILURE_MILLISECONDS, event -> clearFailure());
    private String message = "";
    private boolean failed;
    private Runnable view = () -> {};

    Status() {}

    public void tell(String text) {
        show(text, false);
    }

    public void fail(String text) {
        show(text, true);
    }

    public boolean showsFailure() {
        return failed;
    }

    /** A failure that offers a download stays, and waits for an answer. */
    public void clearFailure() {
        if (failed && missingModels().isEmpty()) {
            tell("");
        }
    }

    String message() {
        return message;
    }

    /** The models that the message asks the user to get. */
    List<String> missingModels() {
        Matcher command = Pattern.compile(ModelStore.GET + "([\\w -]+)'").matcher(message);
        return command.find() ? List.of(command.group(1).split(" ", -1)) : List.of();
    }

    /** Calls back now, and after each change. */
    void shownBy(Runnable refresh) {
        view = refresh;
        refresh.run();
    }

    private void show(String text, boolean failure) {
        message = text;
        failed = failure;
        if (failure) {
            expiry.restart();
        } else {
            expiry.stop();
        }
        view.run();
    }
}
