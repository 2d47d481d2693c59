package org.pursuit.experiments.fitting;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Futures;
import org.pursuit.experiments.Job;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.Digests;
import org.pursuit.filter.weighing.Weighing;

/** Some runs' recordings, and the weighing that decided in the latest of them. */
public record Recordings(List<Recording> all, Weighing weighing) {
    /** Records a run on each clip, on all cores. One that the folder already has, from the same code, settings and footage, is read. */
    public static Recordings of(RunEnvironment environment, TrackerVariant variant, List<Clip> clips, Path folder) {
        Weighing weighing = Recording.weighing(environment, variant);
        List<Job> jobs = Job.all(environment, List.of(variant), clips, List.of(1L), "cpu", Schedule.ONE_PASS);
        environment.progress().begin("Recording", jobs.size(), "runs");
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            return new Recordings(
                    jobs.stream().map(job -> pool.submit(() -> recorded(environment, job, folder))).toList().stream()
                            .map(Futures::await)
                            .toList(),
                    weighing);
        } finally {
            pool.shutdownNow();
            environment.progress().end();
        }
    }

    private static Recording recorded(RunEnvironment environment, Job job, Path folder) {
        Path file = folder.resolve(Digests.of(job.key() + job.clip().truth()) + ".recording");
        Recording recording = Recording.read(file).orElseGet(() -> {
            Recording made = Recording.of(environment, job.variant(), job.clip());
            made.write(file);
            return made;
        });
        environment.progress().advance(1);
        return recording;
    }

    /** Lets scripts write {@code earlier + later}. */
    public Recordings plus(Recordings later) {
        return new Recordings(Stream.concat(all.stream(), later.all.stream()).toList(), later.weighing);
    }
}
