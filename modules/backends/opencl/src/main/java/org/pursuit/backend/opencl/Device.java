package org.pursuit.backend.opencl;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.pursuit.api.InputException;

/** An OpenCL device. */
record Device(cl_platform_id platform, cl_device_id id, String name, boolean isGpu) {
    /**
     * All devices that are available, the GPUs first.
     *
     * @throws InputException with the reason, if there is none
     */
    static synchronized List<Device> all() {
        // JOCL would print its own complaints to standard output.
        if (!GpuProbe.hasDriver()) {
            throw new InputException(
                    "OpenCL has no driver; install your GPU's (or Debian's pocl-opencl-icd), or use --backend cpu");
        }
        // Otherwise JOCL loads whatever file has its library's name in the shared temporary folder.
        System.setProperty("uniqueLibraryNames", "true");
        List<Device> devices = new ArrayList<>();
        try {
            CL.setExceptionsEnabled(true);
            int[] count = new int[1];
            CL.clGetPlatformIDs(0, null, count);
            cl_platform_id[] platforms = new cl_platform_id[count[0]];
            CL.clGetPlatformIDs(platforms.length, platforms, null);
            Stream.of(platforms).map(Device::of).forEach(devices::addAll);
        } catch (CLException e) {
            throw new InputException(
                    "OpenCL has no platform (" + e.getMessage() + "); install a driver, or use --backend cpu", e);
        } catch (LinkageError | UnsupportedOperationException e) {
            throw new InputException(
                    "the OpenCL library cannot be loaded; install one (Debian: ocl-icd-libopencl1) and a driver, or use --backend cpu",
                    e);
        }
        if (devices.isEmpty()) {
            throw new InputException("OpenCL has no device; check its driver, or use --backend cpu");
        }
        devices.sort(Comparator.comparing(device -> !device.isGpu));
        return devices;
    }

    /** A limit that OpenCL gives in 64 bits. */
    long limit(int which) {
        return number(id, which);
    }

    /** A platform whose driver finds no hardware answers with an error. */
    private static List<Device> of(cl_platform_id platform) {
        try {
            int[] count = new int[1];
            CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count);
            cl_device_id[] ids = new cl_device_id[count[0]];
            CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null);
            return Stream.of(ids)
                    .map(id -> {
                        byte[] name = new byte[1024];
                        CL.clGetDeviceInfo(id, CL.CL_DEVICE_NAME, name.length, org.jocl.Pointer.to(name), null);
                        boolean gpu = (number(id, CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_GPU) != 0;
                        return new Device(
                                platform,
                                id,
                                new String(name, StandardCharsets.UTF_8)
                                                .replaceFirst("(?s)\0.*", "")
                                                .strip()
                                        + (gpu ? " (GPU)" : " (no GPU)"),
                                gpu);
                    })
                    .toList();
        } catch (CLException empty) {
            return List.of();
        }
    }

    private static long number(cl_device_id id, int which) {
        long[] value = new long[1];
        CL.clGetDeviceInfo(id, which, Sizeof.cl_long, org.jocl.Pointer.to(value), null);
        return value[0];
    }
}
