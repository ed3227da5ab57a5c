package offpeak.server.queue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A Java agent that takes a server's whole heap for a while, each time that a file appears. */
public final class HeapHog {
  private static final long NANOS = 3_000_000_000L;

  private static Object[] held;

  private HeapHog() {}

  /** The option that puts the agent into a process. The file is deleted when the heap is free. */
  static String option(Path signal) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", HeapHog.class.getName());
    Path jar = signal.resolveSibling("hog.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        var code = HeapHog.class.getResourceAsStream("HeapHog.class")) {
      out.putNextEntry(new JarEntry(HeapHog.class.getName().replace('.', '/') + ".class"));
      code.transferTo(out);
    }
    return "-javaagent:" + jar + "=" + signal;
  }

  public static void premain(String signal) {
    Thread thread = new Thread(() -> watch(new File(signal)));
    thread.setDaemon(true);
    thread.start();
  }

  private static void watch(File signal) {
    while (true) {
      LockSupport.parkNanos(NANOS / 30);
      if (signal.exists()) {
        hog();
        signal.delete();
      }
    }
  }

  private static void hog() {
    long end = System.nanoTime() + NANOS;
    int size = 1 << 18;
    while (size > 1 || System.nanoTime() < end) {
      try {
        Object[] more = new Object[size];
        more[0] = held;
        held = more;
      } catch (OutOfMemoryError e) {
        size = Math.max(1, size / 8);
      }
    }
    held = null;
  }
}
