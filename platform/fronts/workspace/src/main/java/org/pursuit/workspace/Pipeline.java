package org.pursuit.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pursuit.api.Plugins;
import org.pursuit.api.TrackerPlugin;

/** The trackers on offer, and which of them the next run takes. */
public final class Pipeline {
    public static final String DEFAULT = "pursuit";

    /** One tracker on offer. */
    public record Choice(TrackerDesign design, boolean ticked) {}

    private final ChangeEvents changes;
    private final List<Choice> choices = new ArrayList<>();
    private long seed = 1;

    Pipeline(ChangeEvents changes) {
        this.changes = changes;
    }

    public List<Choice> choices() {
        return List.copyOf(choices);
    }

    public List<TrackerDesign> ticked() {
        return choices.stream().filter(Choice::ticked).map(Choice::design).toList();
    }

    public long seed() {
        return seed;
    }

    public void seed(long newSeed) {
        seed = newSeed;
        changes.fire(ChangeEvents.Topic.PIPELINE);
    }

    public void replace(int index, Choice choice) {
        choices.set(index, choice);
        changes.fire(ChangeEvents.Topic.PIPELINE);
    }

    /** Puts a design first, ticked, under a name of its own. */
    public void add(TrackerDesign design) {
        String stem = design.name().replaceFirst("-\\d+$", "");
        String name = design.name();
        for (int copy = 2; has(name); copy++) {
            name = stem + "-" + copy;
        }
        choices.add(0, new Choice(design.named(name), true));
        changes.fire(ChangeEvents.Topic.PIPELINE);
    }

    /** Removes a design of the user's. An installed tracker goes back to its defaults. */
    public void reset(int index) {
        Choice choice = choices.remove(index);
        if (choice.design.name().equals(choice.design.base())) {
            choices.add(index, new Choice(TrackerDesign.of(choice.design.base()), choice.ticked));
        }
        changes.fire(ChangeEvents.Topic.PIPELINE);
    }

    public void tickOnly(List<String> names) {
        choices.replaceAll(choice -> new Choice(choice.design, names.contains(choice.design.name())));
        choices.sort(
                Comparator.comparing(choice -> choice.ticked ? names.indexOf(choice.design.name()) : names.size()));
        changes.fire(ChangeEvents.Topic.PIPELINE);
    }

    /** Offers some designs and every installed tracker. A user's design is kept even if its parts are gone. */
    void offer(List<Choice> own, Plugins plugins) {
        List<TrackerDesign> installed = plugins.all(TrackerPlugin.class).stream()
                .map(plugin -> TrackerDesign.of(plugin.id()))
                .sorted(Comparator.comparing(design -> !design.name().equals(DEFAULT)))
                .toList();
        choices.clear();
        own.stream()
                .filter(choice -> installed.contains(choice.design)
                        || !choice.design.equals(TrackerDesign.of(choice.design.name())))
                .forEach(choices::add);
        installed.stream()
                .filter(design -> !has(design.name()))
                .forEach(design -> choices.add(
                        new Choice(design, own.isEmpty() && design.name().equals(DEFAULT))));
        changes.fire(ChangeEvents.Topic.PIPELINE);
    }

    private boolean has(String name) {
        return choices.stream().anyMatch(choice -> choice.design.name().equals(name));
    }
}
