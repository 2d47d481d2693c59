package org.pursuit.api;

import java.util.List;
import java.util.Optional;

/** The extension point for likelihood backends. */
public interface BackendPlugin extends Plugin {
    /** The installed plugins let one backend build on another, as on the CPU's for its plain Java loops. */
    Backend create(int threads, Plugins installed);

    /** The devices that it can use, each in a few words; none if there is no choice. */
    default List<String> devices() {
        return List.of();
    }

    /** This backend on one of its {@link #devices}, counted from 0. */
    default BackendPlugin on(int device) {
        throw new InputException("backend '" + id() + "' has no choice of devices; give its id alone");
    }

    /** What "auto" takes in place of the CPU's backend, if there is a GPU that works. It never fails. */
    default Optional<BackendPlugin> accelerated(Plugins installed) {
        return Optional.empty();
    }
}
