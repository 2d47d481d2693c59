package org.pursuit.networks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** A stretch of a protocol buffer: a message, or the value of one of its fields. */
public record Protobuf(byte[] bytes, int from, int to) {
    public Protobuf(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    /** The values of one field, in their order. */
    public List<Protobuf> fields(int number) {
        List<Protobuf> found = new ArrayList<>();
        for (int at = from; at < to; ) {
            long key = varint(at);
            int start = afterVarint(at);
            int type = (int) (key & 7);
            int value = type == 2 ? afterVarint(start) : start;
            at = type == 0
                    ? afterVarint(start)
                    : value + (type == 2 ? (int) varint(start) : type == 1 ? Long.BYTES : Float.BYTES);
            if (key >> 3 == number) {
                found.add(new Protobuf(bytes, value, at));
            }
        }
        return found;
    }

    public Protobuf field(int number) {
        return fields(number).get(0);
    }

    public int asInt() {
        return (int) varint(from);
    }

    public float asFloat() {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getFloat(from);
    }

    private long varint(int start) {
        long value = 0;
        for (int at = afterVarint(start) - 1; at >= start; at--) {
            value = value << 7 | (bytes[at] & 127);
        }
        return value;
    }

    private int afterVarint(int start) {
        int at = start;
        while (bytes[at] < 0) {
            at++;
        }
        return at + 1;
    }
}
