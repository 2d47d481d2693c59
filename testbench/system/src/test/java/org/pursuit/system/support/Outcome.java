package org.pursuit.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.pursuit.cli.Pursuit;

/** What a command did. */
public record Outcome(int status, String out, String err) {
    /** Runs a command in this JVM, with no plugins installed. */
    public static Outcome of(Object... arguments) {
        return withInput("", arguments);
    }

    public static Outcome withInput(String input, Object... arguments) {
        TestHome.enter();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Pursuit.run(
                Stream.of(arguments).map(Object::toString).toList(),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Outcome(status, out.toString(), err.toString());
    }

    public Outcome succeeded() {
        assertThat(status).as(err + out).isZero();
        return this;
    }

    public void wasRefusedWith(String... words) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains(words).hasLineCount(1);
    }

    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(succeeded().out);
    }
}
