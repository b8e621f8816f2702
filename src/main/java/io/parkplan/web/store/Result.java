package io.parkplan.web.store;

import java.util.List;
import java.util.Map;

/**
 * What a job leaves behind.
 *
 * @param json the answer
 * @param files the contents of the files that are stored with it, by name
 * @param fileNames the files on offer: those stored, and those made when they are asked for
 */
public record Result(String json, Map<String, byte[]> files, List<String> fileNames) {
  /** A result whose files are all stored. */
  public Result(String json, Map<String, byte[]> files) {
    this(json, files, List.copyOf(files.keySet()));
  }
}
