package org.geocumul.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Notice;
import org.geocumul.api.run.InputFile;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;

/** The tables of what run.json holds. */
public final class RunTables {

  private RunTables() {}

  /** The gravest first. */
  public static Sheet<Notice> warnings(List<Notice> warnings) {
    Comparator<Notice> gravity = Comparator.comparing(Notice::level).reversed();
    return Sheet.of(
        "Warnings",
        List.of(
            Column.<Notice>text("Level", row -> row.level().name().toLowerCase(Locale.ROOT))
                .ordered(gravity),
            Column.station(Notice::station),
            Column.text("Code", Notice::code),
            Column.text("Message", Notice::message)),
        warnings.stream().sorted(gravity).toList());
  }

  /** Files go by their names alone, since a report is made to be passed on. */
  public static Sheet<InputFile> inputs(List<InputFile> files) {
    return Sheet.of(
            Numbers.count(files.size(), "file"),
            List.of(
                Column.text("File", file -> String.valueOf(file.path().getFileName())),
                Column.text("Format", InputFile::format),
                Column.text("Frame", InputFile::frame),
                Column.number("Stations", 0, InputFile::stationCount),
                Column.date("From", InputFile::startMjd),
                Column.date("To", InputFile::endMjd),
                Column.<InputFile>text(
                        "SHA-256",
                        file -> file.sha256().substring(0, Math.min(12, file.sha256().length())))
                    .detail()),
            files)
        .captioned("run.json holds the whole paths and checksums.");
  }
}
