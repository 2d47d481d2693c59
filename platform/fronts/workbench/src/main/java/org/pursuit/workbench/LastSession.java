package org.pursuit.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.TextFiles;
import org.pursuit.workspace.WorkspaceFile;

/** Where the workspace is kept when the application ends, with the sessions before it. */
public record LastSession(Path home) {
    private static final int EARLIER = 9;

    public Path file() {
        return file(0);
    }

    /** Unless it is being continued, the last session becomes last-session-1, and so on: it may be the only copy of its runs. */
    void write(String text, boolean continued) {
        for (int age = EARLIER; age > 0 && !continued; age--) {
            if (Files.isRegularFile(file(age - 1))) {
                AtomicFiles.writeText(file(age), TextFiles.read(file(age - 1)));
            }
        }
        AtomicFiles.writeText(file(), text);
    }

    private Path file(int age) {
        return home.resolve("last-session" + (age == 0 ? "" : "-" + age) + WorkspaceFile.EXTENSION);
    }
}
