package org.pursuit.workspace;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;

/** Tells the front what has changed. Any thread may fire, and changes that pile up are told once. */
public final class ChangeEvents {
    public enum Topic {
        PLUGINS,
        SEQUENCES,
        CURSOR,
        LABELS,
        RUNS,
        TRACKS,
        PIPELINE,
        VIEW
    }

    private record Listener(Set<Topic> topics, Runnable action) {}

    private final Executor front;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final Set<Topic> pending = EnumSet.noneOf(Topic.class);

    ChangeEvents(Executor front) {
        this.front = front;
    }

    /** Runs an action now, and after each change to one of some topics. */
    public void follow(Runnable action, Topic... topics) {
        listeners.add(new Listener(Set.of(topics), action));
        action.run();
    }

    public synchronized void fire(Topic... topics) {
        boolean scheduled = !pending.isEmpty();
        pending.addAll(List.of(topics));
        if (!scheduled) {
            front.execute(this::tell);
        }
    }

    private void tell() {
        Set<Topic> changed;
        synchronized (this) {
            changed = Set.copyOf(pending);
            pending.clear();
        }
        listeners.stream()
                .filter(listener -> !Collections.disjoint(listener.topics, changed))
                .forEach(listener -> listener.action.run());
    }
}
