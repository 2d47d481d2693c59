package org.pursuit.models;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.pursuit.api.InputException;
import org.pursuit.api.ModelFile;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;

/**
 * Fetches a published file. What has come so far stays beside the file's place, so a later attempt or command goes on from there.
 *
 * @param environment has HF_ENDPOINT and the usual proxy variables; without those, Java's own proxy properties count
 * @param patience how long a server may be silent
 * @param pause before the second attempt. It doubles for each further one.
 */
public record Download(Map<String, String> environment, Duration patience, Duration pause) {
    private static final String HUB = "https://huggingface.co/";
    private static final int ATTEMPTS = 4;
    private static final long LONGEST_PAUSE_MILLISECONDS = 60_000;

    /** An attempt that brings this share of the file is no failure, however it ends. */
    private static final double HEADWAY = 0.01;

    public static Download usual() {
        return new Download(System.getenv(), Duration.ofSeconds(30), Duration.ofSeconds(1));
    }

    /** Where it is fetched from: HF_ENDPOINT stands in for huggingface.co. */
    public String address(ModelFile.Published file) {
        String mirror = environment.getOrDefault("HF_ENDPOINT", "").strip();
        if (mirror.isEmpty() || !file.address().startsWith(HUB)) {
            return file.address();
        }
        if (!mirror.matches("https?://\\S+")) {
            throw new InputException("HF_ENDPOINT is no address; write https://HOST");
        }
        return mirror.replaceFirst("/*$", "/") + file.address().substring(HUB.length());
    }

    /** The listener hears of each byte once, also of those that were there already. */
    void fetch(ModelFile.Published file, Path place, LongConsumer progress) {
        Path part = place.resolveSibling("." + file.sha256() + ".part");
        try {
            Files.createDirectories(Objects.requireNonNull(place.getParent()));
            try (RandomAccessFile content = new RandomAccessFile(part.toFile(), "rw")) {
                if (!lock(content)) {
                    throw new InputException("another command is downloading " + place + "; wait for it to end");
                }
                fill(content, file, progress);
            }
            if (!Digests.sha256(part).equals(file.sha256())) {
                Files.delete(part);
                throw new InputException(address(file) + " gave other bytes than were published, so nothing was"
                        + " installed; try again, or use 'pursuit models add'");
            }
            AtomicFiles.replace(place, part);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(place, e);
        }
    }

    private static boolean lock(RandomAccessFile content) {
        try {
            return content.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            // The digest still guards the file.
            return true;
        }
    }

    private void fill(RandomAccessFile part, ModelFile.Published file, LongConsumer progress) throws IOException {
        Transfer transfer = new Transfer(new Proxies(environment), patience);
        long[] most = {0};
        LongConsumer length = filled -> {
            progress.accept(Math.max(0, filled - most[0]));
            most[0] = Math.max(most[0], filled);
        };
        length.accept(part.length());
        int failures = 0;
        while (part.length() < file.size()) {
            long before = most[0];
            try {
                transfer.fill(part, URI.create(address(file)), file.size(), length);
            } catch (IOException | IllegalArgumentException e) {
                failures = most[0] - before >= HEADWAY * file.size() ? 1 : failures + 1;
                if (failures == ATTEMPTS || isLasting(e) || !paused(failures, e)) {
                    throw new InputException(
                            "cannot download " + address(file) + " (" + cause(e)
                                    + "); check the network and HTTPS_PROXY, or use 'pursuit models add'",
                            e);
                }
            }
        }
    }

    private static boolean isLasting(Exception failure) {
        return failure instanceof Transfer.Refused
                || failure instanceof IllegalArgumentException
                || failure instanceof UnknownHostException
                || failure.getClass() == InterruptedIOException.class
                || failure.getCause() instanceof CertificateException;
    }

    private boolean paused(int failures, Exception failure) {
        long asked = failure instanceof Transfer.Busy busy ? busy.retryAfter.toMillis() : 0;
        try {
            Thread.sleep(Math.min(LONGEST_PAUSE_MILLISECONDS, Math.max(asked, pause.toMillis() << (failures - 1))));
            return true;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static String cause(Exception failure) {
        if (failure.getCause() instanceof CertificateException) {
            return "Java does not trust the server's certificate; JAVA_OPTS=-Djavax.net.ssl.trustStore=FILE names others";
        }
        return failure instanceof SocketTimeoutException
                ? "the server is too slow"
                : failure instanceof UnknownHostException
                        ? "the host is not known"
                        : String.valueOf(failure.getMessage());
    }
}
