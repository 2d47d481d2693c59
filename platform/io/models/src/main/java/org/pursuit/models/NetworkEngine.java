package org.pursuit.models;

import java.util.List;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.ModelPlugin;
import org.pursuit.api.Network;
import org.pursuit.networks.Device;
import org.pursuit.networks.SharedNetworks;

/** Opens networks from the store or from users' files. No native library is loaded until then. */
@ServiceProvider(service = Network.Engine.class)
public final class NetworkEngine implements Network.Engine {
    private static final SharedNetworks LOADED = new SharedNetworks(Home.onnxRuntime());

    /** The one spelling of a device's name. It fails on one that is unknown. */
    public static String deviceName(String device) {
        return Device.named(device).toString();
    }

    /** Fails, and says what is missing, unless networks can be sent to this device. */
    public static void check(String device) {
        LOADED.check(Device.named(device));
    }

    @Override
    public Network open(String file, int threads) {
        ModelStore store =
                new ModelStore(Home.models(), List.copyOf(Lookup.getDefault().lookupAll(ModelPlugin.class)));
        return LOADED.open(NetworkFile.named(file, store), threads, Device.CPU);
    }

    @Override
    public Network open(String file, Context context) {
        return LOADED.open(
                NetworkFile.named(file, ModelStore.atHome(context.plugins())),
                context.backend().workers(),
                Device.named(context.device()));
    }

    @Override
    public byte[] read(String file, Context context) {
        return NetworkFile.named(file, ModelStore.atHome(context.plugins())).bytes();
    }
}
