package org.geocumul.api.run;

import java.util.List;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;

/** Reads files of any installed format. Published as an OSGi service. */
public interface NetworkLoader {
  /** A network with the files it came from. */
  record Loaded(Network network, List<InputFile> files, List<Notice> warnings) {}

  /** What files hold, without their data. */
  record Inventory(List<InputFile> files, List<StationSpan> stations, List<Notice> warnings) {}

  /** Stations come sorted by id, and their rows by time. A station may lack coordinates. */
  Loaded load(Sources sources, Selection selection, Progress progress);

  /** Takes any file that a reader knows, catalogues too. */
  Inventory inspect(Sources sources, Progress progress);
}
