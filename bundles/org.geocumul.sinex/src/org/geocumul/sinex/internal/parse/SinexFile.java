package org.geocumul.sinex.internal.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.input.text.Wording;
import org.geocumul.sinex.internal.format.FreeText;
import org.geocumul.sinex.internal.format.SiteCode;

/** The blocks of one file that Geocumul uses. */
public final class SinexFile {
  /** The blocks that hold a matrix. */
  public enum Role {
    ESTIMATE,
    APRIORI,
    NORMAL
  }

  private static final Pattern FRAME =
      Pattern.compile(
          " +(?:REFERENCE FRAME(?: *:|  )|LOCAL_GEODETIC_DATUM *:) *(\\S.{0,59}?) *",
          Pattern.CASE_INSENSITIVE);

  private final Path path;
  private final List<String> blocks = new ArrayList<>();
  private final List<SiteRow> sites = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final List<Validity> validities = new ArrayList<>();
  private final ParameterBlock estimates = new ParameterBlock();
  private final ParameterBlock apriori = new ParameterBlock();
  private final ParameterBlock rightHandSide = new ParameterBlock();
  private final Map<Role, MatrixBlock> matrices = new HashMap<>();
  private final Map<String, Double> statistics = new HashMap<>();
  private final Map<SiteCode, SiteCode> aliases = new HashMap<>();
  private SinexHeader header = SinexHeader.ABSENT;
  private String frame = "";

  SinexFile(Path path) {
    this.path = path;
  }

  public SinexHeader header() {
    return header;
  }

  /** Empty if the file states none. */
  public String frame() {
    return frame;
  }

  /** The titles, in the file's order. */
  public List<String> blocks() {
    return blocks;
  }

  public List<SiteRow> sites() {
    return sites;
  }

  public List<Span> spans() {
    return spans;
  }

  public List<Validity> validities() {
    return validities;
  }

  public ParameterBlock estimates() {
    return estimates;
  }

  public ParameterBlock apriori() {
    return apriori;
  }

  public ParameterBlock rightHandSide() {
    return rightHandSide;
  }

  /** The estimates, or without them the unknowns of the normal equations. */
  public ParameterBlock parameters() {
    return estimates.isEmpty() ? rightHandSide : estimates;
  }

  /** Whether the header or a position's own code says so. */
  public boolean isConstrained() {
    return header.constrained()
        || estimates.all().stream().anyMatch(p -> p.isPosition() && p.constrained());
  }

  /** A block without elements counts as absent. */
  public Optional<MatrixBlock> matrix(Role role) {
    return Optional.ofNullable(matrices.get(role)).filter(matrix -> matrix.order() > 0);
  }

  /** NaN if absent. */
  public double statistic(String label) {
    return statistics.getOrDefault(label, Double.NaN);
  }

  /** The name that a station had before it was made to fit four characters. */
  public SiteCode realName(SiteCode written) {
    return aliases.getOrDefault(written, written);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public InputException error(int line, String cause, Object... values) {
    return new InputException(path, line, Wording.format(cause, values));
  }

  void setHeader(SinexHeader value) {
    header = value;
  }

  /** False if the file has that matrix already. */
  boolean addMatrix(Role role, MatrixBlock matrix) {
    return matrices.putIfAbsent(role, matrix) == null;
  }

  void readStatistic(DataLine fields) {
    statistics.put(fields.name(2, 31), FortranNumbers.real(fields.from(32)));
  }

  void readFreeText(String line) {
    Matcher stated = FRAME.matcher(line.stripTrailing());
    if (frame.isEmpty() && stated.matches()) {
      frame = stated.group(1);
    }
    FreeText.readAlias(line, aliases);
  }
}
