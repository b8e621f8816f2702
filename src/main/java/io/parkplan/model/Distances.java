package io.parkplan.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Path lengths from row to column. They need not be symmetric or obey the triangle inequality. */
public final class Distances {
  private final List<String> ids;
  private final double[][] metres;
  private final Extensions extensions;

  /** Copies a matrix whose rows and columns follow {@code ids}. */
  public Distances(List<String> ids, double[][] metres) {
    this(ids, metres, Extensions.NONE);
  }

  /** The same, with the host's own data. */
  public Distances(List<String> ids, double[][] metres, Extensions extensions) {
    this.ids = List.copyOf(ids);
    this.metres = Arrays.stream(metres).map(double[]::clone).toArray(double[][]::new);
    this.extensions = extensions;
  }

  public List<String> ids() {
    return ids;
  }

  /** The path from the id at index {@code row} to the one at index {@code column}. */
  public double metres(int row, int column) {
    return metres[row][column];
  }

  public Extensions extensions() {
    return extensions;
  }

  public int rowCount() {
    return metres.length;
  }

  public int columnCount(int row) {
    return metres[row].length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distances that
        && ids.equals(that.ids)
        && Arrays.deepEquals(metres, that.metres)
        && extensions.equals(that.extensions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(ids, Arrays.deepHashCode(metres), extensions);
  }

  @Override
  public String toString() {
    return "Distances" + ids;
  }
}
