package org.pursuit.workbench;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Opens the files that are dropped on a window. */
public final class FileDrops extends TransferHandler {
    private static final long serialVersionUID = 1;

    @Override
    public boolean canImport(TransferSupport drop) {
        return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            for (Object file : (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)) {
                // Not within the drop, which a question would freeze.
                SwingUtilities.invokeLater(() -> Documents.of(Workbench.get()).open(file.toString()));
            }
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }
}
