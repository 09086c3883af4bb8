package org.divcase.plc.study;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.divcase.model.io.DataFiles;
import org.divcase.plc.LikelyOutput;
import org.divcase.plc.Likeness;
import org.divcase.plc.Measurement;
import org.divcase.plc.PlcProjects;
import org.eclipse.jdt.annotation.Nullable;

/** Remembers what was read from projects, so that an analysis after each edit reads none again. */
public final class Measurements {
  private static final int REMEMBERED = 1024;

  /** A file that is written twice within its clock's tick would keep its stamp. */
  private static final long SETTLED_MILLIS = 2000;

  private static final Map<List<Object>, SoftReference<Object>> KNOWN =
      Collections.synchronizedMap(
          new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(
                Map.@Nullable Entry<List<Object>, SoftReference<Object>> eldest) {
              return size() > REMEMBERED;
            }
          });

  private Measurements() {}

  /** As {@link PlcProjects#measure}, unless the same content has been measured. */
  public static Measurement of(Path project, List<String> outputs) {
    return (Measurement)
        known(
            List.of(project, digest(project), List.copyOf(outputs)),
            () -> PlcProjects.measure(project, outputs));
  }

  /** As {@link PlcProjects#likelyOutputs}, unless the same content has been read. */
  public static List<LikelyOutput> likely(Path project) {
    return List.of(
        (LikelyOutput[])
            known(
                List.of(digest(project)),
                () -> PlcProjects.likelyOutputs(project).toArray(LikelyOutput[]::new)));
  }

  /** As {@link PlcProjects#digest}, unless no file has been touched since. */
  static String digest(Path project) {
    List<Path> files = PlcProjects.files(project);
    long settled = System.currentTimeMillis() - SETTLED_MILLIS;
    return files.stream().anyMatch(file -> file.toFile().lastModified() > settled)
        ? PlcProjects.digest(project)
        : (String)
            known(List.of(project, DataFiles.stamp(files)), () -> PlcProjects.digest(project));
  }

  static Likeness likeness(Measurement one, Measurement other) {
    return (Likeness)
        known(
            List.of(one.sha256(), one.chosen(), other.sha256(), other.chosen()),
            () -> Likeness.of(one, other));
  }

  private static Object known(List<Object> key, Supplier<Object> read) {
    SoftReference<Object> kept = KNOWN.get(key);
    Object value = kept == null ? null : kept.get();
    if (value == null) {
      value = read.get();
      KNOWN.put(key, new SoftReference<>(value));
    }
    return value;
  }
}
