package org.pursuit.workbench;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JMenuBar;
import javax.swing.ToolTipManager;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;
import org.pursuit.workbench.actions.Menus;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workbench.welcome.WelcomeWindow;
import org.pursuit.workbench.widgets.ApplicationIcon;
import org.pursuit.workspace.OpenSequence;

/** Takes over the main window, and brings back what the last session left unsaved. */
@OnShowing
public final class Startup implements Runnable {
    /** The layer calls this. */
    public static JMenuBar menuBar() {
        return new Menus(Workbench.get()).bar();
    }

    /** The layer calls this. */
    public static JComponent statusLine() {
        return new StatusLine(Workbench.get());
    }

    @Override
    public void run() {
        Workbench workbench = Workbench.get();
        WindowManager.getDefault()
                .getMainWindow()
                .setIconImages(IntStream.of(16, 32, 64, 256)
                        .mapToObj(ApplicationIcon::image)
                        .toList());
        ToolTipManager.sharedInstance().setDismissDelay(20_000);
        Documents.of(workbench).resume();
        workbench.workspace.recover(recovered -> {
            if (!recovered.isEmpty()) {
                workbench.status.tell("Unsaved labels were brought back for "
                        + recovered.stream().map(OpenSequence::name).collect(Collectors.joining(", ")) + ".");
                if (workbench.workspace.current().isEmpty()) {
                    workbench.workspace.select(recovered.get(0));
                }
            } else if (workbench.workspace.current().isEmpty()
                    && WorkbenchWindow.find(ViewerWindow.class).isShowing()
                    && WorkbenchWindow.find(WelcomeWindow.class).isOpened()) {
                // An empty viewer looks as if the work were lost, and Welcome has the way back to it.
                WorkbenchWindow.show(WelcomeWindow.class);
            }
        });
    }
}
