package offpeak.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.server.database.DataFolder;
import offpeak.server.database.DatabaseLogin;
import org.apache.commons.io.FileUtils;

/** The packaged product as a real process on loopback, with a data folder of its own. */
public final class TestServer implements AutoCloseable {
  private static final String ADMIN_TOKEN = "test-admin-token-0123456789abcdef0123456789";
  private static final Pattern READY = Pattern.compile("is ready(?: at (\\S+))?\\n");
  private static final Duration PATIENCE = Duration.ofMinutes(4);
  private static final int NOBODY = 65534;

  /** Tests are short, so a quick start serves them better than peak speed. */
  private static final String QUICK_START =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

  private static TestServer shared;

  private final Path home;
  private final String command;
  private final List<String> arguments = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> wrapper = new ArrayList<>();
  private Path app = Path.of("target/quarkus-app");
  private Path javaHome = Path.of(System.getProperty("java.home"));
  private Process process;
  private String url;

  private TestServer(String command) {
    this.command = command;
    try {
      home = Files.createTempDirectory("offpeak-test");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    environment.put("OFFPEAK_ADMIN_TOKEN", ADMIN_TOKEN);
    environment.put("OFFPEAK_DATA", home.resolve("data").toString());
    environment.put("OFFPEAK_CACHE", Path.of("target/test-cache").toAbsolutePath().toString());
    String inherited = System.getenv("OFFPEAK_JAVA_OPTS");
    environment.put("OFFPEAK_JAVA_OPTS", inherited == null ? QUICK_START : inherited);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** The server that all tests share. They must not stop it, nor count on what else it holds. */
  public static synchronized TestServer shared() {
    if (shared == null) {
      shared = server().start();
    }
    return shared;
  }

  /** A server of the test's own, without the demo city, to be set up, started and closed. */
  public static TestServer server() {
    return new TestServer("serve").environment("OFFPEAK_DEMO", "false");
  }

  /** Any other command of the product, such as {@code worker} or {@code backup}. */
  public static TestServer command(String command, String... arguments) {
    return new TestServer(command).arguments(arguments);
  }

  public TestServer arguments(String... more) {
    arguments.addAll(List.of(more));
    return this;
  }

  public TestServer environment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  public TestServer java(Path installed) {
    javaHome = installed;
    return this;
  }

  public TestServer javaOptions(String more) {
    environment.merge("OFFPEAK_JAVA_OPTS", more, (old, added) -> old + " " + added);
    return this;
  }

  public TestServer database(DatabaseLogin login) {
    return environment("OFFPEAK_DB_URL", login.url())
        .environment("OFFPEAK_DB_USER", login.user())
        .environment("OFFPEAK_DB_PASSWORD", login.password());
  }

  /** If the tests run as root, the process runs as nobody, from a copy that nobody can read. */
  public TestServer notAsRoot() throws IOException {
    if (System.getProperty("user.name").equals("root")) {
      wrapper.addAll(
          List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
      FileUtils.copyDirectory(app.toFile(), home.resolve("app").toFile());
      app = home.resolve("app");
      environment.remove("OFFPEAK_CACHE");
      Files.setAttribute(home, "unix:uid", NOBODY);
    }
    return this;
  }

  /** Starts the process and waits until it is ready. After a stop it keeps its data and port. */
  public TestServer start() {
    return launch().awaitReady();
  }

  /** Starts the process without waiting for it. */
  public TestServer launch() {
    List<String> line = new ArrayList<>(wrapper);
    line.add(javaHome.resolve("bin/java").toString());
    line.addAll(List.of(environment.get("OFFPEAK_JAVA_OPTS").strip().split("\\s+")));
    line.removeIf(String::isEmpty);
    line.addAll(
        List.of("-jar", app.resolve("quarkus-run.jar").toAbsolutePath().toString(), command));
    line.addAll(arguments);
    if (command.equals("serve") && !arguments.contains("--port")) {
      line.addAll(List.of("--port", url == null ? "0" : "" + URI.create(url).getPort()));
    }
    ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
    builder.directory(wrapper.isEmpty() ? null : home.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("OFFPEAK_"));
    builder.environment().putAll(environment);
    try {
      process = builder.redirectOutput(home.resolve("output").toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public TestServer awaitReady() {
    await().atMost(PATIENCE).until(() -> !process.isAlive() || READY.matcher(output()).find());
    Matcher ready = READY.matcher(output());
    if (!ready.find()) {
      throw new IllegalStateException("offpeak " + command + " did not start:\n" + output());
    }
    url = ready.group(1);
    return this;
  }

  /** Waits for the process to end by itself, and returns its exit status. */
  public int awaitExit() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  /** Such as {@code http://127.0.0.1:40123}. */
  public String url() {
    return url;
  }

  public String adminToken() {
    return environment.get("OFFPEAK_ADMIN_TOKEN");
  }

  /** The API, as the administrator. */
  public Api api() {
    return new Api(url, adminToken());
  }

  /** Standard output and error since the last start. */
  public String output() {
    try {
      return new String(Files.readAllBytes(home.resolve("output")), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public DataFolder dataFolder() {
    return new DataFolder(Path.of(environment.get("OFFPEAK_DATA")));
  }

  /** A connection to the running server's embedded database. */
  public Connection connect() throws IOException {
    return dataFolder().login().connect();
  }

  public long pid() {
    return process.pid();
  }

  /** Ends the process as {@code kill -9} does. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** Ends the process as an operator would. */
  public void stop() {
    process.destroy();
    awaitExit();
  }

  public TestServer restart() {
    stop();
    return start();
  }

  @Override
  public synchronized void close() {
    try {
      if (process != null) {
        stop();
      }
    } finally {
      if (process != null) {
        process.destroyForcibly();
      }
      FileUtils.deleteQuietly(home.toFile());
    }
  }
}
