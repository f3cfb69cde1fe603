import com.github.unidbg.AndroidEmulator;
import com.github.unidbg.linux.android.AndroidEmulatorBuilder;
import com.github.unidbg.linux.android.AndroidResolver;
import java.io.File;

/** Loads the core and driver.c from one ABI's folder, and runs the driver. */
final class RunOnBionic {
    public static void main(String[] arguments) throws Exception {
        boolean is64Bit = arguments[0].equals("arm64-v8a");
        var builder = is64Bit ? AndroidEmulatorBuilder.for64Bit() : AndroidEmulatorBuilder.for32Bit();
        AndroidEmulator emulator = builder.setRootDir(new File(arguments[1], "root")).build();
        emulator.getMemory().setLibraryResolver(new AndroidResolver(23));
        emulator.loadLibrary(new File(arguments[1], "liblatchkey_core.so"), true);
        var driver = emulator.loadLibrary(new File(arguments[1], "libdriver.so"));
        int failedStep = driver.callFunction(emulator, "run").intValue();
        if (failedStep != 0) System.out.println("On " + arguments[0] + ", step " + failedStep + " of driver.c failed");
        System.exit(failedStep == 0 ? 0 : 1);
    }
}
