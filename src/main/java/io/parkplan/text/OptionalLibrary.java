package io.parkplan.text;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;

/** A dependency that a host has only if it asks for it. */
@Internal
public enum OptionalLibrary {
  WORKBOOKS(
      "org.dhatim.fastexcel.reader.ReadableWorkbook",
      "org.dhatim:fastexcel-reader:0.20.2",
      "reading an .xlsx workbook",
      ", or save it as CSV"),
  ENCODINGS(
      "com.ibm.icu.text.CharsetDetector",
      "com.ibm.icu:icu4j:77.1",
      "detecting its encoding",
      ", save it as UTF-8, or set the option encoding"),
  CALENDARS("biweekly.ICalendar", "net.sf.biweekly:biweekly:0.6.8", "writing a calendar", "");

  private final String type;
  private final String artifact;
  private final String purpose;
  private final String otherwise;

  OptionalLibrary(String type, String artifact, String purpose, String otherwise) {
    this.type = type;
    this.artifact = artifact;
    this.purpose = purpose;
    this.otherwise = otherwise;
  }

  /**
   * Call it before any class that names the library's types is loaded.
   *
   * @throws InvalidInputException at that place, if the library is missing
   */
  public void require(String place) {
    try {
      Class.forName(type, false, OptionalLibrary.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new InvalidInputException(
          place,
          purpose + " needs an optional library; add the dependency " + artifact + otherwise);
    }
  }
}
