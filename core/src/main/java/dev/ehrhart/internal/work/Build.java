package dev.ehrhart.internal.work;

import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Job;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Names the code behind a job, so that no change to it can go unnoticed. */
final class Build {
  private static final Map<Class<?>, String> KNOWN = new ConcurrentHashMap<>();

  private Build() {}

  /** Returns a digest of the jar or folder of a job's class, and of the modules below it. */
  static String of(Class<?> job) {
    return KNOWN.computeIfAbsent(job, Build::digest);
  }

  private static String digest(Class<?> job) {
    Digest digest = new Digest();
    try {
      for (Class<?> member : List.of(job, IntVector.class, Job.class)) {
        CodeSource source = member.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
          return unlikeAnyOther();
        }
        try (Stream<Path> files = Files.walk(Path.of(source.getLocation().toURI()))) {
          for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
            digest.add(Files.readAllBytes(file));
          }
        }
      }
    } catch (IOException
        | URISyntaxException
        | FileSystemNotFoundException
        | IllegalArgumentException unreadable) {
      return unlikeAnyOther();
    }
    return digest.hex();
  }

  private static String unlikeAnyOther() {
    return UUID.randomUUID().toString();
  }
}
