import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** Runs the JUnit 4 classes named as arguments, with a line for each class and short stack traces. */
final class RunTests {
    public static void main(String[] names) throws ClassNotFoundException {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> failure.printStackTrace(System.out));
        // Robolectric warns about its own windows and resources hundreds of times, so this is shown only on failure.
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setErr(new PrintStream(errors, true));
        initialiseConscrypt();
        JUnitCore junit = new JUnitCore();
        junit.addListener(new RunListener() {
            @Override
            public void testStarted(Description test) {
                errors.reset();
            }

            @Override
            public void testFailure(Failure failure) {
                Description test = failure.getDescription();
                System.out.println("FAILED " + test.getClassName() + "." + test.getMethodName());
                Arrays.stream(failure.getTrace().split("\n"))
                        .filter(line -> !line.matches("\\s+at (org\\.junit|org\\.robolectric|java\\.base|jdk).*"))
                        .limit(60)
                        .forEach(line -> System.out.println("    " + line));
                errors.toString().lines().limit(10).forEach(line -> System.out.println("    stderr: " + line));
            }
        });
        int run = 0;
        int failed = 0;
        int skipped = 0;
        for (String name : names) {
            Result result = junit.run(Request.aClass(Class.forName(name, false, ClassLoader.getSystemClassLoader())));
            System.out.printf("%s %s (%d in %d s)%n", result.wasSuccessful() ? "ok    " : "FAILED", name,
                    result.getRunCount(), result.getRunTime() / 1000);
            run += result.getRunCount() - result.getAssumptionFailureCount();
            skipped += result.getAssumptionFailureCount();
            failed += result.getFailureCount();
        }
        System.out.printf("%d passed, %d failed, %d skipped%n", run - failed, failed, skipped);
        System.exit(failed == 0 ? 0 : 1);
    }

    /**
     * Outside Robolectric's sandbox, the real android.os.Build cannot be initialised. Robolectric's Conscrypt copes
     * with being the first to find that out, but not with coming after a plain test.
     */
    private static void initialiseConscrypt() {
        try {
            Class.forName("org.conscrypt.Platform");
        } catch (ClassNotFoundException withoutRobolectric) {
            // Then nothing needs it.
        }
    }
}
