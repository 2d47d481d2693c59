package org.pursuit.filter.crowds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.CameraMotion;
import org.pursuit.api.Candidate;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Target;
import org.pursuit.api.Tracker;
import org.pursuit.assignment.Assignment;
import org.pursuit.filter.weighing.Weighing;

/** Detect, weigh, assign. As in the multi-head filter, a target has at most one find, and a find that none takes may start a target. */
public final class CrowdTracker implements Tracker {

    public static final Parameter<Integer> PATIENCE = Parameter.integer(
                    "patience", 150, 0, 100_000, "How long a well-proven target can be found again.")
            .in("frames");
    public static final Parameter<Double> REPORT_ABOVE = Parameter.number(
            "report-above",
            0.5,
            0,
            1,
            "The probability of being right from which a box is reported. Less finds more targets, and more false ones.");
    public static final Parameter<Double> START_ABOVE =
            Parameter.number("start-above", 0.3, 0, 1, "The least score of a find that starts a track.");

    /** In log odds: against a find of a class that a track has never had. */
    private static final double OTHER_CLASS = 2;

    /** A young track is often a lost one's target again, so its claim to a find counts for only this share. */
    private static final double YOUNG_SHARE = 0.1;

    private static final double SCALE_RATE = 0.02;

    /** A measure from the picture alone counts for this share of a sure find. */
    private static final double FROM_PICTURE = 0.5;

    private final Settings settings;
    private final Weighing weighing;
    private final CrowdDetections detections;
    private final Describer describer;
    private final CameraMotion motion = new CameraMotion();
    private final List<Member> members = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    private final List<Judged> judged = new ArrayList<>();
    private @Nullable Frame previous;
    private @Nullable Member given;
    private Estimate latest = Estimate.NOBODY;
    private int serials;
    private int lastId;

    /** How unlike two targets usually look, which differs with the scene and with an embedding. */
    private double lookScale = 0.6;

    private int lookSamples;

    /** The log odds of the score that this detector gives a plain target: the running mean of each search's best. */
    private double usualScore;

    private int searches;

    /** A track and a find that were weighed, for fitting. */
    public record Pair(int serial, Box find, Map<String, Double> terms, boolean taken) {}

    /** A track's box that was weighed, for fitting. */
    public record Judged(int serial, Box box, Map<String, Double> terms) {}

    public CrowdTracker(Settings settings, Weighing weighing, Context context) {
        this.settings = settings;
        this.weighing = weighing;
        detections = new CrowdDetections(settings, context);
        try {
            describer = new Describer(settings, context);
        } catch (RuntimeException e) {
            detections.close();
            throw e;
        }
        context.note(
                () -> lastId > 0
                        ? ""
                        : detections.whyNoTrack(
                                "made a track that is likely to be right; lower report-above and start-above, as in --set report-above=0.1"));
    }

    /** A first box becomes id 1, which is never given up. */
    @Override
    public void start(Frame frame, Box target) {
        detections.start(target);
        given = new Member(++serials, new Member.Find(new Detection(target, 1), describer.of(frame, target), 0));
        given.id = ++lastId;
        members.add(given);
        track(frame);
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return Estimate.of(latest.targets().stream()
                .map(each -> each.id() == 1
                        ? new Target(
                                1,
                                new Estimate(target, true, 1)
                                        .tagged(each.estimate().tags()))
                        : each)
                .toList());
    }

    @Override
    public Estimate track(Frame frame) {
        Optional<List<Detection>> found = detections.in(frame);
        predict(frame, found.isEmpty());
        pairs.clear();
        found.ifPresent(finds -> assign(frame, finds));
        previous = frame;
        latest = report(frame.bounds());
        return latest;
    }

    /** Each track's find in the latest frame, also of those that are not reported. */
    @Override
    public List<Candidate> candidates() {
        return IntStream.range(0, members.size())
                .filter(m -> members.get(m).misses == 0)
                .mapToObj(m -> {
                    Member member = members.get(m);
                    return new Candidate(
                            member.unseen == 0 ? member.latest.box() : judged.get(m).box,
                            Map.of("track", (double) member.serial, "id", (double) member.id),
                            weighing.rightOdds(judged.get(m).terms));
                })
                .toList();
    }

    public List<Pair> pairs() {
        return List.copyOf(pairs);
    }

    public List<Judged> judged() {
        return List.copyOf(judged);
    }

    @Override
    public Insight insight() {
        return detections.insight();
    }

    @Override
    public void close() {
        try (detections) {
            describer.close();
        }
    }

    /** Between the detector's runs, each target in sight is followed by its own pixels. */
    private void predict(Frame frame, boolean byPicture) {
        Frame before = previous == null ? frame : previous;
        motion.measure(
                before,
                frame,
                frame.bounds(),
                members.stream()
                        .filter(member -> member.id > 0 && member.misses == 0)
                        .map(member -> member.filter.box())
                        .toList());
        double right = motion.right();
        double down = motion.down();
        for (Member member : members) {
            Box was = member.filter.box();
            member.filter.predict(right, down);
            member.unseen++;

            if (byPicture && member.misses == 0 && member.filter.box().centreDistance(was) < was.size() / 6) {
                motion.measure(before, frame, was.scaled(0.8), Box.NONE);
                member.filter.move(was.centreX() + motion.right(), was.centreY() + motion.down(), FROM_PICTURE);
            }
        }
    }

