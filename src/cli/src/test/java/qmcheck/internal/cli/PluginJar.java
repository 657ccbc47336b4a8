package qmcheck.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.example.fixture.Unruly;
import org.example.fixture.VanDerCorput;
import qmcheck.internal.cli.plugin.Plugin;

/** Packs test classes into a plugin. */
public final class PluginJar {
  private static final int MAJOR_VERSION_OFFSET = 7;

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** Starts a JAR that registers these generators, integrands and checks. */
  public static PluginJar of(Class<?>... providers) {
    PluginJar jar = new PluginJar().add(VanDerCorput.class).add(Unruly.class);
    for (Class<?> provider : providers) {
      Class<?> service =
          Plugin.SERVICES.stream()
              .filter(type -> type.isAssignableFrom(provider))
              .findFirst()
              .orElseThrow();
      jar.add(provider).register(service, provider.getName());
    }
    return jar;
  }

  public PluginJar register(Class<?> service, String line) {
    String name = Plugin.serviceFile(service);
    String before = new String(files.getOrDefault(name, new byte[0]), StandardCharsets.UTF_8);
    files.put(name, (before + line + "\n").getBytes(StandardCharsets.UTF_8));
    return this;
  }

  /** Marks a class as compiled for another release of Java. */
  public PluginJar compiledFor(int release, Class<?> type) {
    files.get(fileOf(type))[MAJOR_VERSION_OFFSET] = (byte) (release + 44);
    return this;
  }

  public Path write(Path jar) {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return jar;
  }

  private PluginJar add(Class<?> type) {
    try (InputStream in = type.getResourceAsStream("/" + fileOf(type))) {
      files.put(fileOf(type), in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  private static String fileOf(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }
}
