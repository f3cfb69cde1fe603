import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.tools.ToolProvider;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;

/** Reads one tab-separated compiler command a line, and answers each with its exit code. */
final class CompileServer {
    public static void main(String[] unused) throws IOException {
        PrintStream replies = System.out;
        System.setOut(System.err);
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = commands.readLine(); line != null; line = commands.readLine()) {
            String[] words = line.split("\t");
            String[] arguments = Arrays.copyOfRange(words, 1, words.length);
            replies.println(words[0].equals("javac")
                    ? ToolProvider.getSystemJavaCompiler().run(null, System.err, System.err, arguments)
                    : new K2JVMCompiler().exec(System.err, arguments).getCode());
        }
        System.exit(0);
    }
}
