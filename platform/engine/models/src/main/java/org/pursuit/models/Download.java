package org.pursuit.models;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/**
 * Fetches a file of a known size.
 *
 * @param environment has the usual proxy variables; without them, Java's own proxy properties count
 * @param patience how long a server may be silent. A whole file may take twenty times that.
 */
public record Download(Map<String, String> environment, Duration patience) {
    private static final int WHOLE_FILE = 20;

    public static Download usual() {
        return new Download(System.getenv(), Duration.ofSeconds(30));
    }

    byte[] fetch(Model.File file, LongConsumer progress) {
        URI address = URI.create(file.address() + file.name());
        try {
            Optional<Proxy> proxy = proxy(address);
            HttpURLConnection connection = (HttpURLConnection)
                    (proxy.isPresent()
                            ? address.toURL().openConnection(proxy.get())
                            : address.toURL().openConnection());
            connection.setConnectTimeout((int) patience.toMillis());
            connection.setReadTimeout((int) patience.toMillis());
            try {
                if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                    throw new IOException("the server answered " + connection.getResponseCode());
                }
                return read(connection.getInputStream(), file.size(), progress);
            } finally {
                connection.disconnect();
            }
        } catch (IOException | IllegalArgumentException e) {
            String cause = e instanceof SocketTimeoutException
                    ? "the server is too slow"
                    : e instanceof java.net.UnknownHostException ? "the host is not known" : e.getMessage();
            throw new InputException(
                    "cannot download " + address + " (" + cause
                            + "); check the network and HTTPS_PROXY, or use 'pursuit models add'",
                    e);
        }
    }

    private byte[] read(InputStream in, int size, LongConsumer progress) throws IOException {
        long deadline = System.nanoTime() + WHOLE_FILE * patience.toNanos();
        byte[] bytes = new byte[size];
        for (int filled = 0; filled < size; ) {
            int count = in.read(bytes, filled, size - filled);
            if (count < 0) {
                throw new IOException("it was cut off after " + filled + " of " + size + " bytes");
            }
            if (System.nanoTime() > deadline) {
                throw new SocketTimeoutException();
            }
            filled += count;
            progress.accept(count);
        }
        if (in.read() >= 0) {
            throw new IOException("it is larger than the published " + size + " bytes");
        }
        return bytes;
    }

    private Optional<Proxy> proxy(URI address) {
        boolean exempt = Stream.of(variable("no_proxy").orElse("").split(",", -1))
                .map(host -> host.strip().replaceFirst("^\\*?\\.", ""))
                .anyMatch(host -> host.equals("*") || ("." + address.getHost()).endsWith("." + host));
        return variable(address.getScheme() + "_proxy")
                .filter(value -> !exempt)
                .map(value -> URI.create(value.contains("://") ? value : "http://" + value))
                .map(proxy -> new Proxy(
                        proxy.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort())));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(key -> environment.getOrDefault(key, ""))
                .filter(value -> !value.isBlank())
                .findFirst();
    }
}
