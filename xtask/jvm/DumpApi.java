import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import kotlinx.validation.api.ClassBinarySignature;
import kotlinx.validation.api.KotlinSignaturesLoadingKt;

/** Prints the public API of a jar, less what is marked as internal. */
final class DumpApi {
    public static void main(String[] arguments) throws IOException {
        try (JarFile jar = new JarFile(new File(arguments[0]))) {
            List<ClassBinarySignature> api = KotlinSignaturesLoadingKt.loadApiFromJvmClasses(jar, name -> true);
            api = KotlinSignaturesLoadingKt.filterOutNonPublic(api, List.of(), List.of());
            api = KotlinSignaturesLoadingKt.filterOutAnnotated(api, Set.of("dev/latchkey/InternalLatchkeyApi"));
            KotlinSignaturesLoadingKt.dump(api, System.out);
        }
    }
}
