package dev.covey.tests.builds;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** {@code game.Main} in a JVM of its own under a debugger. It answers each line with a line. */
final class DebuggedGame implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;
  private final VirtualMachine machine;

  DebuggedGame(Path classes) throws IOException, IllegalConnectorArgumentsException {
    ListeningConnector debugger =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(each -> each.name().equals("com.sun.jdi.SocketListen"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> arguments = debugger.defaultArguments();
    arguments.get("localAddress").setValue("127.0.0.1");
    arguments.get("timeout").setValue("60000");
    String address = debugger.startListening(arguments);
    try {
      process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-agentlib:jdwp=transport=dt_socket,suspend=n,address=127.0.0.1"
                      + address.substring(address.lastIndexOf(':')),
                  "-cp",
                  classes + File.pathSeparator + Project.path(Project.COVEY),
                  "game.Main")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      output = process.inputReader(UTF_8);
      machine = debugger.accept(arguments);
    } finally {
      debugger.stopListening(arguments);
    }
  }

  /** Lets the game go on, and returns what it then prints. */
  String step() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    return output.readLine();
  }

  /** Redefines the game's loaded classes whose names pass, as those in the folder. */
  void swap(Path classes, Predicate<String> chosen) throws IOException {
    Map<ReferenceType, byte[]> definitions = new HashMap<>();
    for (String file : Project.filesIn(classes)) {
      String name = file.replaceFirst("\\.class$", "").replace('/', '.');
      if (chosen.test(name)) {
        for (ReferenceType loaded : machine.classesByName(name)) {
          definitions.put(loaded, Files.readAllBytes(classes.resolve(file)));
        }
      }
    }
    machine.redefineClasses(definitions);
  }

  @Override
  public void close() throws IOException {
    machine.dispose();
    process.destroyForcibly().onExit().join();
    output.close();
  }
}
