package org.pursuit.workbench;

import java.awt.BorderLayout;
import java.beans.PropertyVetoException;
import javax.swing.JSplitPane;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.ExplorerUtils;
import org.openide.explorer.propertysheet.PropertySheetView;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.Node;
import org.openide.windows.TopComponent;
import org.pursuit.api.Plugins;

/** The installed plugins by kind, with the chosen one's parameters beside them. */
@TopComponent.Description(preferredID = "PluginsWindow", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true)
@TopComponent.OpenActionRegistration(displayName = "Plugins", preferredID = "PluginsWindow")
@ActionID(category = "Window", id = "org.pursuit.workbench.PluginsWindow")
@ActionReference(path = "Menu/Window", position = 10)
public final class PluginsWindow extends TopComponent implements ExplorerManager.Provider {
    private static final long serialVersionUID = 1;
    private static final int TREE_WIDTH = 260;

    private final transient ExplorerManager selection = new ExplorerManager();

    public PluginsWindow() {
        setName("Plugins");
        selection.setRootContext(PluginNodes.root(Plugins.installed()));
        BeanTreeView tree = new BeanTreeView();
        tree.setRootVisible(false);
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, tree, new PropertySheetView());
        split.setDividerLocation(TREE_WIDTH);
        setLayout(new BorderLayout());
        add(split);
        associateLookup(ExplorerUtils.createLookup(selection, getActionMap()));
        selectFirstTracker();
    }

    private void selectFirstTracker() {
        try {
            selection.setSelectedNodes(new Node[] {
                selection
                        .getRootContext()
                        .getChildren()
                        .getNodeAt(0)
                        .getChildren()
                        .getNodeAt(0)
            });
        } catch (PropertyVetoException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return selection;
    }
}
