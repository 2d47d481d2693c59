package org.pursuit.experiments.slurm;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Tells a closed terminal from Ctrl-C, which a shutdown hook cannot. */
final class HangUp implements AutoCloseable {
    private static final int STATUS = 129;

    private final Runnable restore;

    /** Until this is closed, a hang-up does something first and then ends the JVM. */
    HangUp(Runnable first) {
        restore = handle(first);
    }

    @Override
    public void close() {
        restore.run();
    }

    /** By reflection, because the compiler warns of sun.misc in a way that cannot be turned off. */
    private static Runnable handle(Runnable first) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal", true, ClassLoader.getSystemClassLoader());
            Class<?> handler = Class.forName("sun.misc.SignalHandler", true, ClassLoader.getSystemClassLoader());
            Object hangUp = signal.getConstructor(String.class).newInstance("HUP");
            Method handle = signal.getMethod("handle", signal, handler);
            Object before = handle.invoke(
                    null,
                    hangUp,
                    Proxy.newProxyInstance(
                            HangUp.class.getClassLoader(), new Class<?>[] {handler}, (proxy, method, arguments) -> {
                                first.run();
                                Runtime.getRuntime().exit(STATUS);
                                return null;
                            }));
            return () -> {
                try {
                    handle.invoke(null, hangUp, before);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            };
        } catch (ReflectiveOperationException noSuchSignal) {
            return () -> {};
        }
    }
}
