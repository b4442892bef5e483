import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;

/** Makes the example's jars in lib/, and lists them in jars.txt. */
class MakeJars {
  /** Each jar, and the classes in it. Two of them have copied a class from another. */
  private static final List<List<String>> JARS =
      List.of(
          List.of("cache", "cache.Store"),
          List.of("cloud-sdk", "cloud.Client", "json.Parser"),
          List.of("csv", "csv.Table"),
          List.of("http", "http.Request"),
          List.of("json", "json.Parser"),
          List.of("log", "log.Logger"),
          List.of("mail", "mail.Message"),
          List.of("server-all", "server.Server", "log.Logger"),
          List.of("sql", "sql.Query"),
          List.of("xml", "xml.Document"));

  public static void main(String[] arguments) throws IOException {
    Path build = Files.createDirectories(Path.of("build"));
    List<String> javac = new ArrayList<>(List.of("-d", build.toString()));
    for (List<String> jar : JARS) {
      for (String name : jar.subList(1, jar.size())) {
        String[] parts = name.split("\\.");
        Path source = build.resolve(parts[1] + ".java");
        Files.writeString(
            source, "package org.example.%s; public class %s {}".formatted(parts[0], parts[1]));
        javac.add(source.toString());
      }
    }
    ToolProvider compiler = ToolProvider.findFirst("javac").orElseThrow();
    if (compiler.run(System.out, System.err, javac.toArray(String[]::new)) != 0) {
      System.exit(1);
    }

    Files.createDirectories(Path.of("lib"));
    List<String> listed = new ArrayList<>();
    for (List<String> jar : JARS) {
      String file = "lib/" + jar.get(0) + ".jar";
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(Path.of(file)))) {
        for (String name : jar.subList(1, jar.size())) {
          String entry = "org/example/" + name.replace('.', '/') + ".class";
          out.putNextEntry(new JarEntry(entry));
          Files.copy(build.resolve(entry), out);
        }
      }
      listed.add(file);
    }
    Files.write(Path.of("jars.txt"), listed);
    System.out.println("Made " + listed.size() + " jars, listed in jars.txt.");
  }
}
