package org.geocumul.api.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geocumul.api.matrix.PackedTriangle;

/** The covariance of positions and velocities on local axes, in blocks that were solved apart. */
public final class SolutionCovariance {
  /** That of a result read from files that do not hold it. */
  public static final SolutionCovariance NONE = new SolutionCovariance(List.of());

  private record Place(Block block, int index) {}

  private final List<Block> blocks;
  private final Map<Parameter, Place> places = new HashMap<>();

  public SolutionCovariance(List<Block> blocks) {
    this.blocks = List.copyOf(blocks);
    for (Block block : blocks) {
      for (int i = 0; i < block.parameters.size(); i++) {
        places.put(block.parameters.get(i), new Place(block, i));
      }
    }
  }

  public List<Block> blocks() {
    return blocks;
  }

  public boolean has(Parameter parameter) {
    return places.containsKey(parameter);
  }

  /**
   * Zero between blocks, where nothing was estimated: see {@link Solution#approximation}.
   *
   * @throws IllegalArgumentException for a parameter that it does not {@linkplain #has have}
   */
  public double get(Parameter first, Parameter second) {
    Place row = places.get(first);
    Place column = places.get(second);
    if (row == null || column == null) {
      throw new IllegalArgumentException("No covariance for " + (row == null ? first : second));
    }
    return row.block.equals(column.block) ? row.block.get(row.index, column.index) : 0;
  }

  /** Parameters that were solved together. */
  public static final class Block {
    private final List<Parameter> parameters;
    private final double[] lowerTriangle;

    /** Copies a lower triangle given row by row. */
    public Block(List<Parameter> parameters, double[] lowerTriangle) {
      if (lowerTriangle.length != PackedTriangle.length(parameters.size())) {
        throw new IllegalArgumentException(
            "The triangle does not match " + parameters.size() + " parameters");
      }
      this.parameters = List.copyOf(parameters);
      this.lowerTriangle = lowerTriangle.clone();
    }

    public List<Parameter> parameters() {
      return parameters;
    }

    public double get(int first, int second) {
      return lowerTriangle[PackedTriangle.index(first, second)];
    }
  }
}
