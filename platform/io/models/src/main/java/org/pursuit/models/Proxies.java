package org.pursuit.models;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/** Reads HTTP_PROXY, HTTPS_PROXY, ALL_PROXY and NO_PROXY, in either case. */
record Proxies(Map<String, String> environment) {
    private static final int SOCKS_PORT = 1080;
    private static final int HTTP_PORT = 80;

    /** Empty where no variable has a say, so that Java's own properties count. */
    Optional<Proxy> to(URI address) {
        boolean exempt = Stream.of(variable("no_proxy").orElse("").split(",", -1))
                .map(host -> host.strip().replaceFirst("^\\*?\\.", ""))
                .anyMatch(host -> host.equals("*") || ("." + address.getHost()).endsWith("." + host));
        return exempt
                ? Optional.of(Proxy.NO_PROXY)
                : proxy(address.getScheme().toLowerCase(Locale.ROOT) + "_proxy").or(() -> proxy("all_proxy"));
    }

    private Optional<Proxy> proxy(String name) {
        return variable(name).map(value -> {
            try {
                URI proxy = URI.create(value.contains("://") ? value : "http://" + value);
                boolean socks = String.valueOf(proxy.getScheme()).startsWith("socks");
                int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? SOCKS_PORT : HTTP_PORT;
                return new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), port));
            } catch (IllegalArgumentException malformed) {
                // The value may hold a password, so neither it nor the cause is shown.
                throw new InputException(name.toUpperCase(Locale.ROOT)
                        + " is no address of a proxy; write http://HOST:PORT or socks5://HOST:PORT");
            }
        });
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(key -> environment.getOrDefault(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
