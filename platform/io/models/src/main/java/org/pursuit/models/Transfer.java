package org.pursuit.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;

/** One attempt to fill the rest of a file over HTTP. Redirects are followed here, because Java's stop at a change of scheme. */
record Transfer(Proxies proxies, Duration patience) {
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> BUSY = Set.of(408, 429, 500, 502, 503, 504);
    private static final int BAD_RANGE = 416;
    private static final int MOST_REDIRECTS = 20;
    private static final int PIECE = 1 << 16;
    private static final int LEAST_BYTES_A_SECOND = 1000;

    /** A failure that another attempt would not mend. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        Refused(String message) {
            super(message);
        }
    }

    /** The server cannot answer now, and may have said for how long. */
    static final class Busy extends IOException {
        private static final long serialVersionUID = 1;

        final Duration retryAfter;

        Busy(int status, String seconds) {
            super("the server answered " + status);
            retryAfter = Duration.ofSeconds(seconds.matches("\\d{1,9}") ? Long.parseLong(seconds) : 0);
        }
    }

    /** The listener hears each new length of the file. */
    void fill(RandomAccessFile part, URI start, long size, LongConsumer length) throws IOException {
        URI address = start;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = open(address, part.length());
            try {
                int status = connection.getResponseCode();
                if (!REDIRECTS.contains(status)) {
                    position(part, status, connection);
                    copy(connection.getInputStream(), part, size, length);
                    return;
                }
                address = redirected(address, header(connection, "Location"));
            } finally {
                connection.disconnect();
            }
        }
        throw new Refused("it redirects without end");
    }

    private HttpURLConnection open(URI address, long from) throws IOException {
        if (!String.valueOf(address.getScheme()).matches("(?i)https?") || address.getRawAuthority() == null) {
            throw new Refused(address + " is no HTTP address");
        }
        Optional<Proxy> proxy = proxies.to(address);
        HttpURLConnection connection = (HttpURLConnection)
                (proxy.isPresent()
                        ? address.toURL().openConnection(proxy.get())
                        : address.toURL().openConnection());
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) patience.toMillis());
        connection.setReadTimeout((int) patience.toMillis());
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "identity");
        if (from > 0) {
            connection.setRequestProperty("Range", "bytes=" + from + "-");
        }
        return connection;
    }

    private static URI redirected(URI from, String location) throws Refused {
        if (location.isEmpty()) {
            throw new Refused("it redirects to no address");
        }
        try {
            // URI.resolve would drop the path's last segment before a bare query.
            String target = location.startsWith("?") ? from.getRawPath() + location : location;
            return from.resolve(target.replace(" ", "%20"));
        } catch (IllegalArgumentException malformed) {
            throw new Refused("it redirects to a malformed address");
        }
    }

    /** Goes to where the reply's bytes belong. A server may ignore the range, and send all. */
    private static void position(RandomAccessFile part, int status, HttpURLConnection reply) throws IOException {
        if (status == HttpURLConnection.HTTP_OK) {
            part.setLength(0);
        } else if (BUSY.contains(status)) {
            throw new Busy(status, header(reply, "Retry-After"));
        } else if (status != HttpURLConnection.HTTP_PARTIAL && status != BAD_RANGE) {
            throw new Refused("the server answered " + status);
        } else if (!header(reply, "Content-Range").startsWith("bytes " + part.length() + "-")) {
            part.setLength(0);
            throw new IOException("the server cannot resume it");
        }
        part.seek(part.length());
    }

    private void copy(InputStream in, RandomAccessFile part, long size, LongConsumer length) throws IOException {
        long began = System.nanoTime();
        long first = part.length();
        long filled = first;
        byte[] piece = new byte[PIECE];
        for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
            filled += count;
            if (filled > size) {
                part.setLength(0);
                throw new Refused("it is larger than the published " + size + " bytes");
            }
            part.write(piece, 0, count);
            length.accept(filled);
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("it was stopped");
            }
            double overtime = (System.nanoTime() - began - patience.toNanos()) / 1e9;
            if (filled - first < LEAST_BYTES_A_SECOND * overtime) {
                throw new SocketTimeoutException();
            }
        }
        if (filled < size) {
            throw new IOException("it was cut off after " + filled + " of " + size + " bytes");
        }
    }

    private static String header(HttpURLConnection reply, String name) {
        return Optional.ofNullable(reply.getHeaderField(name)).orElse("").strip();
    }
}
