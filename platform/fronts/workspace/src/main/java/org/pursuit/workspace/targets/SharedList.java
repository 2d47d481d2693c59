package org.pursuit.workspace.targets;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;

/** A list whose copies share every part that neither has changed, so that a step of Undo costs only what it changes. */
public final class SharedList<T> extends AbstractList<T> implements RandomAccess {
    private static final int PART = 256;

    private final List<List<T>> parts = new ArrayList<>();
    /** The parts that no copy has. */
    private final BitSet own = new BitSet();

    private int size;

    public SharedList<T> copy() {
        SharedList<T> copy = new SharedList<>();
        copy.parts.addAll(parts);
        copy.size = size;
        own.clear();
        return copy;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public T get(int index) {
        return parts.get(index / PART).get(index % PART);
    }

    @Override
    public T set(int index, T value) {
        return get(index).equals(value) ? value : writable(index / PART).set(index % PART, value);
    }

    @Override
    public boolean add(T value) {
        if (size % PART == 0) {
            parts.add(List.of());
        }
        return writable(size++ / PART).add(value);
    }

    private List<T> writable(int part) {
        if (!own.get(part)) {
            parts.set(part, new ArrayList<>(parts.get(part)));
            own.set(part);
        }
        return parts.get(part);
    }
}
