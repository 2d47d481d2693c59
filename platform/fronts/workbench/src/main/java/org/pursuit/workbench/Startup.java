package org.pursuit.workbench;

import java.awt.Rectangle;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JMenuBar;
import javax.swing.ToolTipManager;
import org.openide.util.Utilities;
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
        fitToScreen(WindowManager.getDefault().getMainWindow());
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

    /** Its kept size may be that of a larger screen. */
    private static void fitToScreen(java.awt.Frame window) {
        Rectangle screen = Utilities.getUsableScreenBounds(window.getGraphicsConfiguration());
        Rectangle own = window.getBounds();
        if (window.getExtendedState() == java.awt.Frame.NORMAL && !screen.contains(own)) {
            int width = Math.min(own.width, screen.width);
            int height = Math.min(own.height, screen.height);
            window.setBounds(
                    Math.max(screen.x, Math.min(own.x, screen.x + screen.width - width)),
                    Math.max(screen.y, Math.min(own.y, screen.y + screen.height - height)),
                    width,
                    height);
        }
    }
}
