package dev.covey.save;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.internal.file.AtomicFile;
import dev.covey.serial.Format;
import dev.covey.serial.Json;
import dev.covey.serial.Ron;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A game's folder among the user's data, for saves and for single values such as settings.
 *
 * <pre>{@code
 * Settings settings = UserData.of("Moth").load("settings.ron", new Settings(0.8f, false));
 * UserData.of("Moth").save("settings.ron", settings);
 * }</pre>
 *
 * <p>A value is of a reflected type. Its file is RON or JSON, as its name ends. Any thread may use
 * it.
 */
public final class UserData {
  private static final Pattern PORTABLE =
      Pattern.compile(
          "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?$)[^\\\\/:*?\"<>|\\p{Cntrl}]*[^\\\\/:*?\"<>|\\p{Cntrl}. ]");

  private final Path folder;
  private @Nullable TypeRegistry registry;

  private UserData(Path folder) {
    this.folder = folder;
  }

  /**
   * The folder of this name in {@code %APPDATA%} on Windows, in {@code ~/Library/Application
   * Support} on macOS, and otherwise in {@code $XDG_DATA_HOME} or {@code ~/.local/share}. The first
   * save creates it.
   *
   * @throws IllegalArgumentException unless every platform takes it as the name of a folder
   */
  public static UserData of(String game) {
    return new UserData(
        baseFolder(
                System.getProperty("os.name", ""),
                System::getenv,
                Path.of(System.getProperty("user.home")))
            .resolve(checked(game)));
  }

  /** Uses another folder, as a test or a portable game does. */
  public static UserData in(Path folder) {
    return new UserData(Objects.requireNonNull(folder, "folder"));
  }

  /**
   * The file of this name in the folder.
   *
   * @throws IllegalArgumentException unless every platform takes it as the name of a file
   */
  public Path resolve(String name) {
    return folder.resolve(checked(name));
  }

  /**
   * Writes a value, so that a failure or a crash leaves the old file whole.
   *
   * @throws UncheckedIOException if the file cannot be written
   */
  public void save(String name, Object value) {
    Path file = resolve(name);
    byte[] bytes = formatOf(name).toBytes(typeOf(value), value);
    try {
      AtomicFile.replace(file, out -> out.write(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot save " + file + ": " + e, e);
    }
  }

  /**
   * Reads a value of the fallback's type, or returns the fallback if there is no such file.
   *
   * @throws dev.covey.serial.SerialException if the file is bad, which is left as it is
   * @throws UncheckedIOException if the file cannot be read
   */
  public <T> T load(String name, T fallback) {
    Path file = resolve(name);
    try {
      return formatOf(name).read(typeOf(fallback), file);
    } catch (NoSuchFileException none) {
      return fallback;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot load " + file + ": " + e, e);
    }
  }

  static Path baseFolder(String system, Function<String, @Nullable String> environment, Path home) {
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support");
    }
    boolean windows = system.startsWith("Windows");
    String chosen = environment.apply(windows ? "APPDATA" : "XDG_DATA_HOME");
    return chosen != null && Path.of(chosen).isAbsolute()
        ? Path.of(chosen)
        : home.resolve(windows ? "AppData/Roaming" : ".local/share");
  }

  private static String checked(String name) {
    if (!PORTABLE.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot name a file on every platform. Give a plain name, with no folder in it.");
    }
    return name;
  }

  private Format<?> formatOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!lower.endsWith(".ron") && !lower.endsWith(".json")) {
      throw new IllegalArgumentException(
          "The name " + name + " does not say which format it has. End it in .ron or .json.");
    }
    return lower.endsWith(".ron") ? new Ron(registry()) : new Json(registry());
  }

  /** A variant goes by its sealed interface, so that the file may hold any other. */
  @SuppressWarnings("unchecked") // It is the value's own class, or the family of it.
  private <T> ReflectType<T> typeOf(T value) {
    Class<?> own =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    Class<?> type =
        Stream.of(own.getInterfaces())
            .filter(family -> family.isSealed() && registry().find(family).isPresent())
            .findFirst()
            .orElse(own);
    return (ReflectType<T>) registry().get(type);
  }

  private synchronized TypeRegistry registry() {
    if (registry == null) {
      registry = TypeRegistry.discover();
    }
    return registry;
  }
}