    private void assign(Frame frame, List<Detection> found) {
        List<Member.Find> finds = found.stream()
                .map(find -> new Member.Find(find, describer.of(frame, find.box()), crowding(find, found)))
                .toList();
        found.stream()
                .mapToDouble(Detection::score)
                .max()
                .ifPresent(best ->
                        usualScore += Math.max(SCALE_RATE, 1.0 / ++searches) * (Weighing.logOdds(best) - usualScore));
        double clutter = Math.max(1, finds.size()) / frame.bounds().area();
        List<Map<Integer, Map<String, Double>>> terms =
                members.stream().map(member -> options(member, finds, clutter)).toList();
        int[] taken = Assignment.best(
                IntStream.range(0, members.size())
                        .mapToObj(m -> gains(members.get(m), finds, terms.get(m)))
                        .toList(),
                finds.size());
        Set<Integer> used = new HashSet<>();
        for (int m = 0; m < taken.length; m++) {
            Member member = members.get(m);
            int own = taken[m];
            terms.get(m)
                    .forEach((f, each) ->
                            pairs.add(new Pair(member.serial, finds.get(f).box(), each, f == own)));
            if (own < 0) {
                member.miss();
            } else {
                used.add(own);
                learnScale(
                        member,
                        finds.get((own + 1 + frame.number() % Math.max(1, finds.size() - 1)) % finds.size()),
                        finds.get(own));
                member.take(finds.get(own));
            }
        }
        members.removeIf(member -> member != given && member.isSpent(settings.get(PATIENCE)));
        IntStream.range(0, finds.size())
                .filter(f -> !used.contains(f) && finds.get(f).score() >= settings.get(START_ABOVE))
                .forEach(f -> members.add(new Member(++serials, finds.get(f))));
    }

    private static double crowding(Detection find, List<Detection> all) {
        double most = 0;
        for (Detection other : all) {
            if (other.score() > find.score()) {
                most = Math.max(
                        most,
                        other.box().sharedArea(find.box())
                                / Math.min(find.box().area(), other.box().area()));
            }
        }
        return most;
    }

    /** The terms of each find that a track could have made, by the finds' places. */
    private Map<Integer, Map<String, Double>> options(Member member, List<Member.Find> finds, double clutter) {
        Map<Integer, Map<String, Double>> options = new TreeMap<>();
        Box box = member.filter.box();
        double reach = member.filter.reach();
        for (int f = 0; f < finds.size(); f++) {
            Box find = finds.get(f).box();
            if (Math.abs(find.centreX() - box.centreX()) < reach
                    && Math.abs(find.centreY() - box.centreY()) < reach
                    && find.size() < 3 * box.size()
                    && box.size() < 3 * find.size()) {
                options.put(f, member.pairTerms(finds.get(f), clutter, lookScale));
            }
        }
        return options;
    }

    private Map<Integer, Double> gains(
            Member member, List<Member.Find> finds, Map<Integer, Map<String, Double>> options) {
        Map<Integer, Double> gains = new TreeMap<>();
        options.forEach((f, terms) -> gains.put(
                f,
                (member.isYoung() ? YOUNG_SHARE : 1)
                        * (weighing.targetOdds(terms)
                                - OTHER_CLASS
                                        * member.vote.against(
                                                finds.get(f).detection().className()))));
        gains.values().removeIf(gain -> gain <= 0);
        return gains;
    }

    private void learnScale(Member member, Member.Find other, Member.Find own) {
        if (member.id > 0 && other.box().sharedArea(own.box()) == 0) {
            lookScale += Math.max(SCALE_RATE, 1.0 / (++lookSamples + 2))
                    * (Math.max(0.1, member.lookDistance(other)) - lookScale);
        }
    }

    private Estimate report(Box image) {
        List<Box> inSight = members.stream()
                .filter(member -> member.misses == 0 && member.id > 0)
                .map(member -> member.filter.box())
                .toList();
        List<Target> targets = new ArrayList<>();
        judged.clear();
        for (Member member : members) {
            Box box = member.filter.box();
            Map<String, Double> terms = member.boxTerms(
                    image,
                    member.misses == 0
                            ? 0
                            : inSight.stream()
                                    .mapToDouble(other -> other.sharedArea(box) / box.area())
                                    .max()
                                    .orElse(0),
                    usualScore);
            judged.add(new Judged(member.serial, box, terms));
            double confidence = Weighing.probability(weighing.rightOdds(terms));
            boolean visible = confidence >= settings.get(REPORT_ABOVE)
                    && box.sharedArea(image) > 0
                    && (member.id > 0 || member.misses == 0);
            if (visible || member == given) {
                member.id = member.id == 0 ? ++lastId : member.id;
                targets.add(new Target(member.id, new Estimate(box, visible, confidence).tagged(member.vote.winner())));
            }
        }
        targets.sort(Comparator.comparingInt(Target::id));
        return Estimate.of(targets);
    }
}
