import java.nio.file.Files;
import java.nio.file.Path;
import org.jetbrains.dokka.ConfigurationJsonUtilsKt;
import org.jetbrains.dokka.DokkaGenerator;
import org.jetbrains.dokka.utilities.DokkaConsoleLogger;

/** Runs Dokka with the settings in a JSON file. */
final class RunDokka {
    public static void main(String[] arguments) throws Exception {
        var settings = ConfigurationJsonUtilsKt.DokkaConfigurationImpl(Files.readString(Path.of(arguments[0])));
        new DokkaGenerator(settings, new DokkaConsoleLogger()).generate();
        // Its threads would keep the JVM alive.
        System.exit(0);
    }
}
