package org.pursuit.workbench;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.pursuit.workspace.ChangeEvents;

/** A window of the workbench. It is built when first needed, and files may be dropped on it. */
public abstract class WorkbenchWindow extends TopComponent {
    private static final long serialVersionUID = 1;

    public WorkbenchWindow(String title) {
        setName(title);
        setLayout(new BorderLayout());
        setMinimumSize(new Dimension(60, 40));
        putClientProperty(PROP_SLIDING_DISABLED, true);
    }

    protected abstract JComponent build(Workbench workbench);

    static <T extends WorkbenchWindow> T find(Class<T> kind) {
        return kind.cast(WindowManager.getDefault().findTopComponent(kind.getSimpleName()));
    }

    /** Brings a window to the front, and gives it. */
    public static <T extends WorkbenchWindow> T show(Class<T> kind) {
        T pane = find(kind);
        pane.open();
        pane.requestActive();
        pane.componentShowing();
        SwingUtilities.invokeLater(pane::requestFocusInWindow);
        return pane;
    }

    @Override
    protected final void componentShowing() {
        if (getComponentCount() == 0) {
            add(build(Workbench.get()));
            setTransferHandler(new FileDrops());
            revalidate();
        }
    }

    @Override
    public final int getPersistenceType() {
        return PERSISTENCE_ALWAYS;
    }

    @Override
    protected final String preferredID() {
        return getClass().getSimpleName();
    }

    /** For a window that does its work only while it shows: the action also runs whenever that changes. */
    protected final void followRuns(Workbench workbench, Runnable action) {
        workbench.follow(action, ChangeEvents.Topic.RUNS, ChangeEvents.Topic.VIEW);
        addHierarchyListener(event -> workbench.view.changed());
        SwingUtilities.invokeLater(workbench.view::changed);
    }
}
