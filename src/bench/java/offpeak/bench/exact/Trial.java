package offpeak.bench.exact;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * One solve in a process of its own. The process prints a line when its input is loaded, then a
 * line of numbers that starts with the seconds of the solve, and waits for its input to close.
 *
 * @param peakMegabytes the most resident memory of the whole process, input included
 */
record Trial(double[] answer, long peakMegabytes) {
  private static final String PEAK = "VmHWM:";

  /** The collector is the launcher's; the heap is the one that the targets name. */
  static final List<String> JAVA_OPTIONS =
      List.of("-Xmx2g", "-XX:+UseParallelGC", "-XX:NewRatio=4");

  double seconds() {
    return answer[0];
  }

  /** Runs a command; empty if its solve took longer than the cut-off. */
  static Optional<Trial> run(List<String> command, int cutOffSeconds) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      String ready = lines.readLine();
      CompletableFuture<Void> cutOff =
          CompletableFuture.runAsync(
              process.toHandle()::destroyForcibly,
              CompletableFuture.delayedExecutor(cutOffSeconds, TimeUnit.SECONDS));
      long started = System.nanoTime();
      String answer = ready == null ? null : lines.readLine();
      cutOff.cancel(false);
      if (answer != null) {
        double[] numbers = Arrays.stream(answer.split(" ")).mapToDouble(Double::valueOf).toArray();
        return Optional.of(new Trial(numbers, peakMegabytes(process)));
      }
      if (System.nanoTime() - started > 0.99e9 * cutOffSeconds) {
        return Optional.empty();
      }
      throw new IOException(
          "a solver failed: " + command.subList(command.size() - 3, command.size()));
    } finally {
      process.getOutputStream().close();
      process.onExit().join();
    }
  }

  /** The command for a class of the benchmark in a new JVM. */
  static List<String> java(Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JAVA_OPTIONS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** 0 on a system that does not say. */
  private static long peakMegabytes(Process process) throws IOException {
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
      if (line.startsWith(PEAK)) {
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
      }
    }
    return 0;
  }

  static void sayReady() {
    System.out.println("ready");
  }

  static void answer(double... numbers) throws IOException {
    System.out.println(
        Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" ")));
    System.in.readAllBytes();
  }
}
