package org.pursuit.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.InputException;

/** Every address here is that of the test's own server, on loopback. */
class ModelStoreTest {
    private static final byte[] WEIGHTS = "the weights".repeat(1000).getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private final List<String> requests = new java.util.concurrent.CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            try (exchange) {
                answer(exchange);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String kind = exchange.getRequestURI().getPath().split("/")[1];
        exchange.sendResponseHeaders(kind.equals("gone") ? 404 : 200, 0);
        exchange.getResponseBody()
                .write(
                        switch (kind) {
                            case "cut", "silent" -> Arrays.copyOf(WEIGHTS, 100);
                            case "wrong" -> new byte[WEIGHTS.length];
                            case "long" -> Arrays.copyOf(WEIGHTS, 2 * WEIGHTS.length);
                            default -> WEIGHTS;
                        });
        exchange.getResponseBody().flush();
        if (kind.equals("silent")) {
            LockSupport.parkNanos(Duration.ofSeconds(3).toNanos());
        }
    }

    private String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private ModelStore store(String kind) {
        return new ModelStore(
                folder.resolve("models"),
                List.of(new Model(
                        "tiny",
                        "MIT",
                        "",
                        List.of(new Model.File(
                                origin() + "/" + kind + "/", "w.onnx", WEIGHTS.length, Model.digest(WEIGHTS))))));
    }

    @Test
    void aModelIsDownloadedOnceWhenAskedForAndNotBefore() {
        ModelStore store = store("good");
        assertThatThrownBy(() -> store.read("tiny", "w.onnx")).hasMessageContaining("'pursuit models get tiny'");
        assertThat(requests).isEmpty();
        long[] heard = {0};
        for (int time = 0; time < 2; time++) {
            store.get(store.named("tiny"), new Download(Map.of(), Duration.ofSeconds(30)), count -> heard[0] += count);
        }
        assertThat(store.read("tiny", "w.onnx")).isEqualTo(WEIGHTS);
        assertThat(heard[0]).isEqualTo(WEIGHTS.length);
        assertThat(requests).containsExactly("/good/w.onnx");
        store.remove(store.named("tiny"));
        assertThat(store.isInstalled(store.named("tiny"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "cut, cut off after 100, 30",
        "wrong, other bytes, 30",
        "long, larger than, 30",
        "gone, answered 404, 30",
        "silent, too slow, 1"
    })
    void aBadReplyInstallsNothing(String kind, String cause, int seconds) {
        ModelStore store = store(kind);
        assertThatThrownBy(() -> store.get(
                        store.named("tiny"), new Download(Map.of(), Duration.ofSeconds(seconds)), count -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(folder).isEmptyDirectory();
    }

    /** A proxy is asked for the whole address, and a server only for the path. */
    @ParameterizedTest
    @CsvSource({"other.example, true", "'a, 127.0.0.1', false"})
    void theProxyVariablesAreHonoured(String exempt, boolean proxied) {
        ModelStore store = store("good");
        store.get(
                store.named("tiny"),
                new Download(Map.of("HTTP_PROXY", origin(), "no_proxy", exempt), Duration.ofSeconds(30)),
                count -> {});
        assertThat(requests).containsExactly((proxied ? origin() : "") + "/good/w.onnx");
    }

    @Test
    void addTakesOnlyTheRightBytesAndDamageIsNoticedLater() throws IOException {
        ModelStore store = store("good");
        Path given = Files.createDirectories(folder.resolve("given/deep"));
        Files.write(given.resolve("w.onnx"), new byte[WEIGHTS.length]);
        assertThatThrownBy(() -> store.add(store.named("tiny"), given.getParent()))
                .hasMessageContaining("another SHA-256");
        Files.write(given.resolve("w (1).onnx"), WEIGHTS);
        store.add(store.named("tiny"), given.getParent());
        assertThat(store.read("tiny", "w.onnx")).isEqualTo(WEIGHTS);
        Files.write(folder.resolve("models/tiny/w.onnx"), new byte[WEIGHTS.length]);
        assertThatThrownBy(() -> store.read("tiny", "w.onnx")).hasMessageContaining("is damaged");
    }
}
