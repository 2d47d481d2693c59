package org.pursuit.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.InputException;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;
import org.pursuit.files.Digests;

/** Every address that is asked here is that of the test's own server, on loopback. */
class DownloadTest {
    private static final byte[] WEIGHTS = new byte[100_000];
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final int PAUSE = 20;

    static {
        new Random(1).nextBytes(WEIGHTS);
    }

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;
    private volatile String secureOrigin = "";
    private volatile boolean mended;
    private Duration patience = Duration.ofSeconds(30);
    private long heard;

    @BeforeEach
    void serve() throws IOException {
        server = started(HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0));
    }

    @AfterEach
    void stop() {
        server.stop(0);
        threads.shutdownNow();
    }

    private HttpServer started(HttpServer made) {
        made.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            }
        });
        made.setExecutor(threads);
        made.start();
        return made;
    }

    /** The path's first word says how the server behaves. */
    private void answer(HttpExchange exchange) throws IOException {
        String range = exchange.getRequestHeaders().getFirst("Range");
        requests.add(exchange.getRequestURI() + (range == null ? "" : " " + range));
        int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        String kind = exchange.getRequestURI().getPath().split("/")[1];
        switch (mended ? "good" : kind) {
            case "301", "302", "303", "307", "308" ->
                redirect(exchange, Integer.parseInt(kind), "../good/w?sign=a%2Fb");
            case "up" -> redirect(exchange, 302, secureOrigin + "/down/w");
            case "down" -> redirect(exchange, 307, origin() + "/good/w");
            case "loop" -> redirect(exchange, 302, "/loop/w");
            case "local" -> redirect(exchange, 302, folder.resolve("w").toUri().toString());
            case "gone" -> exchange.sendResponseHeaders(404, -1);
            case "busy" -> exchange.sendResponseHeaders(503, -1);
            case "limited" -> {
                mended = true;
                exchange.getResponseHeaders().add("Retry-After", "1");
                exchange.sendResponseHeaders(429, -1);
            }
            case "wrong" -> send(exchange, new byte[WEIGHTS.length], 0, WEIGHTS.length);
            case "long" -> send(exchange, new byte[2 * WEIGHTS.length], 0, 2 * WEIGHTS.length);
            case "cut" -> send(exchange, WEIGHTS, from, 100);
            case "flaky" -> send(exchange, WEIGHTS, from, from + 20_000);
            case "rangeless" -> send(exchange, WEIGHTS, 0, range == null ? 20_000 : WEIGHTS.length);
            case "silent" -> LockSupport.parkNanos(Duration.ofSeconds(5).toNanos());
            default -> send(exchange, WEIGHTS, from, WEIGHTS.length);
        }
    }

    private static void redirect(HttpExchange exchange, int status, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        exchange.sendResponseHeaders(status, -1);
    }

    private static void send(HttpExchange exchange, byte[] bytes, int from, int to) throws IOException {
        if (from > 0) {
            exchange.getResponseHeaders()
                    .add("Content-Range", "bytes " + from + "-" + (bytes.length - 1) + "/" + bytes.length);
        }
        exchange.sendResponseHeaders(from > 0 ? 206 : 200, 0);
        exchange.getResponseBody().write(bytes, from, to - from);
    }

    private String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static ModelFile.Published file(String address) {
        return new ModelFile.Published("w.onnx", address, WEIGHTS.length, Digests.sha256(WEIGHTS));
    }

    private void get(String kind, Map<String, String> environment) {
        ModelPlugin model = new DeclaredModel("tiny", file(origin() + "/" + kind + "/w"));
        heard = 0;
        new ModelStore(folder, List.of(model))
                .get(model, new Download(environment, patience, Duration.ofMillis(PAUSE)), count -> heard += count);
        assertThat(folder.resolve("tiny/w.onnx")).hasBinaryContent(WEIGHTS);
        assertThat(folder.resolve("tiny").toFile().list()).containsExactly("w.onnx");
        assertThat(heard).isEqualTo(WEIGHTS.length);
    }

    @Test
    void onlyWhatIsMissingOrDamagedIsDownloaded() throws IOException {
        get("good", Map.of());
        get("good", Map.of());
        assertThat(requests).containsExactly("/good/w");
        Files.write(folder.resolve("tiny/w.onnx"), new byte[WEIGHTS.length]);
        get("good", Map.of());
        assertThat(requests).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"301", "302", "303", "307", "308"})
    void aRelativeRedirectIsFollowedWithItsQueryUntouched(String status) {
        get(status, Map.of());
        assertThat(requests).containsExactly("/" + status + "/w", "/good/w?sign=a%2Fb");
    }

    @Test
    void redirectsCrossSchemesAndAnUntrustedCertificateIsNamed(@TempDir Path keys) throws Exception {
        SSLContext tls = selfSigned(keys.resolve("keys.p12"));
        HttpsServer secure = HttpsServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
        secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        secureOrigin = "https://127.0.0.1:" + started(secure).getAddress().getPort();
        SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
        try {
            assertThatThrownBy(() -> get("up", Map.of())).hasMessageContaining("does not trust");
            HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
            get("up", Map.of());
        } finally {
            HttpsURLConnection.setDefaultSSLSocketFactory(usual);
            secure.stop(0);
        }
        assertThat(requests).containsExactly("/up/w", "/up/w", "/down/w", "/good/w");
    }

    @ParameterizedTest
    @CsvSource({
        "cut, cut off after 100, 4",
        "wrong, other bytes, 1",
        "long, larger than, 1",
        "gone, answered 404, 1",
        "busy, answered 503, 4",
        "loop, without end, 21",
        "local, no HTTP address, 1"
    })
    void aBadReplyInstallsNothingAndOnlyAPassingFaultIsTriedAgain(String kind, String cause, int asked) {
        assertThatThrownBy(() -> get(kind, Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(folder.resolve("tiny/w.onnx")).doesNotExist();
        assertThat(requests).hasSize(asked);
        mended = true;
        get(kind, Map.of());
    }

    @Test
    void aSilentServerIsGivenUp() {
        patience = Duration.ofMillis(100);
        assertThatThrownBy(() -> get("silent", Map.of())).hasMessageContaining("too slow");
    }

    @Test
    void thePauseDoublesOrIsWhatTheServerAsks() {
        long before = System.nanoTime();
        assertThatThrownBy(() -> get("busy", Map.of())).isInstanceOf(InputException.class);
        assertThat((System.nanoTime() - before) / 1e6).isGreaterThan(PAUSE * (1 + 2 + 4));
        before = System.nanoTime();
        get("limited", Map.of());
        assertThat((System.nanoTime() - before) / 1e6).isGreaterThan(1000);
    }

    @Test
    void aBrokenConnectionIsResumedForAsLongAsItBringsMore() {
        get("flaky", Map.of());
        assertThat(requests).hasSize(5).endsWith("/flaky/w bytes=60000-", "/flaky/w bytes=80000-");
    }

    @Test
    void aLaterCommandResumes() {
        assertThatThrownBy(() -> get("cut", Map.of())).isInstanceOf(InputException.class);
        get("good", Map.of());
        assertThat(requests).endsWith("/good/w bytes=100-");
    }

    @Test
    void aServerThatIgnoresTheRangeSendsAllAgain() {
        get("rangeless", Map.of());
        assertThat(requests).containsExactly("/rangeless/w", "/rangeless/w bytes=20000-");
    }

    @Test
    void hfEndpointStandsInForTheHubAlone() {
        Download download = new Download(Map.of("HF_ENDPOINT", origin() + "/good/"), patience, Duration.ZERO);
        ModelFile.Published onHub = file("https://huggingface.co/a/b/resolve/main/w");
        assertThat(download.address(onHub)).isEqualTo(origin() + "/good/a/b/resolve/main/w");
        download.fetch(onHub, folder.resolve("w"), count -> {});
        assertThat(requests).containsExactly("/good/a/b/resolve/main/w");
        assertThat(download.address(file(origin() + "/w"))).isEqualTo(origin() + "/w");
    }

    /** A proxy is asked for the whole address, and a server only for the path. */
    @ParameterizedTest
    @CsvSource({
        "HTTP_PROXY, other.example, true",
        "HTTP_PROXY, 'a, 127.0.0.1', false",
        "HTTPS_PROXY, '', false",
        "ALL_PROXY, '', true",
        "all_proxy, *, false"
    })
    void theProxyVariablesAreHonoured(String variable, String exempt, boolean proxied) {
        get("good", Map.of(variable, origin(), "no_proxy", exempt));
        assertThat(requests).containsExactly((proxied ? origin() : "") + "/good/w");
    }

    @Test
    void allProxyMayBeSocks() throws Exception {
        try (ServerSocket socks = new ServerSocket(0, 1, LOOPBACK)) {
            Future<Integer> port = threads.submit(() -> answerAsSocks(socks));
            get("good", Map.of("ALL_PROXY", "socks5://127.0.0.1:" + socks.getLocalPort()));
            assertThat(requests).isEmpty();
            assertThat(port.get()).isEqualTo(server.getAddress().getPort());
        }
    }

    /** Greets as RFC 1928 says, sends the weights itself, and gives the port that was asked for. */
    private static int answerAsSocks(ServerSocket socks) throws IOException {
        try (Socket client = socks.accept()) {
            DataInputStream in = new DataInputStream(client.getInputStream());
            in.skipNBytes(1);
            in.skipNBytes(in.read());
            client.getOutputStream().write(new byte[] {5, 0});
            in.skipNBytes(3);
            in.skipNBytes(in.read() == 1 ? 4 : in.read());
            int port = in.readUnsignedShort();
            client.getOutputStream().write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
            new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII))
                    .lines()
                    .anyMatch(String::isEmpty);
            client.getOutputStream().write("HTTP/1.0 200 OK\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            client.getOutputStream().write(WEIGHTS);
            return port;
        }
    }

    private static SSLContext selfSigned(Path file) throws Exception {
        String password = "only-a-test";
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString());
        keytool.command()
                .addAll(List.of(("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass " + password)
                        .split(" ")));
        assertThat(keytool.start().waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(file.toFile(), password.toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        own.init(keys, password.toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trusted.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        return tls;
    }
}
