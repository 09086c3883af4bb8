package org.divcase.tables;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.divcase.model.io.BadInputException;

/** Unpacks XLSX and DOCX files within a limit, since a small one can expand without end. */
public final class OfficeZip {
  private static final int MAX_PARTS = 5000;

  private OfficeZip() {}

  public static boolean isZip(byte[] bytes) {
    return bytes.length >= 4
        && bytes[0] == 'P'
        && bytes[1] == 'K'
        && bytes[2] == 3
        && bytes[3] == 4;
  }

  /** The parts by name, in the file's order. */
  public static Map<String, byte[]> unpack(Path file, int megabytes) {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    int room = megabytes << 20;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_PARTS) {
        throw new BadInputException(
            file.toString(), "it has more than " + MAX_PARTS + " parts; split it");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] part = in.readNBytes(room + 1);
          room -= part.length;
          if (room < 0) {
            throw new BadInputException(
                file.toString(),
                "unpacked, it is larger than the limit of "
                    + megabytes
                    + " MB; split it, or save large tables as CSV");
          }
          CRC32 check = new CRC32();
          check.update(part);
          if (check.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
          }
          parts.put(entry.getName(), part);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new BadInputException(
          file.toString(),
          "it is cut short, damaged, protected by a password or in an older format; save it again");
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    }
    return parts;
  }

  /** The parts as a zip file that holds no time, so that equal parts give equal bytes. */
  public static byte[] pack(Map<String, byte[]> parts, int compression) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(compression);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
