package org.geocumul.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The choices of a cumulation. */
public final class Settings {
  public static final String DEFAULT_MODEL = "flicker-vario";
  public static final String DEFAULT_PERIODS = "annual,semiannual,draconitic:7";

  /** The epochs that are solved. */
  public enum Sampling {
    NATIVE,
    /** Weighted means over GPS weeks. */
    WEEKLY
  }

  /** How components are grouped into systems. */
  public enum Components {
    /** East with north, and up apart. */
    SEPARATE,
    JOINT
  }

  /** The parameters estimated for each input solution: translation, rotation, scale. */
  public enum Helmert {
    NONE,
    T,
    TR,
    TRS
  }

  /** The SINEX files of a result folder. */
  public enum Sinex {
    /** One file with everything. */
    WHOLE,
    /** That file, and one for each kind of its content. */
    SPLIT,
    OFF
  }

  /** A copy that nobody else holds. */
  private final Builder values;

  private Settings(Builder builder) {
    values = new Builder(builder);
    Period.parseList(values.periods);
    require(values.outlierSigmas >= 2, "The outlier threshold must be at least 2 sigmas, or off.");
    require(!Double.isInfinite(values.referenceMjd), "The reference epoch must be a date.");
    require(values.tieWithinMetres >= 0, "The distance for velocity ties cannot be negative.");
    require(
        values.velocityTies.stream().allMatch(tie -> tie.size() > 1),
        "A velocity tie needs two stations or more.");
    require(
        values.threads >= 0 && values.threads <= 4096,
        "The number of threads must be from 1 to 4096, or 0 for every core.");
    require(
        values.neighbourhood == 0 || values.neighbourhood >= 2,
        "A neighbourhood needs two stations or more.");
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return new Builder(values);
  }

  /** The id of the covariance model. */
  public String model() {
    return values.model;
  }

  public Map<String, String> modelSettings() {
    return values.modelSettings;
  }

  /** Added to the model's noise once that is fitted. */
  public List<AddedWhite> addedWhite() {
    return values.addedWhite;
  }

  public Sampling sampling() {
    return values.sampling;
  }

  /** NaN for the start of the day in the middle of the data. */
  public double referenceMjd() {
    return values.referenceMjd;
  }

  /** As {@link Period#parseList} reads them. */
  public String periods() {
    return values.periods;
  }

  /** Values beyond this many robust sigmas are rejected; infinite for none. */
  public double outlierSigmas() {
    return values.outlierSigmas;
  }

  /** Whether to search the data for events, and solve with those that are found. */
  public boolean auto() {
    return values.auto;
  }

  /** The stations whose trajectories have an acceleration; {@code *} stands for all. */
  public List<String> accelerations() {
    return values.accelerations;
  }

  public Components components() {
    return values.components;
  }

  public Helmert helmert() {
    return values.helmert;
  }

  /** The stations that carry minimum constraints; empty for all that the reference has. */
  public List<String> datumStations() {
    return values.datumStations;
  }

  /** Groups of stations that share one velocity. */
  public List<List<String>> velocityTies() {
    return values.velocityTies;
  }

  /** Stations closer than this share one velocity too; 0 for none. */
  public double tieWithinMetres() {
    return values.tieWithinMetres;
  }

  /** 0 for every core. */
  public int threads() {
    return values.threads;
  }

  /** The size of the groups that are solved apart; 0 for the exact solution. */
  public int neighbourhood() {
    return values.neighbourhood;
  }

  /** For a run that writes a result folder; the service writes none. */
  public Sinex sinex() {
    return values.sinex;
  }

  /** Where finished neighbourhoods are kept, for an interrupted run to resume from. */
  public Optional<Path> resumeFolder() {
    return Optional.ofNullable(values.resumeFolder);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  /** Starts from the defaults. */
  public static final class Builder {
    private String model = DEFAULT_MODEL;
    private Map<String, String> modelSettings = Map.of();
    private List<AddedWhite> addedWhite = List.of();
    private Sampling sampling = Sampling.NATIVE;
    private double referenceMjd = Double.NaN;
    private String periods = DEFAULT_PERIODS;
    private double outlierSigmas = 5;
    private boolean auto;
    private List<String> accelerations = List.of();
    private Components components = Components.SEPARATE;
    private Helmert helmert = Helmert.NONE;
    private List<String> datumStations = List.of();
    private List<List<String>> velocityTies = List.of();
    private double tieWithinMetres;
    private int threads;
    private int neighbourhood;
    private Sinex sinex = Sinex.WHOLE;
    private @Nullable Path resumeFolder;

    private Builder() {}

    private Builder(Builder other) {
      model = other.model;
      modelSettings = Collections.unmodifiableMap(new TreeMap<>(other.modelSettings));
      addedWhite = List.copyOf(other.addedWhite);
      sampling = other.sampling;
      referenceMjd = other.referenceMjd;
      periods = other.periods;
      outlierSigmas = other.outlierSigmas;
      auto = other.auto;
      accelerations = List.copyOf(other.accelerations);
      components = other.components;
      helmert = other.helmert;
      datumStations = List.copyOf(other.datumStations);
      velocityTies = other.velocityTies.stream().map(List::copyOf).toList();
      tieWithinMetres = other.tieWithinMetres;
      threads = other.threads;
      neighbourhood = other.neighbourhood;
      sinex = other.sinex;
      resumeFolder = other.resumeFolder;
    }

    public Builder model(String value) {
      model = value;
      return this;
    }

    public Builder modelSettings(Map<String, String> value) {
      modelSettings = value;
      return this;
    }

    public Builder addedWhite(List<AddedWhite> value) {
      addedWhite = value;
      return this;
    }

    public Builder sampling(Sampling value) {
      sampling = value;
      return this;
    }

    public Builder referenceMjd(double value) {
      referenceMjd = value;
      return this;
    }

    public Builder periods(String value) {
      periods = value;
      return this;
    }

    public Builder outlierSigmas(double value) {
      outlierSigmas = value;
      return this;
    }

    public Builder auto(boolean value) {
      auto = value;
      return this;
    }

    public Builder accelerations(List<String> value) {
      accelerations = value;
      return this;
    }

    public Builder components(Components value) {
      components = value;
      return this;
    }

    public Builder helmert(Helmert value) {
      helmert = value;
      return this;
    }

    public Builder datumStations(List<String> value) {
      datumStations = value;
      return this;
    }

    public Builder velocityTies(List<List<String>> value) {
      velocityTies = value;
      return this;
    }

    public Builder tieWithinMetres(double value) {
      tieWithinMetres = value;
      return this;
    }

    public Builder threads(int value) {
      threads = value;
      return this;
    }

    public Builder neighbourhood(int value) {
      neighbourhood = value;
      return this;
    }

    public Builder sinex(Sinex value) {
      sinex = value;
      return this;
    }

    public Builder resumeFolder(@Nullable Path value) {
      resumeFolder = value;
      return this;
    }

    public Settings build() {
      return new Settings(this);
    }
  }
}
